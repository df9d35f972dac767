package io.krillstream.survey.internal;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Checks on settings, whose messages name the setting. */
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
            throw new IllegalArgumentException(name + " must be above zero, not " + Words.plain(value));
        }
    }

    public static void within(String name, double value, double least, double most) {
        if (!(value >= least && value <= most)) {
            throw new IllegalArgumentException(name + " must be from " + Words.plain(least) + " to " + Words.plain(most)
                    + ", not " + Words.plain(value));
        }
    }

    public static void atLeast(String name, int value, int least) {
        that(value >= least, name + " must be at least " + least + ", not " + value);
    }

    public static void distinct(String setting, List<String> names) {
        Set<String> seen = new HashSet<>();
        names.forEach(name -> that(seen.add(name), setting + " names " + name + " twice"));
    }

    public static void level(double level) {
        within("level", level, 0.5, 0.999);
    }

    public static void replicates(int replicates) {
        that(
                replicates == 0 || (replicates >= MIN_REPLICATES && replicates <= MAX_REPLICATES),
                "replicates must be 0 (no bootstrap) or from " + MIN_REPLICATES + " to " + MAX_REPLICATES + ", not "
                        + replicates);
    }
}
