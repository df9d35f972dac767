package io.krillstream.cli.terminal;

import io.krillstream.survey.result.Warning;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.List;

/** Results go to {@code out}. Progress and warnings go to {@code err}. */
public record Terminal(PrintWriter out, PrintWriter err, boolean verbose) {
    private static final Duration BETWEEN_TICKS = Duration.ofSeconds(3);

    /** Shows progress every few seconds, and not at all for short work. */
    public final class Ticker {
        private long last = System.nanoTime();

        public void show(String progress) {
            if (System.nanoTime() - last > BETWEEN_TICKS.toNanos()) {
                last = System.nanoTime();
                say(progress);
            }
        }
    }

    public void say(String message) {
        err.println(message);
    }

    public void warn(List<Warning> warnings) {
        warnings.forEach(warning -> say(warning.kind().word() + ": " + warning.message()));
    }

    public Ticker ticker() {
        return new Ticker();
    }
}
