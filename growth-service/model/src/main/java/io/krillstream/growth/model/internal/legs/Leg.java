package io.krillstream.growth.model.internal.legs;

import io.krillstream.growth.model.GrowthSettings;
import io.krillstream.statistics.Bootstrap;
import io.krillstream.statistics.internal.SmallSample;
import io.krillstream.survey.Haul;
import io.krillstream.survey.LengthFrequencies;
import io.krillstream.survey.Measurement;
import io.krillstream.survey.internal.Words;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** The hauls of one leg in one stratum. */
public final class Leg {
    private static final int MIN_CLASSES = 3;

    private final String name;
    private final List<Haul> hauls;
    private final LengthFrequencies lengths;
    private final @Nullable LocalDate medianDay;
    private final boolean datedEnough;

    Leg(String name, List<Haul> hauls, GrowthSettings settings) {
        this.name = name;
        this.hauls = hauls;
        this.lengths = new LengthFrequencies(hauls, settings.classes());
        NavigableMap<LocalDate, Double> krillByDay = new TreeMap<>();
        for (Haul haul : hauls) {
            double krill = Arrays.stream(settings.classes().count(haul)).sum();
            if (haul.date() != null && krill > 0) {
                krillByDay.merge(haul.date(), krill, Double::sum);
            }
        }
        double datedKrill =
                krillByDay.values().stream().mapToDouble(Double::doubleValue).sum();
        this.medianDay = dayReaching(datedKrill / 2, krillByDay);
        this.datedEnough = datedKrill >= settings.minDatedShare() * lengths.krill();
    }

    private Leg(Leg whole, List<Haul> hauls, GrowthSettings settings) {
        this.name = whole.name;
        this.hauls = hauls;
        this.lengths = new LengthFrequencies(hauls, settings.classes());
        this.medianDay = whole.medianDay;
        this.datedEnough = whole.datedEnough;
    }

    /** This leg, with its dates, but with some of its krill only. */
    Leg only(Predicate<Measurement> wanted, GrowthSettings settings) {
        return new Leg(this, hauls.stream().map(haul -> haul.only(wanted)).toList(), settings);
    }

    public List<Haul> hauls() {
        return hauls;
    }

    /** The number of hauls with equally many measured krill that would tell as much. */
    public double effectiveHauls() {
        return SmallSample.effectiveNumber(lengths.krillByHaul());
    }

    /** Whether most of its krill are from hauls that say how their lengths were rounded. */
    public boolean statesClasses() {
        return 2
                        * hauls.stream()
                                .filter(haul -> haul.lengthClassMm() != null)
                                .mapToLong(Haul::measured)
                                .sum()
                > hauls.stream().mapToLong(Haul::measured).sum();
    }

    public String name() {
        return name;
    }

    public LengthFrequencies lengths() {
        return lengths;
    }

    /** The day by which half the dated krill had been measured, however few they are. Enough to order legs by. */
    @Nullable
    public LocalDate medianDay() {
        return medianDay;
    }

    /** The median day, if the dated hauls hold enough of the krill to speak for the leg. */
    @Nullable
    public LocalDate referenceDay() {
        return datedEnough ? medianDay : null;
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
