package io.krillstream.messaging.fit.workers;

import io.krillstream.survey.internal.CallResult;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.result.Status;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.inject.Singleton;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.IntFunction;
import org.jboss.logging.Logger;

/** Runs a fit within its time limit, so that the units behind it are not held up. It times fits and logs failures. */
@Singleton
record FitRunner(FitConfig config, MeterRegistry metrics) {
    private static final Logger LOG = Logger.getLogger(FitRunner.class);

    /**
     * Runs one fit.
     *
     * @param key names the result in the log
     * @param fit gives the result, from a number of threads
     * @return the result, or the reason why the fit had to be given up
     */
    CallResult<Result> run(String key, IntFunction<Result> fit) {
        int threads = config.threads().orElse(Runtime.getRuntime().availableProcessors());
        long started = System.nanoTime();
        CallResult<Result> outcome = withinTimeLimit(() -> fit.apply(threads));
        Status status = outcome.map(Result::status).orElse(reason -> Status.FAILED);
        metrics.timer("krill.fits", "status", status.name().toLowerCase(Locale.ROOT))
                .record(System.nanoTime() - started, TimeUnit.NANOSECONDS);
        if (status == Status.FAILED) {
            LOG.errorf(
                    "%s: %s",
                    key, outcome.map(result -> String.valueOf(result.reason())).orElse(reason -> reason));
        }
        return outcome;
    }

    /** The fit has a thread of its own, because one that ignores the interruption must not hold a pooled thread. */
    private CallResult<Result> withinTimeLimit(Callable<Result> fit) {
        FutureTask<Result> task = new FutureTask<>(fit);
        Thread thread = new Thread(task, "fit");
        thread.setDaemon(true);
        thread.start();
        try {
            return new CallResult.Returned<>(task.get(config.timeLimit().toMillis(), TimeUnit.MILLISECONDS));
        } catch (TimeoutException e) {
            return new CallResult.Failed<>(
                    "the fit overran its time limit of " + config.timeLimit().toSeconds()
                            + " s. Use fewer replicates or starts, or raise krill.fit.time-limit and rebuild");
        } catch (ExecutionException e) {
            return new CallResult.Failed<>("the fit failed: " + e.getCause());
        } catch (InterruptedException stopping) {
            // The request has not been acknowledged, so it comes again after the restart.
            Thread.currentThread().interrupt();
            throw new IllegalStateException("stopped during a fit", stopping);
        } finally {
            task.cancel(true);
        }
    }
}
