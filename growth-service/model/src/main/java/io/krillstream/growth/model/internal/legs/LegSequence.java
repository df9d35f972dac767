package io.krillstream.growth.model.internal.legs;

import static java.util.Objects.requireNonNull;

import io.krillstream.growth.model.GrowthSettings;
import io.krillstream.growth.model.internal.kernel.GrowthInterval;
import io.krillstream.growth.model.internal.kernel.LengthSample;
import io.krillstream.growth.model.internal.kernel.SamplePair;
import io.krillstream.statistics.internal.SmallSample;
import io.krillstream.survey.Haul;
import io.krillstream.survey.LengthClasses;
import io.krillstream.survey.Measurement;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The legs that are compared, the earliest first. There are more than two only if all intervals are dated. */
public record LegSequence(List<Leg> legs, @Nullable Double givenDays, LengthClasses classes) {
    public Leg first() {
        return legs.get(0);
    }

    public Leg second() {
        return legs.get(1);
    }

    /** The same legs and days, with some of the krill. */
    public LegSequence only(Predicate<Measurement> wanted, GrowthSettings settings) {
        return new LegSequence(
                legs.stream().map(leg -> leg.only(wanted, settings)).toList(), givenDays, classes);
    }

    public List<Haul> hauls() {
        return legs.stream().flatMap(leg -> leg.hauls().stream()).toList();
    }

    /** How far limits must be widened for the number of hauls. */
    public SmallSample smallSample(double level) {
        return SmallSample.of(
                level, legs.stream().mapToDouble(Leg::effectiveHauls).toArray());
    }

    List<GrowthInterval> intervals() {
        return intervals(leg -> leg.lengths().pooled());
    }

    List<GrowthInterval> resample(RandomGenerator random) {
        return intervals(leg -> leg.resample(random));
    }

    /** With the hauls of one leg resampled, and the others as they are. */
    List<GrowthInterval> resample(Leg only, RandomGenerator random) {
        return intervals(
                leg -> leg.equals(only) ? leg.resample(random) : leg.lengths().pooled());
    }

    /** The coarsest of the legs' measuring grids and the classes. */
    public double resolutionMm() {
        return legs.stream().mapToDouble(leg -> leg.lengths().grid().stepMm()).reduce(classes.widthMm(), Math::max);
    }

    /** The time from the first leg to the second, if it is known and positive. */
    @Nullable
    public Double days() {
        return givenDays != null ? givenDays : daysAfter(0);
    }

    /** Those days, if the legs span enough of them for growth to show. */
    public @Nullable Double daysForDailyGrowth(GrowthSettings settings) {
        Double days = days();
        return days != null
                        && days
                                        * IntStream.range(0, legs.size() - 1)
                                                .mapToDouble(this::relativeDuration)
                                                .sum()
                                >= settings.checks().minDays()
                ? days
                : null;
    }

    @Nullable
    public Double daysAfter(int leg) {
        LocalDate from = legs.get(leg).referenceDay();
        LocalDate to = legs.get(leg + 1).referenceDay();
        return from == null || to == null || !to.isAfter(from)
                ? null
                : Double.valueOf((double) ChronoUnit.DAYS.between(from, to));
    }

    /** The first interval is the reference, and needs no dates. */
    private double relativeDuration(int interval) {
        return interval == 0 ? 1 : requireNonNull(daysAfter(interval)) / requireNonNull(days());
    }

    private List<GrowthInterval> intervals(Function<Leg, double[]> counts) {
        List<LengthSample> samples = legs.stream()
                .map(leg -> LengthSample.of(counts.apply(leg), classes))
                .toList();
        return IntStream.range(0, legs.size() - 1)
                .mapToObj(i ->
                        new GrowthInterval(new SamplePair(samples.get(i), samples.get(i + 1)), relativeDuration(i), 0))
                .toList();
    }
}
