package io.krillstream.survey.settings;

import io.krillstream.survey.LengthClasses;
import io.krillstream.survey.internal.Require;
import java.util.List;

/**
 * Settings of the recruitment mixture.
 *
 * @param level the coverage of the profile limits
 * @param meansMm bounds on the mean length of each age group, recruits first
 * @param cv bounds on the ratio of an age group's standard deviation to its mean
 * @param starts random starting points of the search
 * @param minHauls hauls with a catch that a fit needs
 * @param expectedOverObserved a ratio of fitted to observed total density outside these bounds is a poor fit
 * @param rivalDifference how far the R of another optimum must lie for it to be a rival
 */
public record RecruitmentSettings(
        double level,
        LengthClasses classes,
        List<Range> meansMm,
        Range cv,
        SparseClasses sparseClasses,
        int starts,
        int minHauls,
        Range expectedOverObserved,
        double rivalDifference) {

    /** Five age groups of Antarctic krill in summer. */
    public static final RecruitmentSettings DEFAULTS = new RecruitmentSettings(
            0.95,
            new LengthClasses(10, 65, 1),
            List.of(new Range(16, 28), new Range(30, 40), new Range(41, 48), new Range(49, 52), new Range(53, 56)),
            new Range(0.01, 0.2),
            SparseClasses.COUNT,
            64,
            5,
            new Range(0.8, 1.25),
            0.05);

    public RecruitmentSettings {
        Require.level(level);
        Require.that(meansMm.size() >= 2 && meansMm.size() <= 10, "meansMm must have bounds for 2 to 10 age groups");
        Require.positive("meansMm[0].min", meansMm.get(0).min());
        for (int i = 1; i < meansMm.size(); i++) {
            Require.that(
                    meansMm.get(i).min() >= meansMm.get(i - 1).max(), "meansMm must rise with age, without overlap");
        }
        Require.positive("cv.min", cv.min());
        Require.within("starts", starts, 1, 2000);
        Require.atLeast("minHauls", minHauls, 2);
        Require.within("rivalDifference", rivalDifference, 0, 1);
        meansMm = List.copyOf(meansMm);
    }
}
