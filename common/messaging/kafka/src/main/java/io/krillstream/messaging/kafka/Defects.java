package io.krillstream.messaging.kafka;

import io.krillstream.survey.internal.CallResult;
import java.util.Optional;
import java.util.function.Supplier;
import org.jboss.logging.Logger;

/** Keeps a bug in one piece of work from stopping the work behind it. */
public final class Defects {
    private static final Logger LOG = Logger.getLogger(Defects.class);

    private Defects() {}

    /**
     * Does work that outlasts outages by itself. Whatever it throws is therefore a defect, which is logged and returned
     * as a reason in one line. Only a failure that means that this process is stopping is thrown on.
     *
     * @param task what the work does, as the subject of "failed"
     */
    public static <T> CallResult<T> contain(String task, Supplier<T> work) {
        try {
            return new CallResult.Returned<>(work.get());
        } catch (RuntimeException | StackOverflowError | AssertionError | LinkageError failure) {
            if (Outages.isStopping(failure)) {
                throw failure;
            }
            LOG.error(task + " failed", failure);
            return new CallResult.Failed<>(task + " failed: " + summary(failure));
        }
    }

    /** The same, for work that has no value. Returns the reason if it failed. */
    public static Optional<String> failureOf(String task, Runnable work) {
        return contain(task, () -> {
                    work.run();
                    return true;
                })
                .failure();
    }

    /** The first line of the root cause. The rest may quote statements and rows, which belong only in the log. */
    private static String summary(Throwable failure) {
        Throwable root = failure;
        while (root.getCause() != null) {
            root = root.getCause();
        }
        return root.toString().lines().findFirst().orElse("");
    }
}
