package io.krillstream.survey.estimator;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import io.krillstream.survey.advice.AdviceSettings;
import io.krillstream.survey.advice.Advisor;
import io.krillstream.survey.advice.SamplingAdvice;
import io.krillstream.survey.advice.internal.AdviceKind;
import io.krillstream.survey.advice.internal.AdviceWords;
import io.krillstream.survey.advice.internal.EstimateAdvice;
import io.krillstream.survey.internal.Json;
import io.krillstream.survey.internal.Release;
import io.krillstream.survey.result.Provenance;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.result.SharedWarning;
import io.krillstream.survey.result.Status;
import io.krillstream.survey.result.Unit;
import io.krillstream.survey.result.Warning;
import io.krillstream.survey.season.LegOrder;
import io.krillstream.survey.settings.Settings;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * Makes an estimator's advice for one survey, from the results of all its units. Whatever the advisor throws becomes a
 * {@code failed} result.
 */
public final class AdviceRun {
    private AdviceRun() {}

    /** Whether the estimator gives advice. False if asking it throws. */
    public static boolean isGivenBy(Estimator<?, ?> estimator) {
        return ModelCall.of("finding the advisor", () -> estimator.advisor().isPresent())
                .orElse(reason -> false);
    }

    /**
     * The advice. Its revision is the newest of the results', so it changes only when one of them does.
     *
     * @param all the results of one survey, withdrawn ones included; at least one
     */
    public static Result of(Estimator<?, ?> estimator, List<Result> all) {
        List<Result> results = all.stream()
                .filter(result -> result.status() != Status.WITHDRAWN)
                .sorted(Result.ORDER)
                .toList();
        Result any = results.isEmpty() ? all.get(0) : results.get(0);
        JsonNode inForce = any.settings().has("advice")
                ? any.settings().path("advice")
                : Json.MAPPER.valueToTree(AdviceSettings.DEFAULTS);
        String digest = Json.digest(results.stream()
                .map(result -> List.of(result.provenance().inputDigest(), result.status()))
                .toList());
        ResultEnvelope envelope = new ResultEnvelope(
                AdviceKind.of(estimator.kind()),
                new Unit(any.survey(), null, null),
                inForce,
                () -> new Provenance(digest, any.provenance().seed(), Release.VERSION),
                all.stream().mapToLong(Result::revision).max().orElseThrow());
        return results.isEmpty()
                ? envelope.withdrawn()
                : envelope.around(() -> advise(estimator.advisor().orElseThrow(), results, inForce));
    }

    /** The failed advice of a survey whose results cannot be read. */
    public static Result failure(Estimator<?, ?> estimator, String survey, long revision, String reason) {
        Provenance provenance =
                new Provenance(Json.digest(List.of("failed", reason)), Settings.DEFAULTS.seed(), Release.VERSION);
        return new ResultEnvelope(
                        AdviceKind.of(estimator.kind()),
                        new Unit(survey, null, null),
                        Json.MAPPER.createObjectNode(),
                        () -> provenance,
                        revision)
                .failed(reason);
    }

    private static Outcome<SamplingAdvice> advise(Advisor advisor, List<Result> results, JsonNode inForce) {
        List<SamplingAdvice.Waiting> waiting = results.stream()
                .filter(result -> result.estimate() == null)
                .map(result ->
                        new SamplingAdvice.Waiting(result.stratum(), result.leg(), String.valueOf(result.reason())))
                .toList();
        if (waiting.size() == results.size()) {
            return new Outcome.NotEstimable<>(
                    "there is no estimate yet: " + waiting.get(0).reason());
        }
        AdviceSettings settings = Json.read(inForce, AdviceSettings.class);
        List<SamplingAdvice.ForEstimate> estimates = results.stream()
                .filter(result -> result.estimate() != null)
                .flatMap(result -> advisor
                        .errorOf(result)
                        .filter(error -> !error.sources().isEmpty())
                        .map(error -> EstimateAdvice.of(result.unit(), error, settings))
                        .stream())
                .sorted(chiefFirst(results))
                .toList();
        if (estimates.isEmpty()) {
            return new Outcome.NotEstimable<>("advice needs a bootstrap, and for an acoustic estimate also transects");
        }
        SamplingAdvice.ForEstimate chief = estimates.get(0);
        AdviceWords words = new AdviceWords(chief, settings);
        return new Outcome.Estimated<>(
                new SamplingAdvice(words.sentence(), settings.targetCv(), settings.samples(), estimates, waiting),
                words.headlines(),
                doubts(chief, results));
    }

    /** The headlines are of the chief estimate, so a doubt about another bears only on the list of them all. */
    /** The whole survey before its strata, and the latest leg, which is the one that a ship can still add to. */
    private static Comparator<SamplingAdvice.ForEstimate> chiefFirst(List<Result> results) {
        List<String> names = results.stream()
                .map(Result::leg)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        List<String> legs = LegOrder.orByName(names, leg -> Optional.empty());
        return Comparator.comparing((SamplingAdvice.ForEstimate each) -> each.stratum() != null)
                .thenComparing(each -> -legs.indexOf(requireNonNullElse(each.leg(), "")))
                .thenComparing(Comparator.comparingDouble(AdviceRun::gain).reversed());
    }

    private static List<Warning> doubts(SamplingAdvice.ForEstimate chief, List<Result> results) {
        List<Warning> doubts = new ArrayList<>();
        for (Result result : results) {
            String codes = String.join(", ", Warning.doubtCodes(result.warnings()));
            boolean isChief = result.unit().equals(new Unit(result.survey(), chief.stratum(), chief.leg()));
            if (!codes.isEmpty()) {
                Warning doubt = SharedWarning.ESTIMATE_IN_DOUBT.warning(
                        "the estimate is in doubt (" + codes + "), and a small CV would not end that doubt");
                doubts.add(isChief ? doubt : doubt.prefixed(place(result)).about("estimates"));
            }
        }
        return doubts;
    }

    private static String place(Result result) {
        return "for " + requireNonNullElse(result.stratum(), "the whole survey")
                + (result.leg() == null ? "" : " on leg " + result.leg()) + ", ";
    }

    /** The fall in standard error from the best one sample. It is infinite where a place has too few samples. */
    private static double gain(SamplingAdvice.ForEstimate advice) {
        Double after = advice.places().get(0).cvWithOneMore();
        return advice.cv() == null || after == null
                ? Double.POSITIVE_INFINITY
                : (advice.cv() - after) * Math.abs(advice.value());
    }
}
