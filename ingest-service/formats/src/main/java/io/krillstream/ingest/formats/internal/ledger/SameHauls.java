package io.krillstream.ingest.formats.internal.ledger;

import io.krillstream.survey.Haul;
import io.krillstream.survey.SurveyRecord;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Recognises a haul under another name, by its catch. */
final class SameHauls {
    // Two real catches of this size do not agree in the count at every length.
    private static final int MIN_KRILL = 20;
    private static final int MIN_LENGTHS = 6;

    private SameHauls() {}

    static List<Match> between(List<SurveyRecord> earlier, List<SurveyRecord> later) {
        Map<Integer, List<Integer>> laterByCatch = new HashMap<>();
        for (int j = 0; j < later.size(); j++) {
            if (later.get(j) instanceof Haul haul && !isEmpty(haul)) {
                laterByCatch
                        .computeIfAbsent(fingerprint(haul), key -> new ArrayList<>())
                        .add(j);
            }
        }
        List<Match> matches = new ArrayList<>();
        for (int i = 0; i < earlier.size() && !laterByCatch.isEmpty(); i++) {
            if (earlier.get(i) instanceof Haul haul) {
                for (int j : laterByCatch.getOrDefault(fingerprint(haul), List.of())) {
                    if (areOne(haul, (Haul) later.get(j))) {
                        matches.add(new Match(i, j, true));
                    }
                }
            }
        }
        return matches;
    }

    static boolean isEmpty(Haul haul) {
        return haul.measurements().isEmpty() && haul.densities().isEmpty();
    }

    /** The same in every process and release, since it is stored. */
    static int fingerprint(Haul haul) {
        return amountsByLength(haul).hashCode();
    }

    /** Whether most of the catch is the same, as it is after a correction. */
    static boolean haveLikeCatches(Haul one, Haul other) {
        Set<Map.Entry<Double, Double>> shared =
                new HashSet<>(amountsByLength(one).entrySet());
        int rows = shared.size();
        Map<Double, Double> others = amountsByLength(other);
        shared.retainAll(others.entrySet());
        return 2 * shared.size() > Math.max(rows, others.size());
    }

    private static boolean areOne(Haul one, Haul other) {
        Map<Double, Double> amounts = amountsByLength(one);
        if (!amounts.equals(amountsByLength(other))
                || differ(one.date(), other.date())
                || differ(one.position(), other.position())) {
            return false;
        }
        boolean tellingCatch =
                amounts.size() >= MIN_LENGTHS && (one.measurements().isEmpty() || one.measured() >= MIN_KRILL);
        boolean sameTow = one.position() != null
                && one.position().equals(other.position())
                && one.volumeM3() != null
                && one.volumeM3().equals(other.volumeM3());
        return tellingCatch
                || sameTow
                || (Objects.equals(one.leg(), other.leg()) && partsOfName(one).equals(partsOfName(other)));
    }

    private static boolean differ(@Nullable Object one, @Nullable Object other) {
        return one != null && other != null && !one.equals(other);
    }

    /** So 78-2 has the parts of 2-78. */
    private static List<String> partsOfName(Haul haul) {
        return Stream.of(haul.haul().split("[-_ ]")).sorted().toList();
    }

    /** Sex, stage and mass are left aside, since a later file may add them. */
    private static Map<Double, Double> amountsByLength(Haul haul) {
        Map<Double, Double> amounts = new HashMap<>();
        haul.measurements().forEach(krill -> amounts.merge(krill.lengthMm(), (double) krill.count(), Double::sum));
        haul.densities().forEach(each -> amounts.merge(each.lowerMm(), each.density(), Double::sum));
        return amounts;
    }
}
