package io.krillstream.biomass.model.internal.targetstrength;

import io.krillstream.biomass.model.TargetStrengthSettings;
import io.krillstream.survey.Haul;
import io.krillstream.survey.Measurement;
import io.krillstream.survey.TargetStrengthTable;
import io.krillstream.survey.internal.Require;
import io.krillstream.survey.internal.Words;
import io.krillstream.survey.settings.Range;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.util.MathArrays;

/**
 * How much stronger the echo of krill within some lengths can be at one frequency than at another. An echo outside
 * these windows is taken not to be krill.
 *
 * @param at120Less38 in dB
 */
public record DbWindows(Range lengthsMm, Range at120Less38, Range at200Less120) {

    private static final double SHARE_DROPPED = 0.025;
    private static final double STEP_MM = 10;

    /** From every whole millimetre, as the second difference is least at a middling length. */
    public static DbWindows of(Range lengthsMm, List<TargetStrengthTable> tables, TargetStrengthSettings krill) {
        double spanMm = lengthsMm.max() - lengthsMm.min();
        Require.within("a length", lengthsMm.max(), 0, Lengths.MAX_MM);
        Lengths lengths =
                Lengths.between(lengthsMm.min(), lengthsMm.max(), spanMm == 0 ? 1 : spanMm / Math.ceil(spanMm));
        double[] at120 = known(120, lengths, tables, krill);
        return new DbWindows(
                lengthsMm,
                differences(at120, known(38, lengths, tables, krill)),
                differences(known(200, lengths, tables, krill), at120));
    }

    /** The lengths of these hauls' krill, less 2.5% at each end, and widened to whole tens of millimetres. */
    public static Optional<Range> lengthsOf(List<Haul> hauls) {
        NavigableMap<Double, Double> byLength = new TreeMap<>();
        for (Haul haul : hauls) {
            ToDoubleFunction<Measurement> weight = haul.weighting();
            haul.measurements()
                    .forEach(some -> byLength.merge(some.lengthMm(), weight.applyAsDouble(some), Double::sum));
        }
        if (byLength.isEmpty()) {
            hauls.stream()
                    .flatMap(haul -> haul.densities().stream())
                    .forEach(
                            some -> byLength.merge((some.lowerMm() + some.upperMm()) / 2, some.density(), Double::sum));
        }
        if (byLength.isEmpty()) {
            return Optional.empty();
        }
        double shortestMm = firstKept(byLength);
        double fromMm = shortestMm < STEP_MM ? shortestMm : STEP_MM * Math.floor(shortestMm / STEP_MM);
        return Optional.of(new Range(
                fromMm,
                Math.max(
                        STEP_MM * Math.ceil(firstKept(byLength.descendingMap()) / STEP_MM),
                        STEP_MM * Math.floor(fromMm / STEP_MM + 1))));
    }

    private static double firstKept(NavigableMap<Double, Double> byLength) {
        double toDrop = SHARE_DROPPED
                * byLength.values().stream().mapToDouble(Double::doubleValue).sum();
        for (Map.Entry<Double, Double> some : byLength.entrySet()) {
            toDrop -= some.getValue();
            if (toDrop < 0) {
                return some.getKey();
            }
        }
        return byLength.lastKey();
    }

    private static double[] known(
            double khz, Lengths lengths, List<TargetStrengthTable> tables, TargetStrengthSettings krill) {
        double[] decibels = TargetStrengthCurve.of(khz, tables, krill).decibels(lengths);
        Require.that(
                Arrays.stream(decibels).noneMatch(Double::isNaN),
                "the table does not give target strength at " + Words.plain(khz) + " kHz for all lengths from "
                        + Words.plain(lengths.firstMm()) + " to " + Words.plain(lengths.mm(lengths.count() - 1))
                        + " mm");
        return decibels;
    }

    private static Range differences(double[] higher, double[] lower) {
        double[] all = MathArrays.ebeSubtract(higher, lower);
        return new Range(StatUtils.min(all), StatUtils.max(all));
    }
}
