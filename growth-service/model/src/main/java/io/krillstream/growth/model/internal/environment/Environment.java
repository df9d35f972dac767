package io.krillstream.growth.model.internal.environment;

import io.krillstream.growth.model.GrowthSeriesSettings;
import io.krillstream.growth.model.GrowthWarning;
import io.krillstream.survey.Ancillary;
import io.krillstream.survey.Cast;
import io.krillstream.survey.Names;
import io.krillstream.survey.Observation;
import io.krillstream.survey.internal.Words;
import io.krillstream.survey.result.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/** Sums up environmental records as one value of each variable for a survey and stratum. */
public final class Environment {
    private static final String MIXED_LAYER = "mixed_layer_depth_m";

    /**
     * A variable over a survey's legs.
     *
     * @param variance of the legs' means about {@code mean}, with the same weights; null with one leg
     */
    public record Value(double mean, @Nullable Double variance) {}

    private final GrowthSeriesSettings settings;
    private final List<Observation> observations;
    private final List<String> withoutMixedLayer = new ArrayList<>();

    /** Casts become values at stations: the depth of the mixed layer, and chlorophyll at depths and within it. */
    public Environment(Ancillary records, GrowthSeriesSettings settings) {
        this.settings = settings;
        this.observations = new ArrayList<>(records.environment());
        observations.removeIf(each -> MissingMarks.isMark(each.value()));
        for (Cast cast : records.casts().stream()
                .filter(each -> settings.admits(each.survey()))
                .toList()) {
            summarise(cast)
                    .forEach((variable, value) -> observations.add(new Observation(
                            cast.survey(), cast.stratum(), cast.leg(), cast.station(), variable, value)));
        }
    }

    /** Each variable that was observed in the stratum, or else for the survey as a whole. */
    public Map<String, Value> of(String survey, String stratum) {
        Map<String, Value> values = new TreeMap<>();
        observations.stream()
                .filter(each -> each.survey().equals(survey)
                        && (each.stratum() == null || each.stratum().equals(stratum)))
                .collect(Collectors.groupingBy(Observation::variable, TreeMap::new, Collectors.toList()))
                .forEach((variable, all) -> {
                    List<Observation> own =
                            all.stream().filter(each -> each.stratum() != null).toList();
                    values.put(variable, combine(own.isEmpty() ? all : own));
                });
        return values;
    }

    /** What was left out. */
    public List<Warning> warnings() {
        return withoutMixedLayer.isEmpty()
                ? List.of()
                : List.of(GrowthWarning.NO_MIXED_LAYER.warning(
                        "the mixed layer is unknown, as the cast misses its top or its end, at "
                                + Words.some(withoutMixedLayer)));
    }

    /** Legs count by the inverse of their squared standard errors, or alike if one has none. */
    private static Value combine(List<Observation> observations) {
        List<double[]> legs = observations.stream()
                .collect(Collectors.groupingBy(each -> Names.key(each.leg()), TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(leg -> leg.stream().mapToDouble(Observation::value).toArray())
                .toList();
        boolean weighted = legs.stream().allMatch(leg -> StatUtils.variance(leg) > 0);
        double[] weights = legs.stream()
                .mapToDouble(leg -> weighted ? leg.length / StatUtils.variance(leg) : 1)
                .toArray();
        double total = StatUtils.sum(weights);
        double mean = IntStream.range(0, weights.length)
                        .mapToDouble(i -> weights[i] * StatUtils.mean(legs.get(i)))
                        .sum()
                / total;
        double squares = IntStream.range(0, weights.length)
                .mapToDouble(i -> weights[i] * Math.pow(StatUtils.mean(legs.get(i)) - mean, 2))
                .sum();
        return new Value(mean, legs.size() < 2 ? null : squares / total);
    }

    private Map<String, Double> summarise(Cast cast) {
        Map<String, Double> values = new TreeMap<>();
        DepthProfile density = new DepthProfile(cast, Cast.Reading::potentialDensity);
        DepthProfile chlorophyll = new DepthProfile(cast, Cast.Reading::chlorophyll);
        settings.chlorophyllDepthsM().stream()
                .filter(depthM -> chlorophyll.spans(depthM, depthM))
                .forEach(depthM -> values.put("chlorophyll_" + Words.plain(depthM) + "m", chlorophyll.at(depthM)));

        double topM = settings.surfaceDepthsM().min();
        double bottomM = settings.surfaceDepthsM().max();
        OptionalDouble layerM = density.spans(bottomM, bottomM)
                ? density.departure(bottomM, density.integral(topM, bottomM) / (bottomM - topM), settings.densityStep())
                : OptionalDouble.empty();
        if (layerM.isPresent()) {
            values.put(MIXED_LAYER, layerM.getAsDouble());
            if (chlorophyll.spans(bottomM, layerM.getAsDouble())) {
                values.put("chlorophyll_mixed_layer", chlorophyll.integral(0, layerM.getAsDouble()));
            }
        } else if (cast.readings().stream().anyMatch(reading -> reading.potentialDensity() != null)) {
            withoutMixedLayer.add(cast.survey() + " " + cast.station());
        }
        return values;
    }
}
