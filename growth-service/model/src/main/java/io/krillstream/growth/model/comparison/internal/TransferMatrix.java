package io.krillstream.growth.model.comparison.internal;

import io.krillstream.growth.model.comparison.ComparisonSettings;
import java.util.Arrays;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.stat.StatUtils;

/**
 * What the source's krill would look like in the target sample, under one mortality. Each is aged by the source's
 * curve, given the target's length at that age, and weighted by the difference in survival and by a predator's choice.
 */
final class TransferMatrix {
    /** The floor of selectivity when it is divided out. Dividing by less would only amplify noise. */
    static final double MIN_SELECTION = 0.01;

    // A recorded length is spread over the true lengths that it stands for, or classes would be falsely empty or full.
    private static final int SLICES = 40;

    private final RealMatrix weights;

    TransferMatrix(RecordedLengths source, RecordedLengths target, double mortality, ComparisonSettings settings) {
        this.weights = new Array2DRowRealMatrix(settings.classes().size(), source.lengthsMm.length);
        for (int i = 0; i < source.lengthsMm.length; i++) {
            for (int slice = 0; slice < SLICES; slice++) {
                double fromMm = source.lengthsMm[i] + source.widthMm() * ((slice + 0.5) / SLICES - 0.5);
                double age = settings.sourceGrowth().age(fromMm);
                double toMm = settings.targetGrowth().lengthMm(age);
                int lengthClass = settings.classes().indexOf(target.asRecorded(toMm));
                double targetSelection = target.diet ? selection(toMm, settings) : 1;
                double sourceSelection = source.diet ? Math.max(MIN_SELECTION, selection(fromMm, settings)) : 1;
                if (lengthClass >= 0) {
                    double relativeSurvival = Math.exp(-(mortality - settings.sourceMortality()) * age);
                    weights.addToEntry(lengthClass, i, targetSelection / sourceSelection * relativeSurvival);
                }
            }
        }
    }

    double[] proportions(double[] sourceCounts) {
        double[] expected = weights.operate(sourceCounts);
        double total = StatUtils.sum(expected);
        Arrays.setAll(expected, j -> expected[j] / total);
        return expected;
    }

    private static double selection(double lengthMm, ComparisonSettings settings) {
        return 1 / (1 + Math.exp(-settings.selectionSlope() * (lengthMm - settings.selectionMidpointMm())));
    }
}
