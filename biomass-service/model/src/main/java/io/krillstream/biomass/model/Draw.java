package io.krillstream.biomass.model;

import static java.util.Objects.requireNonNull;

import io.krillstream.statistics.Bootstrap;
import io.krillstream.statistics.Replicates;
import io.krillstream.survey.settings.BiomassSettings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * One replicate of everything that is uncertain, with an entry for each part.
 *
 * @param overall the factors of all the hauls together
 * @param means the transects' means
 * @param scattering what an error in target strength multiplies converted densities by
 */
record Draw(ConversionFactors overall, List<ConversionFactors> factors, List<Double> means, double scattering) {
    /** Draws hauls once for all the parts, so that those which share hauls share their error too. */
    static Replicates<Draw> run(List<Part> parts, NetSample overall, BiomassSettings settings, Bootstrap bootstrap) {
        HaulWeights resampling = new HaulWeights(overall.hauls(), settings);
        Map<String, Integer> places = IntStream.range(0, overall.hauls().size())
                .boxed()
                .collect(Collectors.toMap(i -> overall.hauls().get(i).key(), i -> i));
        List<int[]> ofParts = parts.stream()
                .map(part -> part.nets().hauls().stream()
                        .mapToInt(haul -> requireNonNull(places.get(haul.key())))
                        .toArray())
                .toList();
        boolean withLengths = overall.lack().isEmpty();
        return bootstrap.run(settings.replicates(), random -> {
            double[] weights = resampling.draw(random);
            Optional<ConversionFactors> all = withLengths ? refit(overall, weights) : Optional.of(overall.factors());
            List<ConversionFactors> factors = new ArrayList<>();
            for (int i = 0; i < parts.size(); i++) {
                NetSample nets = parts.get(i).nets();
                Optional<ConversionFactors> own = !parts.get(i).hasLengths()
                        ? Optional.of(nets.factors())
                        : ofParts.get(i).length == weights.length
                                ? all
                                : refit(
                                        nets,
                                        Arrays.stream(ofParts.get(i))
                                                .mapToDouble(place -> weights[place])
                                                .toArray());
                own.ifPresent(factors::add);
            }
            List<Double> means = parts.stream()
                    .map(part -> part.transects().resample(random))
                    .toList();
            double scattering = Math.pow(10, -settings.targetStrengthErrorDb() * random.nextGaussian() / 10);
            return all.filter(any -> factors.size() == parts.size())
                    .map(found -> new Draw(found, factors, means, scattering));
        });
    }

    /** Too few hauls give no limits, so their replicates would only fail to no purpose. */
    private static Optional<ConversionFactors> refit(NetSample nets, double[] weights) {
        return nets.isEnoughForLimits() ? nets.refit(weights) : Optional.of(nets.factors());
    }
}
