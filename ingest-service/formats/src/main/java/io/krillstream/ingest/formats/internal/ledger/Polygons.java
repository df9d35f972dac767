package io.krillstream.ingest.formats.internal.ledger;

import io.krillstream.survey.AcousticInterval;
import io.krillstream.survey.AcousticIntervalBuilder;
import io.krillstream.survey.Haul;
import io.krillstream.survey.HaulBuilder;
import io.krillstream.survey.Position;
import io.krillstream.survey.Stratum;
import io.krillstream.survey.SurveyRecord;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Gives a stratum to a haul or interval whose file had none, and knows a stratum by its outline. */
final class Polygons {
    private Polygons() {}

    /** Whether a record lies within the polygon of its own stratum. */
    static boolean agreeWith(SurveyRecord record, List<Stratum> strata) {
        return around(record, strata).contains(stratumOf(record));
    }

    /** The record in the stratum that it lies in now, or null if there is none. A stratum that has only an area keeps its records. */
    static @Nullable SurveyRecord place(SurveyRecord record, List<Stratum> strata) {
        String own = stratumOf(record);
        List<String> around = around(record, strata);
        if (around.contains(own)
                || strata.stream()
                        .anyMatch(each ->
                                each.boundary() == null && each.stratum().equals(own))) {
            return record;
        }
        if (around.size() != 1) {
            return null;
        }
        return record instanceof Haul haul
                ? HaulBuilder.builder(haul).stratum(around.get(0)).build()
                : AcousticIntervalBuilder.builder((AcousticInterval) record)
                        .stratum(around.get(0))
                        .build();
    }

    /** Strata that have an earlier one's outline, under a name that is new. */
    static List<Match> renamed(List<SurveyRecord> earlier, List<SurveyRecord> later) {
        List<Match> matches = new ArrayList<>();
        for (int j = 0; j < later.size(); j++) {
            if (later.get(j) instanceof Stratum now && now.boundary() != null && !earlier.contains(now)) {
                for (int i = 0; i < earlier.size(); i++) {
                    if (earlier.get(i) instanceof Stratum old && Objects.equals(now.boundary(), old.boundary())) {
                        matches.add(new Match(i, j, true));
                    }
                }
            }
        }
        return matches;
    }

    private static List<String> around(SurveyRecord record, List<Stratum> strata) {
        Position position = record instanceof Haul haul
                ? haul.position()
                : record instanceof AcousticInterval interval ? interval.position() : null;
        return strata.stream()
                .filter(each -> each.contains(position))
                .map(Stratum::stratum)
                .toList();
    }

    private static String stratumOf(SurveyRecord record) {
        return record instanceof Haul haul
                ? haul.stratum()
                : record instanceof AcousticInterval interval ? interval.stratum() : "";
    }
}
