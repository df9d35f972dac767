package io.krillstream.recruitment.model;

import io.krillstream.survey.internal.Require;
import io.krillstream.survey.settings.Range;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Bounds on mean lengths from a von Bertalanffy curve: each group's mean lies between the curve's lengths at its age
 * less and plus a tolerance.
 *
 * @param k per year
 * @param firstAge the age of the youngest group, in years, at the time of the survey
 */
public record AgeBounds(double lInfinityMm, double k, double t0, double firstAge, int groups, double toleranceYears) {
    public AgeBounds {
        Require.positive("lInfinityMm", lInfinityMm);
        Require.positive("k", k);
        Require.within("groups", groups, 1, RecruitmentSettings.MAX_GROUPS);
        Require.within("toleranceYears", toleranceYears, 0, 0.5);
        Require.that(firstAge - toleranceYears > t0, "firstAge less toleranceYears must be above t0");
    }

    /** The bounds of each group, the youngest first. */
    public List<Range> meansMm() {
        return IntStream.range(0, groups)
                .mapToObj(i ->
                        new Range(lengthMm(firstAge + i - toleranceYears), lengthMm(firstAge + i + toleranceYears)))
                .toList();
    }

    private double lengthMm(double age) {
        return -lInfinityMm * Math.expm1(-k * (age - t0));
    }
}
