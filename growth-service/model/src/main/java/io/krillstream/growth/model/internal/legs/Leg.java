package io.krillstream.growth.model.internal.legs;

import io.krillstream.growth.model.GrowthSettings;
import io.krillstream.statistics.Bootstrap;
import io.krillstream.statistics.internal.SmallSample;
import io.krillstream.survey.Haul;
import io.krillstream.survey.LengthFrequencies;
import io.krillstream.survey.Measurement;
import io.krillstream.survey.internal.Words;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * The hauls of one leg in one stratum.
 *
 * @param referenceDay the day by which half the dated krill had been measured, if enough of the krill are dated
 */
public record Leg(
        String name,
        List<Haul> hauls,
        LengthFrequencies lengths,
        @Nullable LocalDate referenceDay) {
    private static final int MIN_CLASSES = 3;

    static Leg of(String name, List<Haul> hauls, GrowthSettings settings) {
        LengthFrequencies lengths = new LengthFrequencies(hauls, settings.classes());
        NavigableMap<LocalDate, Double> krillByDay = new TreeMap<>();
        for (Haul haul : hauls) {
            double krill = Arrays.stream(settings.classes().count(haul)).sum();
            if (haul.date() != null && krill > 0) {
                krillByDay.merge(haul.date(), krill, Double::sum);
            }
        }
        double datedKrill =
                krillByDay.values().stream().mapToDouble(Double::doubleValue).sum();
        LocalDate medianDay = dayReaching(datedKrill / 2, krillByDay);
        boolean datedEnough = datedKrill >= settings.minDatedShare() * lengths.krill();
        return new Leg(name, hauls, lengths, datedEnough ? medianDay : null);
    }

    /** This leg, with its dates, but with some of its krill only. */
    Leg only(Predicate<Measurement> wanted, GrowthSettings settings) {
        List<Haul> some = hauls.stream().map(haul -> haul.only(wanted)).toList();
        return new Leg(name, some, new LengthFrequencies(some, settings.classes()), referenceDay);
    }

    /** The days to a later leg, if both have a reference day. */
    @Nullable
    Double daysUntil(Leg other) {
        return referenceDay == null || other.referenceDay == null || !other.referenceDay.isAfter(referenceDay)
                ? null
                : Double.valueOf((double) ChronoUnit.DAYS.between(referenceDay, other.referenceDay));
    }

    /** The number of hauls with equally many measured krill that would tell as much. */
    public double effectiveHauls() {
        return SmallSample.effectiveNumber(lengths.krillByHaul());
    }

    /** Whether most of its krill are from hauls that say how their lengths were rounded. */
    public boolean statesClasses() {
        return shareFrom(haul -> haul.lengthClassMm() != null) > 0.5;
    }

    /** The share of its measured krill that some of its hauls have. */
    public double shareFrom(Predicate<Haul> some) {
        return (double) hauls.stream().filter(some).mapToLong(Haul::measured).sum()
                / hauls.stream().mapToLong(Haul::measured).sum();
    }

    /** Why this leg is too small to fit, if it is. */
    public Optional<String> whyNotEstimable(GrowthSettings settings) {
        if (lengths.krill() < settings.minKrill()) {
            return Optional.of(
                    "leg " + name + " has " + lengths.krill() + " krill; " + settings.minKrill() + " are needed");
        }
        if (lengths.haulsWithKrill() < settings.minHauls()) {
            return Optional.of("leg " + name + " has " + Words.count(lengths.haulsWithKrill(), "haul") + " with krill; "
                    + settings.minHauls() + " are needed");
        }
        if (Arrays.stream(lengths.pooled()).filter(count -> count > 0).count() < MIN_CLASSES) {
            return Optional.of("leg " + name + " has krill in fewer than " + MIN_CLASSES + " length classes");
        }
        return Optional.empty();
    }

    double[] resample(RandomGenerator random) {
        return lengths.pooled(Bootstrap.draw(lengths.hauls(), random));
    }

    private static @Nullable LocalDate dayReaching(double target, NavigableMap<LocalDate, Double> krillByDay) {
        double sum = 0;
        for (Map.Entry<LocalDate, Double> day : krillByDay.entrySet()) {
            sum += day.getValue();
            if (sum >= target) {
                return day.getKey();
            }
        }
        return null;
    }
}
