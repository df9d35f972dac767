package io.krillstream.ingest.formats.internal;

import io.krillstream.ingest.formats.SurveyFile;
import io.krillstream.ingest.formats.internal.columns.TableKind;
import io.krillstream.survey.internal.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** What a file holds, in words, with the sums by which a user can check the reading. */
public final class FileContents {
    private FileContents() {}

    public static List<String> lines(SurveyFile file) {
        RecordTotals totals = new RecordTotals();
        file.stream().forEach(totals::add);
        return Stream.concat(Stream.of("Holds " + String.join(", ", held(file))), totals.lines().stream())
                .toList();
    }

    private static List<String> held(SurveyFile file) {
        RecordCounts counts = file.counts();
        List<String> held = new ArrayList<>(
                List.of(Words.count(file.surveys().size(), "survey") + " (" + Words.some(file.surveys()) + ")"));
        if (counts.hauls() > 0) {
            held.add(Words.count(counts.hauls(), "haul") + " (" + counts.emptyHauls() + " empty)");
            held.add(
                    counts.krill() == 0 && counts.emptyHauls() < counts.hauls()
                            ? "densities in place of measured krill"
                            : Words.count(counts.krill(), "krill", "krill"));
        }
        if (counts.intervals() > 0) {
            held.add(Words.count(counts.intervals(), "interval"));
        }
        if (counts.others() > 0) {
            held.add(
                    file.table() == TableKind.STRATA && file.parts().size() == 1
                            ? Words.count(counts.others(), "stratum", "strata")
                            : Words.count(counts.others(), "other record"));
        }
        return held;
    }
}
