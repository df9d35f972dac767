package io.krillstream.growth.model.internal.legs;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.krillstream.growth.model.GrowthSettings;
import io.krillstream.growth.model.internal.kernel.GrowthInterval;
import io.krillstream.growth.model.internal.kernel.KernelFitter;
import io.krillstream.growth.model.internal.kernel.LengthSample;
import io.krillstream.growth.model.internal.kernel.SamplePair;
import io.krillstream.growth.model.internal.kernel.Survival;
import io.krillstream.statistics.internal.SmallSample;
import io.krillstream.survey.Haul;
import io.krillstream.survey.LengthClasses;
import io.krillstream.survey.Measurement;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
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

    List<GrowthInterval> intervals(KernelFitter.Extra extra, GrowthSettings settings) {
        List<SamplePair> pairs = pairs(leg -> leg.lengths().pooled());
        List<GrowthInterval> intervals = new ArrayList<>();
        for (int i = 0; i < pairs.size(); i++) {
            Survival survival = extra == KernelFitter.Extra.SURVIVAL
                    ? Survival.of(
                            pairs.get(i), daysAfter(i), settings.checks().survivalLengthMm(), minBandwidthMm(settings))
                    : Survival.closed(daysAfter(i));
            intervals.add(new GrowthInterval(pairs.get(i), relativeDuration(i), 0, survival));
        }
        return intervals;
    }

    /** The floor of h. */
    public double minBandwidthMm(GrowthSettings settings) {
        return settings.minBandwidthInClasses() * resolutionMm();
    }

    /** The coarsest of the legs' measuring grids and the classes. */
    public double resolutionMm() {
        return legs.stream().mapToDouble(leg -> leg.lengths().grid().stepMm()).reduce(classes.widthMm(), Math::max);
    }

    /** The time from the first leg to the second, if it is known and positive. */
    @Nullable
    public Double days() {
        return daysAfter(0);
    }

    /** Those days, if the legs span enough of them for growth to show. */
    public @Nullable Double daysForDailyGrowth(GrowthSettings settings) {
        double span = IntStream.range(0, legs.size() - 1)
                .mapToDouble(leg -> requireNonNullElse(daysAfter(leg), 0.0))
                .sum();
        return span >= settings.checks().minDays() ? days() : null;
    }

    public @Nullable Double daysAfter(int leg) {
        return givenDays != null ? givenDays : legs.get(leg).daysUntil(legs.get(leg + 1));
    }

    /** The first interval is the reference, and needs no dates. */
    private double relativeDuration(int interval) {
        return interval == 0 ? 1 : requireNonNull(daysAfter(interval)) / requireNonNull(days());
    }

    /** Each leg with the next, for some counts of each. */
    List<SamplePair> pairs(Function<Leg, double[]> counts) {
        List<LengthSample> samples = legs.stream()
                .map(leg -> LengthSample.of(counts.apply(leg), classes))
                .toList();
        return IntStream.range(0, legs.size() - 1)
                .mapToObj(i -> new SamplePair(samples.get(i), samples.get(i + 1)))
                .toList();
    }
}
