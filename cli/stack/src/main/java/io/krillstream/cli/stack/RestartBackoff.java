package io.krillstream.cli.stack;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;

/** When to restart a process. The pause doubles with each early death. */
final class RestartBackoff {
    private static final Duration FIRST_PAUSE = Duration.ofSeconds(1);
    private static final Duration LONGEST_PAUSE = Duration.ofSeconds(30);
    private static final Duration LONG_LIFE = Duration.ofMinutes(2);

    private record Death(int inARow, Duration restartAt) {}

    private final Map<String, Death> deaths = new HashMap<>();

    /** Notes a death, and returns how many in a row that makes. Times count from any fixed moment. */
    int died(String name, Duration now) {
        Death last = deaths.get(name);
        int inARow = last == null || now.minus(last.restartAt()).compareTo(LONG_LIFE) > 0 ? 1 : last.inARow() + 1;
        Duration pause = FIRST_PAUSE.multipliedBy(1L << Math.min(inARow - 1, 10));
        deaths.put(name, new Death(inARow, now.plus(pause.compareTo(LONGEST_PAUSE) < 0 ? pause : LONGEST_PAUSE)));
        return inARow;
    }

    boolean isDue(String name, Duration now) {
        return requireNonNull(deaths.get(name)).restartAt().compareTo(now) <= 0;
    }
}
