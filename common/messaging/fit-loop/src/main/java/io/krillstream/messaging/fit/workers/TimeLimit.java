package io.krillstream.messaging.fit.workers;

import io.krillstream.survey.result.Result;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;

/** Gives up on a fit that runs too long, so that the units behind it are not held up. */
record TimeLimit(Duration limit) {
    /** @param failure the result to give instead, from the reason */
    Result run(Callable<Result> fit, Function<String, Result> failure) {
        FutureTask<Result> task = new FutureTask<>(fit);
        Thread thread = new Thread(task, "fit");
        thread.setDaemon(true);
        thread.start();
        try {
            return task.get(limit.toMillis(), TimeUnit.MILLISECONDS);
        } catch (TimeoutException e) {
            return failure.apply("the fit overran its time limit of " + limit.toSeconds()
                    + " s. Use fewer replicates or starts, or raise krill.fit.time-limit and rebuild");
        } catch (ExecutionException e) {
            return failure.apply("the fit failed: " + e.getCause());
        } catch (InterruptedException stopping) {
            // The request has not been acknowledged, so it comes again after the restart.
            Thread.currentThread().interrupt();
            throw new IllegalStateException("stopped during a fit", stopping);
        } finally {
            task.cancel(true);
        }
    }
}
