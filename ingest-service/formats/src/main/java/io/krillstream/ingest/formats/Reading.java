package io.krillstream.ingest.formats;

import static java.util.Objects.requireNonNullElse;

import io.krillstream.survey.Names;
import io.krillstream.survey.SurveyRecord;
import java.util.function.Consumer;

/** What every reader of one file shares. */
record Reading(
        String name,
        ReadOptions options,
        Findings findings,
        Locator locator,
        Scratch scratch,
        Consumer<SurveyRecord> records) {
    /** The transect of an export that does not name one. */
    String transect() {
        String stem = name.replaceFirst("(?i)(?<=.)(\\.(csv|tsv|txt|xlsx))?(\\.gz)?$", "");
        return requireNonNullElse(options.transect(), Names.fault(stem).isEmpty() ? Names.normal(stem) : "transect");
    }
}
