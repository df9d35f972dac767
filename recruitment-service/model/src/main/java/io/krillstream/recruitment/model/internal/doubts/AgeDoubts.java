package io.krillstream.recruitment.model.internal.doubts;

import io.krillstream.recruitment.model.RecruitmentSettings;
import io.krillstream.recruitment.model.RecruitmentWarning;
import io.krillstream.recruitment.model.internal.strata.AgeDensities;
import io.krillstream.recruitment.model.internal.strata.SurveyAges;
import io.krillstream.survey.internal.Words;
import io.krillstream.survey.result.SharedWarning;
import io.krillstream.survey.result.Warning;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The reasons to doubt one age group's share, which lie in how modes were given their ages.
 *
 * @param age that of the group, in years
 */
public record AgeDoubts(SurveyAges ages, int group, int age, RecruitmentSettings settings) {
    private static final double AMBIGUOUS_DIFFERENCE = 0.15;

    public List<Warning> warnings() {
        List<Warning> warnings = new ArrayList<>();
        underOtherAges().stream()
                .max(Comparator.comparingDouble(this::away))
                .ifPresent(other -> warnings.add(RecruitmentWarning.AGE_AMBIGUOUS.warning(
                        "a mode could be of either of two ages, and R(" + age + ") would then be "
                                + Words.rounded(other, 2)
                                + (hasLimits() ? ". The limits hold both" : "")
                                + ". If you know the ages, set recruitment.meansMm")));
        rivals().stream()
                .findFirst()
                .ifPresent(rival -> warnings.add(SharedWarning.RIVAL_OPTIMUM.warning(
                        "R(" + age + ") = " + Words.rounded(rival, 2) + " fits almost as well")));
        return warnings;
    }

    /** The quite different shares that other rules of ages give. */
    public List<Double> underOtherAges() {
        return sharesBeyond(AMBIGUOUS_DIFFERENCE, ages.underOtherAges());
    }

    /** The quite different shares that other optima give. */
    public List<Double> rivals() {
        return sharesBeyond(settings.rivalDifference(), ages.rivals());
    }

    /** Only the recruits have a profile. */
    private boolean hasLimits() {
        return settings.replicates() > 0 || group == ages.mixture().recruits();
    }

    private List<Double> sharesBeyond(double difference, List<AgeDensities> others) {
        return others.stream()
                .map(other -> other.share(group))
                .filter(share -> away(share) > difference)
                .toList();
    }

    private double away(double share) {
        return Math.abs(share - ages.best().share(group));
    }
}
