package io.krillstream.system.corrections;

import io.krillstream.exchange.upload.Sample;
import io.krillstream.ingest.formats.internal.ledger.Intake;
import io.krillstream.survey.SurveyRecord;
import java.util.Collection;
import java.util.List;
import java.util.OptionalLong;

/** A survey that is put through a history. Each change returns the survey's revision after it. */
interface Subject {
    /** Empty if the file was taken for a new version, and nothing was stored. */
    OptionalLong upload(String file, List<SurveyRecord> records, Intake.Intent intent) throws Exception;

    long leaveOut(Sample sample) throws Exception;

    long withdraw();

    /** Undoes a revision that is no undo, or brings it back if it has been undone. */
    long toggle(long revision);

    Collection<SurveyRecord> records();
}
