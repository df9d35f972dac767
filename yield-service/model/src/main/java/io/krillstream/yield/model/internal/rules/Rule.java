package io.krillstream.yield.model.internal.rules;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.IntStream;

/**
 * The runs that fail one rule. A run that fails at one γ fails at every higher one, so each keeps the bracket of its
 * own limit.
 */
final class Rule {

    /** A rule that holds even here never binds, as when the nets catch nothing or Fmax is low. */
    static final double MAX_GAMMA = 2;

    private static final double CLOSE = 1e-6;

    private final double[] passesAt;
    private final double[] failsAt;

    Rule(int runs) {
        passesAt = new double[runs];
        failsAt = new double[runs];
        Arrays.fill(passesAt, -1);
        Arrays.fill(failsAt, Double.POSITIVE_INFINITY);
    }

    void record(int run, double gamma, boolean fails) {
        if (gamma > passesAt[run] && gamma < failsAt[run]) {
            (fails ? failsAt : passesAt)[run] = gamma;
        }
    }

    /**
     * The greatest γ at which at most this share of the runs fails. Empty if more do with no fishing.
     *
     * @param project projects some runs at a γ, and records how they fare
     */
    Optional<Double> limit(double share, ObjDoubleConsumer<int[]> project) {
        long allowed = (long) Math.floor(share * failsAt.length + 1e-9);
        if (failing(0, project) > allowed) {
            return Optional.empty();
        }
        double low = 0;
        double high = MAX_GAMMA / 32;
        for (; failing(high, project) <= allowed; high *= 2) {
            if (high >= MAX_GAMMA) {
                return Optional.of(MAX_GAMMA);
            }
            low = high;
        }
        while (high - low > CLOSE) {
            double middle = (low + high) / 2;
            if (failing(middle, project) > allowed) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return Optional.of(low);
    }

    private long failing(double gamma, ObjDoubleConsumer<int[]> project) {
        project.accept(
                IntStream.range(0, failsAt.length)
                        .filter(run -> gamma > passesAt[run] && gamma < failsAt[run])
                        .toArray(),
                gamma);
        return Arrays.stream(failsAt).filter(limit -> limit <= gamma).count();
    }
}
