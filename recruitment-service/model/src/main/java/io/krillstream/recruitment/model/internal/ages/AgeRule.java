package io.krillstream.recruitment.model.internal.ages;

import io.krillstream.recruitment.model.RecruitmentSettings;
import io.krillstream.survey.settings.Range;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is known of the mean lengths at age before the fit.
 *
 * @param meansMm bounds on each age's mean, the youngest first
 * @param gapsMm the least distance from each mean to the next; empty for none
 * @param usualYoungestMm the length that the mean of age 1 is drawn towards, if any
 */
public record AgeRule(
        List<Range> meansMm, List<Double> gapsMm, @Nullable Double usualYoungestMm) {
    // The growth curve of Rosenberg et al. (1986), as the share of the way to L∞ that is left after a year.
    private static final double L_INFINITY_MM = 60;
    private static final double LEFT_AFTER_A_YEAR = Math.exp(-0.45);

    private static final int GROUPS = 5;
    private static final double RANGE_OF_AGE_ONE_MM = 15;
    private static final double USUAL_BELOW_DIVIDING_MM = 5;
    private static final double LONGEST_MEAN_MM = 57;

    /** The settings' own bounds, and nothing more. */
    public static AgeRule ofBounds(RecruitmentSettings settings) {
        return new AgeRule(settings.meansMm(), List.of(), null);
    }

    /** Each later dividing length and gap is the one before it, a year's growth on. */
    public static AgeRule dividingAt(double dividingMm, double gapMm) {
        List<Range> meansMm = new ArrayList<>();
        List<Double> gapsMm = new ArrayList<>();
        double lowerMm = dividingMm - RANGE_OF_AGE_ONE_MM;
        for (int years = 0; years < GROUPS; years++) {
            double left = Math.pow(LEFT_AFTER_A_YEAR, years);
            double upperMm = L_INFINITY_MM - (L_INFINITY_MM - dividingMm) * left;
            meansMm.add(new Range(lowerMm, years == GROUPS - 1 ? Math.max(upperMm, LONGEST_MEAN_MM) : upperMm));
            gapsMm.add(gapMm * left);
            lowerMm = upperMm;
        }
        return new AgeRule(meansMm, gapsMm.subList(0, GROUPS - 1), dividingMm - USUAL_BELOW_DIVIDING_MM);
    }
}
