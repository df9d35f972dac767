package io.krillstream.growth.model.internal.environment;

import static java.util.Objects.requireNonNull;

import io.krillstream.survey.Cast;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One quantity of a cast, joined by straight lines, and taken as even from its shallowest reading to the surface. */
final class DepthProfile {
    private final NavigableMap<Double, Double> byDepthM = new TreeMap<>();

    DepthProfile(Cast cast, Function<Cast.Reading, @Nullable Double> quantity) {
        for (Cast.Reading reading : cast.readings()) {
            Double value = quantity.apply(reading);
            if (value != null && !MissingMarks.isMark(value)) {
                byDepthM.put(reading.depthM(), value);
            }
        }
    }

    /** Whether there are readings at or above one depth, and at or below another. */
    boolean spans(double topM, double bottomM) {
        return byDepthM.floorKey(topM) != null && byDepthM.ceilingKey(bottomM) != null;
    }

    double at(double depthM) {
        Map.Entry<Double, Double> above = byDepthM.floorEntry(depthM);
        Map.Entry<Double, Double> below = requireNonNull(byDepthM.ceilingEntry(depthM));
        return above == null || above.equals(below)
                ? below.getValue()
                : above.getValue()
                        + (below.getValue() - above.getValue())
                                * (depthM - above.getKey())
                                / (below.getKey() - above.getKey());
    }

    double integral(double topM, double bottomM) {
        List<Double> depths =
                new ArrayList<>(byDepthM.subMap(topM, false, bottomM, false).keySet());
        depths.add(bottomM);
        double sum = 0;
        double last = topM;
        for (double depthM : depths) {
            sum += (at(last) + at(depthM)) / 2 * (depthM - last);
            last = depthM;
        }
        return sum;
    }

    /** The first depth below {@code topM} at which the quantity differs from a reference by a step, if there is one. */
    OptionalDouble departure(double topM, double reference, double step) {
        double lastM = topM;
        double last = at(topM) - reference;
        if (Math.abs(last) >= step) {
            return OptionalDouble.of(topM);
        }
        for (Map.Entry<Double, Double> reading : byDepthM.tailMap(topM, false).entrySet()) {
            double difference = reading.getValue() - reference;
            if (Math.abs(difference) >= step) {
                return OptionalDouble.of(lastM
                        + (reading.getKey() - lastM) * (Math.copySign(step, difference) - last) / (difference - last));
            }
            lastM = reading.getKey();
            last = difference;
        }
        return OptionalDouble.empty();
    }
}
