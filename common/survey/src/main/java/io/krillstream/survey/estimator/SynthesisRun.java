package io.krillstream.survey.estimator;

import io.krillstream.statistics.Bootstrap;
import io.krillstream.survey.internal.Json;
import io.krillstream.survey.internal.Release;
import io.krillstream.survey.result.Provenance;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.result.Status;
import io.krillstream.survey.result.Unit;
import io.krillstream.survey.settings.Settings;
import java.util.List;
import java.util.Optional;

/** A synthesis that has taken its inputs from the archive, and can now run without it. */
public final class SynthesisRun<S extends Record, I, E extends Record> {
    private final Synthesis<S, I, E> synthesis;
    private final S section;
    private final long seed;
    private final Optional<I> inputs;

    /** Reads the archive. */
    public SynthesisRun(Synthesis<S, I, E> synthesis, Archive archive, Settings settings) {
        this.synthesis = synthesis;
        this.section = settings.section(synthesis.kind(), synthesis.defaults());
        this.seed = settings.seed();
        this.inputs = synthesis.inputs(archive, section);
    }

    /** The kind of its result. */
    public String kind() {
        return synthesis.kind();
    }

    /** Whether there is anything to give a result about. */
    public boolean hasInputs() {
        return inputs.isPresent();
    }

    /** A digest of everything that the result depends on. */
    public String inputDigest() {
        return Json.digest(inputs.isEmpty() ? List.of() : List.of(inputs.get(), section, seed));
    }

    /** The result, which is {@code withdrawn} if there are no inputs. */
    public Result result(long revision, int threads) {
        Envelope envelope = envelope(revision);
        return inputs.map(given ->
                        envelope.around(() -> synthesis.estimate(given, section, new Bootstrap(seed, threads))))
                .orElseGet(envelope::withdrawn);
    }

    /** The result of a run that had to be given up. */
    public Result failure(long revision, String reason) {
        return envelope(revision).without(Status.FAILED, reason);
    }

    private Envelope envelope(long revision) {
        return new Envelope(
                kind(),
                Unit.ALL_SURVEYS,
                Json.MAPPER.valueToTree(section),
                () -> new Provenance(inputDigest(), seed, Release.VERSION),
                revision);
    }
}
