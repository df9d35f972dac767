package io.krillstream.survey.internal;

import io.krillstream.survey.internal.OutOfRangeException.Allowed;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Checks on settings, whose messages name the setting. A fixed range that is checked here is also announced. */
public final class Require {
    private static final int MIN_REPLICATES = 20;
    private static final int MAX_REPLICATES = 20_000;

    private Require() {}

    public static void that(boolean holds, String message) {
        if (!holds) {
            throw new IllegalArgumentException(message);
        }
    }

    // Fits make such checks in their inner loops, so a message's numbers are formatted only on failure.
    public static void positive(String name, double value) {
        if (!(value > 0 && Double.isFinite(value))) {
            throw new OutOfRangeException(new Allowed(name, 0, false, Double.POSITIVE_INFINITY), value);
        }
    }

    public static void within(String name, double value, double least, double most) {
        if (!(value >= least && value <= most)) {
            throw new OutOfRangeException(new Allowed(name, least, true, most), value);
        }
    }

    /** For a range that depends on other settings, and so is not announced. */
    public static void compatible(String name, double value, double least, double most) {
        if (!(value >= least && value <= most)) {
            throw new IllegalArgumentException(new Allowed(name, least, true, most).refusal(Words.plain(value)));
        }
    }

    public static void atLeast(String name, int value, int least) {
        within(name, value, least, Double.POSITIVE_INFINITY);
    }

    public static void distinct(String setting, List<String> names) {
        Set<String> seen = new HashSet<>();
        names.forEach(name -> that(seen.add(name), setting + " names " + name + " twice"));
    }

    public static void level(double level) {
        within("level", level, 0.5, 0.999);
    }

    public static void replicates(int replicates) {
        if (replicates != 0 && (replicates < MIN_REPLICATES || replicates > MAX_REPLICATES)) {
            throw new OutOfRangeException(
                    new Allowed("replicates", 0, true, MAX_REPLICATES),
                    "replicates must be 0 (no bootstrap) or from " + MIN_REPLICATES + " to " + MAX_REPLICATES + ", not "
                            + replicates);
        }
    }
}
