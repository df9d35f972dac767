package io.krillstream.survey.estimator;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import io.krillstream.statistics.Bootstrap;
import io.krillstream.survey.Names;
import io.krillstream.survey.internal.CallResult;
import io.krillstream.survey.internal.Json;
import io.krillstream.survey.internal.Release;
import io.krillstream.survey.result.Provenance;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.result.Unit;
import io.krillstream.survey.settings.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * An analysis across surveys that has read its inputs, and can now run without their source. Whatever it throws becomes
 * a {@code failed} result.
 */
public final class SynthesisRun {
    private static final String NO_INPUTS = Json.digest(List.of());

    /** @param finish gives the result, from its envelope and a number of threads */
    private record Prepared(String inputDigest, BiFunction<ResultEnvelope, Integer, Result> finish) {
        static final Prepared WITHDRAWN = new Prepared(NO_INPUTS, (envelope, threads) -> envelope.withdrawn());

        static Prepared failed(String reason, JsonNode inForce, long seed) {
            return new Prepared(
                    Json.digest(List.of("failed", reason, inForce, seed)),
                    (envelope, threads) -> envelope.failed(reason));
        }
    }

    private final String kind;
    private final JsonNode inForce;
    private final long seed;
    private final Prepared prepared;

    private SynthesisRun(String kind, JsonNode inForce, long seed, Prepared prepared) {
        this.kind = kind;
        this.inForce = inForce;
        this.seed = seed;
        this.prepared = prepared;
    }

    /** Reads the inputs from their source. Settings that cannot be used give a {@code failed} result. */
    public static <A, S extends Record, I> SynthesisRun of(
            CrossSurveyAnalysis<A, S, I, ?> analysis, A source, Settings settings) {
        return reading(analysis, section -> analysis.inputs(source, section), settings);
    }

    /** Takes inputs that come from elsewhere, such as a file. */
    public static <I> SynthesisRun ofInputs(CrossSurveyAnalysis<?, ?, I, ?> analysis, I inputs, Settings settings) {
        return reading(analysis, section -> Optional.of(inputs), settings);
    }

    /**
     * All of an estimator's syntheses. If they cannot be listed, a failure of the estimator's own kind reports that,
     * and every earlier result fails with it. If they can, an earlier result that is not among them is withdrawn.
     *
     * @param earlier the input digest of each kind that has a result
     */
    public static List<SynthesisRun> allOf(
            Estimator<?, ?> estimator, Archive archive, Settings settings, Map<String, String> earlier) {
        return ModelCall.of("listing the results across surveys", () -> list(estimator))
                .map(listed -> withWithdrawals(listed, archive, settings, earlier))
                .orElse(reason -> allFailing(estimator, reason, earlier));
    }

    /** A failure of the model's own kind, and one for each earlier result that has not been withdrawn. */
    public static List<SynthesisRun> allFailing(Model model, String reason, Map<String, String> earlier) {
        Set<String> kinds = notWithdrawn(earlier);
        kinds.add(model.kind());
        long seed = Settings.DEFAULTS.seed();
        return kinds.stream()
                .map(kind -> new SynthesisRun(kind, noSettings(), seed, Prepared.failed(reason, noSettings(), seed)))
                .toList();
    }

    /** The kind of its result. */
    public String kind() {
        return kind;
    }

    /** Whether there is anything to give a result about, even if only a failure. */
    public boolean hasInputs() {
        return !inputDigest().equals(NO_INPUTS);
    }

    /** A digest of everything that the result depends on. */
    public String inputDigest() {
        return prepared.inputDigest();
    }

    /** The result, which is {@code withdrawn} if there are no inputs. */
    public Result result(long revision, int threads) {
        return prepared.finish().apply(envelope(revision), threads);
    }

    /** The result of a run that had to be given up. */
    public Result failure(long revision, String reason) {
        return envelope(revision).failed(reason);
    }

    private static List<SynthesisRun> withWithdrawals(
            List<Synthesis<?, ?, ?>> listed, Archive archive, Settings settings, Map<String, String> earlier) {
        List<SynthesisRun> all = new ArrayList<>();
        Set<String> unlisted = notWithdrawn(earlier);
        for (Synthesis<?, ?, ?> synthesis : listed) {
            all.add(of(synthesis, archive, settings));
            unlisted.remove(synthesis.kind());
        }
        unlisted.forEach(kind -> all.add(new SynthesisRun(kind, noSettings(), settings.seed(), Prepared.WITHDRAWN)));
        return all;
    }

    private static Set<String> notWithdrawn(Map<String, String> earlier) {
        Set<String> kinds = new TreeSet<>(earlier.keySet());
        kinds.removeIf(kind -> NO_INPUTS.equals(earlier.get(kind)));
        return kinds;
    }

    private static JsonNode noSettings() {
        return Json.MAPPER.createObjectNode();
    }

    private static List<Synthesis<?, ?, ?>> list(Estimator<?, ?> estimator) {
        List<Synthesis<?, ?, ?>> syntheses = List.copyOf(estimator.syntheses());
        syntheses.forEach(synthesis -> Names.check(requireNonNull(synthesis.kind(), "the kind of a synthesis")));
        return syntheses;
    }

    private static <S extends Record, I> SynthesisRun reading(
            CrossSurveyAnalysis<?, S, I, ?> analysis, Function<S, Optional<I>> reader, Settings settings) {
        long seed = settings.seed();
        JsonNode inForce = ResultEnvelope.inForce(settings, analysis.kind(), analysis::defaults);
        CallResult<Prepared> prepared = ModelCall.of("gathering the inputs", () -> {
            S section = settings.section(analysis.kind(), analysis.defaults());
            return reader.apply(section)
                    .map(inputs -> prepare(analysis, inputs, section, seed))
                    .orElse(Prepared.WITHDRAWN);
        });
        return new SynthesisRun(
                analysis.kind(), inForce, seed, prepared.orElse(reason -> Prepared.failed(reason, inForce, seed)));
    }

    private static <S extends Record, I> Prepared prepare(
            CrossSurveyAnalysis<?, S, I, ?> analysis, I inputs, S section, long seed) {
        return new Prepared(
                Json.digest(List.of(inputs, section, seed)),
                (envelope, threads) ->
                        envelope.around(() -> analysis.estimate(inputs, section, new Bootstrap(seed, threads))));
    }

    private ResultEnvelope envelope(long revision) {
        return new ResultEnvelope(
                kind, Unit.ALL_SURVEYS, inForce, () -> new Provenance(inputDigest(), seed, Release.VERSION), revision);
    }
}
