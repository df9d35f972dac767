package io.krillstream.survey.result;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import io.krillstream.survey.Names;
import io.krillstream.survey.internal.BuiltByName;
import io.krillstream.survey.internal.Json;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * An estimate, or the reason why there is none.
 *
 * @param revision the survey's revision at which this unit's input last changed; 0 outside the services
 * @param estimate the estimator's own record, as JSON
 */
@BuiltByName
public record Result(
        String kind,
        String survey,
        @Nullable String stratum,
        @Nullable String leg,
        Status status,
        @Nullable String reason,
        long revision,
        Stage stage,
        List<Headline> headlines,
        @Nullable JsonNode estimate,
        List<Warning> warnings,
        JsonNode settings,
        Provenance provenance) {

    /** By unit, then by kind. */
    public static final Comparator<Result> ORDER =
            Comparator.comparing(Result::unit).thenComparing(Result::kind);

    public Result {
        Names.check(requireNonNull(kind, "kind"), requireNonNull(survey, "survey"), stratum, leg);
        requireNonNull(status, "status");
        requireNonNull(stage, "stage");
        headlines = List.copyOf(headlines);
        warnings = List.copyOf(warnings);
        estimate = estimate == null || estimate.isNull() ? null : estimate;
    }

    /** What this result is about. */
    public Unit unit() {
        return new Unit(survey, stratum, leg);
    }

    /** The estimate, which must be present, as its model's record. A list that an older release lacked is empty. */
    public <E> E estimateAs(Class<E> type) {
        return Json.readWithEmptyLists(requireNonNull(estimate, "estimate"), type);
    }

    /** The codes of the doubts that bear on the headline of this name. */
    public List<String> doubtsOf(String headline) {
        return Warning.doubtCodes(
                warnings.stream().filter(each -> each.bearsOn(headline)).toList());
    }

    /** Why there is no estimate, or why some of its headlines are withheld. Null if nothing is absent. */
    public @Nullable String whyAbsent() {
        String withheld = headlines.stream()
                .map(Headline::withheld)
                .filter(Objects::nonNull)
                .distinct()
                .collect(Collectors.joining("; "));
        return withheld.isEmpty() ? reason : "withheld: " + withheld;
    }

    /** Its key on a result topic. */
    public String key() {
        return Names.key(kind, survey, stratum, leg);
    }

    /** This result as a failure, with no estimate. */
    public Result failed(String why) {
        return ResultBuilder.builder(this)
                .status(Status.FAILED)
                .reason(why)
                .headlines(List.of())
                .estimate(null)
                .warnings(List.of())
                .build();
    }
}
