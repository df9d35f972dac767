package io.krillstream.cli.stack;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;

/**
 * Runs another main class until standard input closes. The pipe closes however the parent ends, even by SIGKILL, so
 * no process is left behind.
 */
public final class ParentWatchdog {
    /** A property, which says that Java will write a class archive as it ends. */
    static final String RECORDED = "krill.classes-recorded";

    static final long GRACE_SECONDS = 20;
    static final long SECONDS_TO_WRITE_CLASSES = 100;

    private ParentWatchdog() {}

    /** Takes the main class, then its arguments. */
    public static void main(String[] args) throws ReflectiveOperationException {
        daemon(ParentWatchdog::follow);
        Runtime.getRuntime().addShutdownHook(new Thread(() -> daemon(ParentWatchdog::haltLater)));
        try {
            Class.forName(args[0]).getMethod("main", String[].class).invoke(null, (Object)
                    Arrays.copyOfRange(args, 1, args.length));
        } catch (java.lang.reflect.InvocationTargetException e) {
            System.getLogger(args[0]).log(System.Logger.Level.ERROR, "Could not start", e.getCause());
            System.exit(1);
        }
    }

    private static void follow() {
        try {
            System.in.transferTo(OutputStream.nullOutputStream());
            System.exit(0);
        } catch (IOException broken) {
            System.exit(1);
        }
    }

    private static void haltLater() {
        try {
            Thread.sleep(1000 * (GRACE_SECONDS + (Boolean.getBoolean(RECORDED) ? SECONDS_TO_WRITE_CLASSES : 0)));
            Runtime.getRuntime().halt(1);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static void daemon(Runnable task) {
        Thread thread = new Thread(task, "tether");
        thread.setDaemon(true);
        thread.start();
    }
}
