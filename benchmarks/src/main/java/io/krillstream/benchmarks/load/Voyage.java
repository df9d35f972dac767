package io.krillstream.benchmarks.load;

import static java.util.Objects.requireNonNull;

import io.krillstream.cli.stack.Installation;
import io.krillstream.exchange.tables.TidyTable;
import io.krillstream.ingest.formats.RefusedFileException;
import io.krillstream.ingest.formats.internal.export.RecordTables;
import io.krillstream.survey.AcousticInterval;
import io.krillstream.survey.Haul;
import io.krillstream.survey.Stratum;
import io.krillstream.survey.Survey;
import io.krillstream.survey.SurveyRecord;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The example cruise as one stratum. It starts with 30 hauls on each leg. The other 36, and optionally the last 100
 * intervals, are sent one by one.
 */
record Voyage(List<TidyTable> start, List<Haul> later, List<AcousticInterval> laterIntervals) {
    static final String STRATUM = "SHELF";
    private static final int FIRST_HAULS_A_LEG = 30;
    private static final int LATER_INTERVALS = 100;

    static Voyage named(String survey) throws IOException, RefusedFileException {
        return named(survey, false);
    }

    static Voyage named(String survey, boolean holdsBackIntervals) throws IOException, RefusedFileException {
        List<Path> files = Installation.find().exampleCruise();
        List<SurveyRecord> start =
                new ArrayList<>(LoadedStack.read(files.subList(1, files.size()), json -> json.put("survey", survey)));
        start.removeIf(record -> !(record instanceof AcousticInterval interval
                        ? interval.stratum()
                        : ((Stratum) record).stratum())
                .equals(STRATUM));
        List<AcousticInterval> intervals = Survey.of(survey, start).intervals();
        List<AcousticInterval> laterIntervals =
                List.copyOf(intervals.subList(intervals.size() - LATER_INTERVALS, intervals.size()));
        if (holdsBackIntervals) {
            start.removeAll(laterIntervals);
        }
        List<Haul> later = new ArrayList<>();
        Map<String, Integer> taken = new HashMap<>();
        for (SurveyRecord record : LoadedStack.read(
                files.subList(0, 1), json -> json.put("survey", survey).put("stratum", STRATUM))) {
            Haul haul = (Haul) record;
            if (taken.merge(requireNonNull(haul.leg()), 1, Integer::sum) <= FIRST_HAULS_A_LEG) {
                start.add(haul);
            } else {
                later.add(haul);
            }
        }
        return new Voyage(RecordTables.of(start), later, holdsBackIntervals ? laterIntervals : List.of());
    }
}
