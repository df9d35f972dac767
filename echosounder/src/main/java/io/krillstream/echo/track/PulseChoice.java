package io.krillstream.echo.track;

import io.krillstream.echo.raw.Ping;
import io.krillstream.echo.setup.Ticks;
import java.util.List;

/**
 * Chooses one pulse where several alternate: the one nearest to CCAMLR's 1.024 ms, and of equals the one with the finer
 * samples. It follows a change of pulse that lasts.
 */
final class PulseChoice {

    private static final double STANDARD_S = 0.001024;
    private static final double SAME = 0.01;
    private static final long RECURS_WITHIN = Ticks.ofSeconds(30);

    private double pulseS;
    private double stepM;
    private long ticks = -1;

    /** Whether an active CW ping has the chosen pulse, given the pings that follow it. */
    boolean takes(Ping ping, List<Ping> later) {
        if (!has(ping, pulseS, stepM)
                && ping.ticks > ticks
                && recurs(pulseS, stepM, ticks, later)
                && !(isBetter(ping) && recurs(ping.pulseS, ping.stepM, ping.ticks, later))) {
            return false;
        }
        pulseS = ping.pulseS;
        stepM = ping.stepM;
        ticks = ping.ticks;
        return true;
    }

    private boolean isBetter(Ping ping) {
        double nearer = Math.abs(pulseS - STANDARD_S) - Math.abs(ping.pulseS - STANDARD_S);
        return Math.abs(nearer) > SAME * STANDARD_S ? nearer > 0 : ping.stepM < stepM;
    }

    private static boolean recurs(double pulseS, double stepM, long since, List<Ping> later) {
        for (int i = 0; i < later.size() && later.get(i).ticks <= since + RECURS_WITHIN; i++) {
            if (!later.get(i).passive && has(later.get(i), pulseS, stepM)) {
                return true;
            }
        }
        return false;
    }

    private static boolean has(Ping ping, double pulseS, double stepM) {
        return ping.first < ping.samples
                && Math.abs(ping.pulseS - pulseS) <= SAME * pulseS
                && Math.abs(ping.stepM - stepM) <= SAME * stepM;
    }
}
