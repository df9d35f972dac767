package io.krillstream.exchange.event;

import io.krillstream.survey.advice.internal.AdviceKind;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.result.ResultBuilder;
import io.krillstream.survey.result.SharedWarning;
import io.krillstream.survey.result.Unit;
import io.krillstream.survey.result.Warning;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The version that an estimator's results should have.
 *
 * @param renewing whether it is fitting another version's results again
 * @param acrossSurveys the kinds of its results across surveys
 */
public record EstimatorVersion(String estimator, String version, boolean renewing, List<String> acrossSurveys) {
    private static final Warning OUTDATED = SharedWarning.OUTDATED.warning(
            "it rests on an earlier version of Krillstream, and may change. Wait for its new fit before you quote it");

    public EstimatorVersion {
        acrossSurveys = List.copyOf(acrossSurveys);
    }

    /**
     * The keys of the results that another version made, or that rest on such results.
     *
     * @param results all those of one or more surveys
     */
    public static Set<String> outdated(List<EstimatorVersion> versions, List<Result> results) {
        return versions.stream()
                .flatMap(each -> each.outdated(results))
                .map(Result::key)
                .collect(Collectors.toSet());
    }

    /** The results, with the doubt {@code outdated} on those that have one of these keys. */
    public static List<Result> withDoubt(List<Result> results, Set<String> outdated) {
        return results.stream()
                .map(result -> outdated.contains(result.key())
                        ? ResultBuilder.builder(result)
                                .warnings(Stream.concat(Stream.of(OUTDATED), result.warnings().stream())
                                        .toList())
                                .build()
                        : result)
                .toList();
    }

    private Stream<Result> outdated(List<Result> results) {
        Set<String> surveysBehind = results.stream()
                .filter(result -> result.kind().equals(estimator) && isOfAnotherVersion(result))
                .map(Result::survey)
                .collect(Collectors.toSet());
        return results.stream().filter(result -> {
            if (result.unit().equals(Unit.ALL_SURVEYS)) {
                return acrossSurveys.contains(result.kind()) && (renewing || isOfAnotherVersion(result));
            }
            if (result.kind().equals(AdviceKind.of(estimator))) {
                return surveysBehind.contains(result.survey()) || isOfAnotherVersion(result);
            }
            return result.kind().equals(estimator) && isOfAnotherVersion(result);
        });
    }

    private boolean isOfAnotherVersion(Result result) {
        return !result.provenance().version().equals(version);
    }
}
