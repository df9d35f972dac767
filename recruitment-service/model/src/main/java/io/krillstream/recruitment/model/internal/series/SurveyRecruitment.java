package io.krillstream.recruitment.model.internal.series;

import static java.util.Objects.requireNonNullElse;

import io.krillstream.recruitment.model.RecruitmentEstimate;
import io.krillstream.recruitment.model.RecruitmentWarning;
import io.krillstream.recruitment.model.internal.doubts.AgeDoubts;
import io.krillstream.statistics.Limits;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.result.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One survey's R, as it enters a series.
 *
 * @param warnings the codes of its result's warnings
 * @param doubts those of them that are doubts
 */
public record SurveyRecruitment(
        String survey,
        @Nullable String leg,
        @Nullable Integer recruitAge,
        double proportion,
        @Nullable Double standardError,
        @Nullable Limits limits,
        List<String> warnings,
        List<String> doubts) {

    /** Empty if the result has no R of that age. Age 0 is whichever it gives first. */
    static Optional<SurveyRecruitment> of(Result result, int age) {
        RecruitmentEstimate estimate = result.estimateAs(RecruitmentEstimate.class);
        if (age != 0 && age != estimate.recruitAge()) {
            return estimate.byAge().stream()
                    .filter(each -> each.age() == age)
                    .findAny()
                    .map(other -> ofOtherAge(result, other));
        }
        List<String> codes =
                new ArrayList<>(result.warnings().stream().map(Warning::code).toList());
        Double error = estimate.bootstrapStandardError();
        if (error == null) {
            codes.add(RecruitmentWarning.PROFILE_ERRORS.code());
        }
        return Optional.of(new SurveyRecruitment(
                result.survey(),
                result.leg(),
                estimate.recruitAge(),
                estimate.proportion(),
                error == null ? estimate.profileStandardError() : error,
                estimate.limits(),
                codes,
                Warning.doubtCodes(result.warnings())));
    }

    private static SurveyRecruitment ofOtherAge(Result result, RecruitmentEstimate.OfAge other) {
        List<Warning> warnings = Stream.concat(
                        result.warnings().stream().filter(each -> !AgeDoubts.includes(each)), other.warnings().stream())
                .toList();
        return new SurveyRecruitment(
                result.survey(),
                result.leg(),
                other.age(),
                other.proportion(),
                other.bootstrapStandardError(),
                other.limits(),
                warnings.stream().map(Warning::code).toList(),
                Warning.doubtCodes(warnings));
    }

    boolean isPoorFit() {
        return warnings.contains(RecruitmentWarning.POOR_FIT.code());
    }

    double standardErrorOrZero() {
        return requireNonNullElse(standardError, 0.0);
    }
}
