package io.krillstream.messaging.kafka;

import java.util.function.Consumer;
import org.jboss.logging.Logger;

/** Keeps a bug in one piece of work from stopping the work behind it. */
public final class Defects {
    private static final Logger LOG = Logger.getLogger(Defects.class);

    private Defects() {}

    /**
     * Does work that outlasts outages by itself, so that what it throws is a defect, unless this process is stopping.
     *
     * @param task what the work does, as the subject of "failed"
     * @param instead what to do after a defect, given the reason in one line
     */
    public static void contain(String task, Runnable work, Consumer<String> instead) {
        try {
            work.run();
        } catch (RuntimeException | StackOverflowError | AssertionError | LinkageError failure) {
            if (Outages.isStopping(failure)) {
                throw failure;
            }
            LOG.error(task + " failed", failure);
            instead.accept(task + " failed: " + summary(failure));
        }
    }

    /** The outer messages and the further lines quote statements and rows, which belong only in the log. */
    private static String summary(Throwable failure) {
        Throwable root = failure;
        while (root.getCause() != null) {
            root = root.getCause();
        }
        return root.toString().lines().findFirst().orElse("");
    }
}
