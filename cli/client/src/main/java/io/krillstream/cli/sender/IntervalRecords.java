package io.krillstream.cli.sender;

import io.krillstream.cli.echo.EchoRequest;
import io.krillstream.cli.echo.EchoTable;
import io.krillstream.echo.run.EchoInterval;
import io.krillstream.echo.run.EchoSetup;
import io.krillstream.echo.setup.Notices;
import io.krillstream.echo.setup.RecordingWarning;
import io.krillstream.ingest.formats.RefusedFileException;
import io.krillstream.ingest.formats.SurveyFile;
import io.krillstream.ingest.formats.internal.warnings.FileWarning;
import io.krillstream.survey.AcousticInterval;
import io.krillstream.survey.Stratum;
import io.krillstream.survey.SurveyRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.function.Supplier;

/** Turns intervals into records, by reading them as a table, which also gives them their strata. */
record IntervalRecords(EchoRequest request, Spool spool, Notices notices) {
    List<SurveyRecord> of(List<EchoInterval> all, EchoSetup setup, Supplier<List<Stratum>> polygons)
            throws IOException, RefusedFileException {
        // One such interval would have the whole table refused, and so stop the sending.
        List<EchoInterval> intervals = all.stream()
                .filter(each -> each.nasc() <= AcousticInterval.MAX_NASC)
                .toList();
        all.stream()
                .filter(each -> each.nasc() > AcousticInterval.MAX_NASC)
                .forEach(each -> notices.add(RecordingWarning.NOT_KRILL.warning("the interval of " + each.start()
                        + " is not sent, as its NASC is over a million. Look at its echogram")));
        if (intervals.isEmpty()) {
            return List.of();
        }
        Files.writeString(spool.snapshot(), EchoTable.csv(intervals, setup.settings(), request.options(), false));
        // A ship leaves its strata now and then, which must not stop the sending.
        try (SurveyFile read = SurveyFile.read(
                spool.snapshot(),
                EchoScan.SOURCE,
                EchoTable.optionsToRead(request.options()).with("skipOutside", true),
                polygons)) {
            read.warnings().forEach(notices::addFirst);
            return read.records();
        } catch (RefusedFileException refusal) {
            if (!refusal.isEmptyFile()) {
                throw refusal;
            }
            notices.addFirst(FileWarning.OUTSIDE_STRATA.warning("intervals that lie in no stratum are left out"));
            return List.of();
        } finally {
            Files.deleteIfExists(spool.snapshot());
        }
    }
}
