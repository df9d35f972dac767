package io.krillstream.ingest.formats.internal.hauls;

import io.krillstream.ingest.formats.internal.text.Findings;
import io.krillstream.ingest.formats.internal.warnings.FileWarning;
import io.krillstream.survey.Haul;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds a total that is called something else, such as "All stations", by its being the sum of the other hauls. */
public final class SummedHauls {
    private static final Pattern A_WORD = Pattern.compile("\\D*\\p{L}{3}\\D*|(?i:all|pooled|combined)\\b.*");
    private static final int MIN_CLASSES = 3;
    private static final int MIN_HAULS = 3;

    private SummedHauls() {}

    static List<Haul> leftOutOf(List<Haul> hauls, Findings findings) {
        Set<Haul> totals = Collections.newSetFromMap(new IdentityHashMap<>());
        for (Function<Haul, List<@Nullable String>> place : List.<Function<Haul, List<@Nullable String>>>of(
                haul -> Arrays.asList(haul.survey(), haul.leg(), haul.stratum()),
                haul -> Arrays.asList(haul.survey()))) {
            hauls.stream()
                    .filter(haul -> !totals.contains(haul))
                    .collect(Collectors.groupingBy(place))
                    .values()
                    .forEach(group -> totals.addAll(totalsOf(group)));
        }
        hauls.stream()
                .filter(totals::contains)
                .forEach(total -> findings.note(
                        FileWarning.TOTAL_ROWS, total.haul() + " is the sum of the other hauls, and was skipped"));
        return hauls.stream().filter(haul -> !totals.contains(haul)).toList();
    }

    private static List<Haul> totalsOf(List<Haul> group) {
        List<Haul> named = group.stream()
                .filter(haul -> A_WORD.matcher(haul.haul()).matches())
                .toList();
        if (named.isEmpty()
                || group.stream()
                                .filter(haul -> !numbers(List.of(haul)).isEmpty())
                                .count()
                        < MIN_HAULS) {
            return List.of();
        }
        Map<Double, Double> twice = numbers(group);
        return named.stream()
                .filter(haul -> {
                    Map<Double, Double> own = numbers(List.of(haul));
                    return own.size() >= MIN_CLASSES
                            && own.size() == twice.size()
                            && own.entrySet().stream()
                                    .allMatch(each ->
                                            Math.abs(2 * each.getValue() / twice.getOrDefault(each.getKey(), 0.0) - 1)
                                                    < 1e-6);
                })
                .toList();
    }

    /** The krill or density at each length. Sex, stage and mass are left aside. */
    public static Map<Double, Double> numbers(List<Haul> hauls) {
        Map<Double, Double> byLength = new HashMap<>();
        for (Haul haul : hauls) {
            haul.measurements().forEach(krill -> byLength.merge(krill.lengthMm(), (double) krill.count(), Double::sum));
            haul.densities().forEach(each -> byLength.merge(each.lowerMm(), each.density(), Double::sum));
        }
        return byLength;
    }
}
