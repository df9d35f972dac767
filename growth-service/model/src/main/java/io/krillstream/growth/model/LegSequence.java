package io.krillstream.growth.model;

import static java.util.Objects.requireNonNull;

import io.krillstream.survey.LengthClasses;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The legs that are compared, the earliest first. There are more than two only where the days between all are known. */
record LegSequence(List<Leg> legs, @Nullable Double givenDays, LengthClasses classes) {
    Leg first() {
        return legs.get(0);
    }

    Leg second() {
        return legs.get(1);
    }

    List<Interval> intervals() {
        return intervals(leg -> leg.lengths().pooled());
    }

    List<Interval> resample(RandomGenerator random) {
        return intervals(leg -> leg.resample(random));
    }

    /** The coarsest of the legs' measuring grids and the classes. */
    double resolutionMm() {
        return legs.stream().mapToDouble(leg -> leg.lengths().grid().stepMm()).reduce(classes.widthMm(), Math::max);
    }

    /** The time from the first leg to the second, if it is known and positive. */
    @Nullable
    Double days() {
        return givenDays != null ? givenDays : daysAfter(0);
    }

    @Nullable
    Double daysAfter(int leg) {
        LocalDate from = legs.get(leg).referenceDay();
        LocalDate to = legs.get(leg + 1).referenceDay();
        return from == null || to == null || !to.isAfter(from)
                ? null
                : Double.valueOf((double) ChronoUnit.DAYS.between(from, to));
    }

    private List<Interval> intervals(Function<Leg, double[]> counts) {
        List<LengthSample> samples = legs.stream()
                .map(leg -> new LengthSample(counts.apply(leg), classes))
                .toList();
        return IntStream.range(0, legs.size() - 1)
                .mapToObj(i -> new Interval(
                        new Samples(samples.get(i), samples.get(i + 1)),
                        i == 0 ? 1 : requireNonNull(daysAfter(i)) / requireNonNull(days()),
                        0))
                .toList();
    }
}
