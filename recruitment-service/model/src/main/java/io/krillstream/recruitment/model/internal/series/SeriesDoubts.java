package io.krillstream.recruitment.model.internal.series;

import static java.util.Objects.requireNonNull;

import io.krillstream.recruitment.model.RecruitmentWarning;
import io.krillstream.recruitment.model.SeriesEstimate;
import io.krillstream.survey.estimator.Warnings;
import io.krillstream.survey.internal.Words;
import io.krillstream.survey.result.SharedWarning;
import io.krillstream.survey.result.Warning;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The reasons to doubt a recruitment series.
 *
 * @param poor the surveys that were left out for their fit
 * @param missing those that have no R
 */
record SeriesDoubts(
        SeriesEstimate estimate,
        List<SurveyRecruitment> members,
        List<SurveyRecruitment> poor,
        List<SeriesEstimate.LeftOut> missing) {
    private static final double DOMINANT_WEIGHT = 0.5;

    List<Warning> warnings() {
        List<SurveyRecruitment> withLimits =
                members.stream().filter(member -> member.limits() != null).toList();
        return Stream.of(
                        Warnings.doubtfulMembers(members, SurveyRecruitment::survey, SurveyRecruitment::doubts),
                        Warnings.poorFitsLeftOut(
                                poor.stream().map(SurveyRecruitment::survey).toList()),
                        Warnings.repeatedMembers(
                                withLimits,
                                SurveyRecruitment::survey,
                                member -> List.of(member.proportion(), requireNonNull(member.limits()))),
                        profileErrors(),
                        noWeights(),
                        dominantWeight(),
                        weightedMeanWithheld(),
                        surveysLeftOut(),
                        mixedAges())
                .flatMap(Optional::stream)
                .toList();
    }

    private Optional<Warning> weightedMeanWithheld() {
        return RecruitmentWarning.WEIGHTED_MEAN_WITHHELD.warningIf(
                SeriesPooling.hasOutlyingWeightedMean(estimate),
                () -> "the weights take the mean far from that of most surveys,"
                        + " so the weighted mean is not a headline");
    }

    private Optional<Warning> profileErrors() {
        return surveysWhere(member -> member.warnings().contains(RecruitmentWarning.PROFILE_ERRORS.code()))
                .map(surveys -> RecruitmentWarning.PROFILE_ERRORS.warning(
                        "with no bootstrap, the weights rest on the profile's standard error, which is too small, for "
                                + surveys));
    }

    private Optional<Warning> noWeights() {
        return surveysWhere(member -> member.standardErrorOrZero() == 0)
                .map(surveys -> RecruitmentWarning.NO_WEIGHTS.warning(
                        "there is no weighted mean, for want of a standard error above zero for " + surveys));
    }

    private Optional<Warning> dominantWeight() {
        return estimate.surveys().stream()
                .filter(entry -> entry.weight() != null && entry.weight() > DOMINANT_WEIGHT && members.size() > 2)
                .findFirst()
                .map(entry -> RecruitmentWarning.DOMINANT_WEIGHT
                        .warning(entry.survey() + " has " + Words.percent(requireNonNull(entry.weight()))
                                + " of the weight, so prefer the unweighted figures")
                        .doubtIf(!SeriesPooling.hasOutlyingWeightedMean(estimate)));
    }

    private Optional<Warning> surveysLeftOut() {
        List<String> surveys =
                missing.stream().map(SeriesEstimate.LeftOut::survey).toList();
        return SharedWarning.SURVEYS_LEFT_OUT.warningIf(
                !surveys.isEmpty(), () -> "left out, for want of an R: " + Words.some(surveys));
    }

    private Optional<Warning> mixedAges() {
        return RecruitmentWarning.MIXED_AGES.warningIf(
                members.stream().map(SurveyRecruitment::recruitAge).distinct().count() > 1,
                () -> "the surveys differ in their recruits' age, so R(1) and R(2) are pooled together");
    }

    /** The names of the surveys concerned, for a message. Empty if there are none. */
    private Optional<String> surveysWhere(Predicate<SurveyRecruitment> concerned) {
        List<String> names = members.stream()
                .filter(concerned)
                .map(SurveyRecruitment::survey)
                .toList();
        return names.isEmpty() ? Optional.empty() : Optional.of(Words.some(names));
    }
}
