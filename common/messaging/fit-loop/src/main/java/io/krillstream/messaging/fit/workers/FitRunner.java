package io.krillstream.messaging.fit.workers;

import io.krillstream.survey.result.Result;
import io.krillstream.survey.result.Status;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.jboss.logging.Logger;

/** Runs a fit within its time limit, and makes it known to operators. */
record FitRunner(TimeLimit limit, MeterRegistry metrics) {
    private static final Logger LOG = Logger.getLogger(FitRunner.class);

    /** @param failure the result to give instead, from the reason */
    Result run(Callable<Result> fit, Function<String, Result> failure) {
        long started = System.nanoTime();
        Result result = limit.run(fit, failure);
        metrics.timer("krill.fits", "status", result.status().name().toLowerCase(Locale.ROOT))
                .record(System.nanoTime() - started, TimeUnit.NANOSECONDS);
        if (result.status() == Status.FAILED) {
            LOG.errorf("%s: %s", result.key(), result.reason());
        }
        return result;
    }
}
