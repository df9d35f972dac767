package io.krillstream.ingest.formats.internal.ices;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.krillstream.survey.Measurement;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A category of a haul's catch, which was subsampled separately and has its own raising factor. */
final class IcesCategory {
    /**
     * A row of the Catch table.
     *
     * @param caught the number in the category, or in one sex of it
     * @param count the number at this length, or in the subsample if the row has no length
     * @param sampled the number in the subsample, which may hold both sexes
     */
    record CatchRow(
            @Nullable Double lengthMm,
            int count,
            @Nullable Double factor,
            @Nullable Double caught,
            @Nullable Long sampled,
            String sex) {}

    private final List<CatchRow> rows = new ArrayList<>();
    private final List<Measurement> individuals = new ArrayList<>();

    void add(CatchRow row) {
        rows.add(row);
    }

    void add(Measurement individual) {
        individuals.add(individual);
    }

    /** The number caught, as far as the Catch table tells it. */
    OptionalDouble caught() {
        Map<String, Double> bySex = new HashMap<>();
        for (CatchRow row : rows) {
            if (row.caught() != null) {
                bySex.put(row.sex(), row.caught());
            } else if (row.factor() != null && row.count() > 0) {
                bySex.merge(row.sex(), row.factor() * row.count(), Double::sum);
            }
        }
        return bySex.values().stream().mapToDouble(Double::doubleValue).reduce(Double::sum);
    }

    /** Whether its factors are over 5% from giving the number that it says was caught. */
    boolean disagrees() {
        List<CatchRow> both = rows.stream()
                .filter(row -> row.lengthMm() != null && row.factor() != null && row.caught() != null)
                .toList();
        return both.stream().collect(Collectors.groupingBy(CatchRow::sex)).values().stream()
                .anyMatch(part -> {
                    double raised = part.stream()
                            .mapToDouble(row -> row.count() * requireNonNull(row.factor()))
                            .sum();
                    return Math.abs(raised - requireNonNull(part.get(0).caught())) > 1 + 0.05 * raised;
                });
    }

    /**
     * Its measured krill, each with its raising factor. The lengths are those of Catch, with what Biology tells of
     * them, or those of Biology where Catch has none.
     *
     * @param notInCatch is told of each krill of Biology that Catch has not counted
     */
    List<Measurement> krill(Runnable notInCatch) {
        List<CatchRow> counted = rows.stream()
                .filter(row -> row.lengthMm() != null && row.count() > 0)
                .toList();
        if (counted.isEmpty()) {
            Double factor = caught().isPresent()
                    ? Double.valueOf(Math.max(1, caught().getAsDouble() / individuals.size()))
                    : rows.stream()
                            .map(CatchRow::factor)
                            .filter(Objects::nonNull)
                            .findFirst()
                            .orElse(null);
            return individuals.stream().map(each -> each.raisedBy(factor)).toList();
        }
        Map<String, Long> measuredBySex =
                counted.stream().collect(Collectors.groupingBy(CatchRow::sex, Collectors.summingLong(CatchRow::count)));
        Map<Double, Deque<Measurement>> described = individuals.stream()
                .collect(Collectors.groupingBy(Measurement::lengthMm, Collectors.toCollection(ArrayDeque::new)));
        long measured = counted.stream().mapToLong(CatchRow::count).sum();
        List<Measurement> krill = new ArrayList<>();
        for (CatchRow row : counted) {
            double factor = row.factor() != null
                    ? row.factor()
                    : Math.max(
                            1,
                            requireNonNullElse(row.caught(), 0.0)
                                    / (Long.valueOf(measured).equals(row.sampled())
                                            ? measured
                                            : requireNonNull(measuredBySex.get(row.sex()))));
            Deque<Measurement> alike = described.getOrDefault(row.lengthMm(), new ArrayDeque<>());
            int rest = row.count();
            for (; rest > 0 && !alike.isEmpty(); rest--) {
                krill.add(alike.remove().raisedBy(factor));
            }
            if (rest > 0) {
                krill.add(Measurement.of(requireNonNull(row.lengthMm()), rest).raisedBy(factor));
            }
        }
        described.values().forEach(left -> left.forEach(each -> notInCatch.run()));
        return krill;
    }
}
