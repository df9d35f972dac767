package io.krillstream.biomass.model;

import io.krillstream.statistics.Bootstrap;
import io.krillstream.statistics.Replicates;
import io.krillstream.survey.Haul;
import io.krillstream.survey.TrawlType;
import io.krillstream.survey.settings.BiomassSettings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hipparchus.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/** Compares the routine hauls of a sample with those that were aimed at swarms. */
final class TrawlTypes {
    private final BiomassSettings settings;
    private final Scattering scattering;
    private final NetSample both;
    private final List<Haul> routine;
    private final List<Haul> target;

    TrawlTypes(NetSample both, BiomassSettings settings, Scattering scattering) {
        this.both = both;
        this.settings = settings;
        this.scattering = scattering;
        this.routine = both.hauls().stream()
                .filter(haul -> haul.trawlType() == TrawlType.ROUTINE)
                .toList();
        this.target = both.hauls().stream()
                .filter(haul -> haul.trawlType() == TrawlType.TARGET)
                .toList();
    }

    /** @param tonnesPerFactor the biomass that a conversion factor of one would give, where it depends on that */
    Optional<TrawlComparison> compare(Bootstrap bootstrap, @Nullable Double tonnesPerFactor) {
        List<NetSample> samples = Stream.of(routine, target)
                .map(hauls -> new NetSample(hauls, settings, scattering, null))
                .toList();
        if (samples.stream().anyMatch(sample -> sample.lack().isPresent() || !sample.isEnoughForLimits())) {
            return Optional.empty();
        }
        if (samples.stream().anyMatch(sample -> !sample.isFitted())) {
            // A fitted law on one side and the given one on the other would pass for a difference between trawls.
            samples = Stream.of(routine, target)
                    .map(hauls -> new NetSample(
                            hauls, settings, scattering, both.factors().law()))
                    .toList();
        }
        List<double[]> all =
                counts(Stream.concat(routine.stream(), target.stream()).toList());
        int split = counts(routine).size();
        double distance = distance(all, split);
        long asLarge = deals(all, split, bootstrap).values().stream()
                .filter(dealt -> dealt >= distance - 1e-12)
                .count();
        return Optional.of(new TrawlComparison(
                describe(samples.get(0), bootstrap, tonnesPerFactor),
                describe(samples.get(1), bootstrap, tonnesPerFactor),
                distance,
                (asLarge + 1.0) / (settings.permutations() + 1)));
    }

    private TrawlComparison.OfType describe(NetSample sample, Bootstrap bootstrap, @Nullable Double tonnesPerFactor) {
        ConversionFactors factors = sample.factors();
        List<double[]> counts = counts(sample.hauls());
        HaulWeights weights = new HaulWeights(sample.hauls(), settings);
        return new TrawlComparison.OfType(
                sample.hauls().size(),
                sample.lengths().krill(),
                factors.law().a(),
                factors.law().b(),
                factors.total(),
                bootstrap
                        .run(settings.replicates(), random -> sample.refit(weights.draw(random)))
                        .limits(ConversionFactors::total, settings.level()),
                tonnesPerFactor == null ? null : tonnesPerFactor * factors.total(),
                deals(counts, counts.size() / 2, bootstrap).spread(Double::doubleValue, settings.level()));
    }

    private Replicates<Double> deals(List<double[]> hauls, int split, Bootstrap bootstrap) {
        return bootstrap.run(settings.permutations(), random -> {
            List<double[]> dealt = new ArrayList<>(hauls);
            for (int i = 0; i < split; i++) {
                Collections.swap(dealt, i, random.nextInt(i, dealt.size()));
            }
            return Optional.of(distance(dealt, split));
        });
    }

    /** Each haul's part of the length frequency. Empty hauls say nothing about lengths. */
    private List<double[]> counts(List<Haul> hauls) {
        return hauls.stream()
                .map(haul -> Arrays.stream(settings.classes().count(haul))
                        .map(count -> count * NetSample.raising(haul, settings))
                        .toArray())
                .filter(counts -> StatUtils.sum(counts) > 0)
                .toList();
    }

    /** D between the hauls before {@code split} and the rest. */
    static double distance(List<double[]> hauls, int split) {
        double[][] pooled = new double[2][hauls.get(0).length];
        for (int haul = 0; haul < hauls.size(); haul++) {
            double[] side = pooled[haul < split ? 0 : 1];
            double[] counts = hauls.get(haul);
            for (int j = 0; j < side.length; j++) {
                side[j] += counts[j];
            }
        }
        double first = StatUtils.sum(pooled[0]);
        double second = StatUtils.sum(pooled[1]);
        double gap = 0;
        double widest = 0;
        for (int j = 0; j < pooled[0].length; j++) {
            gap += pooled[0][j] / first - pooled[1][j] / second;
            widest = Math.max(widest, Math.abs(gap));
        }
        return widest;
    }
}
