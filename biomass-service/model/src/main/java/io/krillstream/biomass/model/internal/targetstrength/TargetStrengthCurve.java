package io.krillstream.biomass.model.internal.targetstrength;

import io.krillstream.biomass.model.TargetStrengthSettings;
import io.krillstream.survey.TargetStrengthTable;
import io.krillstream.survey.internal.Frequencies;
import io.krillstream.survey.settings.Range;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.hipparchus.analysis.interpolation.LinearInterpolator;
import org.hipparchus.analysis.polynomials.PolynomialSplineFunction;

/** Target strength by length at one frequency: from a survey's own table if it has one, and else from the model. */
public sealed interface TargetStrengthCurve {

    double frequencyKhz();

    /** In dB re 1 m², and NaN where it is not known. */
    double[] decibels(Lengths lengths);

    /** The lengths at which it is known, if there are any. */
    Optional<Range> knownMm();

    /** A table's nearest frequency stands for one that is much the same. */
    static TargetStrengthCurve of(double frequencyKhz, List<TargetStrengthTable> tables, TargetStrengthSettings krill) {
        if (tables.isEmpty()) {
            return new Modelled(frequencyKhz, krill);
        }
        List<TargetStrengthTable.Value> values = tables.get(0).values();
        double nearest = values.stream()
                .map(TargetStrengthTable.Value::frequencyKhz)
                .filter(known -> Frequencies.areAlike(known, frequencyKhz))
                .min(Comparator.comparingDouble(known -> Math.abs(known - frequencyKhz)))
                .orElse(frequencyKhz);
        return new Tabled(
                nearest,
                values.stream().filter(value -> value.frequencyKhz() == nearest).toList());
    }

    /** The SDWBA. */
    record Modelled(double frequencyKhz, TargetStrengthSettings krill) implements TargetStrengthCurve {

        @Override
        public double[] decibels(Lengths lengths) {
            return knownMm().isEmpty()
                    ? lengths.each(mm -> Double.NaN)
                    : SdwbaCache.decibels(frequencyKhz, krill, lengths).clone();
        }

        @Override
        public Optional<Range> knownMm() {
            return Optional.of(new Range(0, Lengths.MAX_MM))
                    .filter(any -> Sdwba.FREQUENCIES_KHZ.contains(frequencyKhz));
        }
    }

    /** A table's values, interpolated in ln L and never extrapolated. */
    record Tabled(double frequencyKhz, List<TargetStrengthTable.Value> values) implements TargetStrengthCurve {

        @Override
        public double[] decibels(Lengths lengths) {
            if (knownMm().isEmpty()) {
                return lengths.each(mm -> Double.NaN);
            }
            Range known = knownMm().get();
            PolynomialSplineFunction byLogLength = new LinearInterpolator()
                    .interpolate(
                            values.stream()
                                    .mapToDouble(value -> Math.log(value.lengthMm()))
                                    .toArray(),
                            values.stream()
                                    .mapToDouble(TargetStrengthTable.Value::decibels)
                                    .toArray());
            return lengths.each(mm -> known.contains(mm) ? byLogLength.value(Math.log(mm)) : Double.NaN);
        }

        @Override
        public Optional<Range> knownMm() {
            return values.size() < 2
                    ? Optional.empty()
                    : Optional.of(new Range(
                            values.get(0).lengthMm(),
                            values.get(values.size() - 1).lengthMm()));
        }
    }
}
