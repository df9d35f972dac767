package io.krillstream.echo.run;

import io.krillstream.echo.setup.Fix;
import io.krillstream.echo.setup.RecordingWarning;
import io.krillstream.echo.setup.Ticks;
import io.krillstream.echo.track.Motion;
import io.krillstream.survey.result.Warning;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Notes how far the sounder's clock was off, and whether any ping had a position or met the seabed line. */
final class Coverage {

    private final EchoSetup setup;
    private long firstTicks = -1;
    private long firstOffset;
    private long minOffset = Long.MAX_VALUE;
    private long maxOffset = Long.MIN_VALUE;
    private boolean placed;
    private boolean lineMet;

    Coverage(EchoSetup setup) {
        this.setup = setup;
    }

    void add(long ticks, Motion motion) {
        if (firstTicks < 0) {
            firstTicks = ticks;
            firstOffset = motion.clockOffset;
        }
        if (motion.known) {
            placed = true;
            minOffset = Math.min(minOffset, motion.clockOffset);
            maxOffset = Math.max(maxOffset, motion.clockOffset);
        }
        lineMet = lineMet || !Double.isNaN(setup.seabed().depthM(ticks, motion.clockOffset));
    }

    Optional<Warning> clock() {
        return !placed || (minOffset == 0 && maxOffset == 0)
                ? Optional.empty()
                : Optional.of(RecordingWarning.CLOCK_CORRECTED.warning("the sounder's clock was "
                        + (maxOffset - minOffset < Ticks.A_SECOND ? "" : "from " + inWords(minOffset) + " to ")
                        + inWords(maxOffset) + " by the GPS. All times are corrected to UTC"));
    }

    Optional<String> unmetLine() {
        return firstTicks >= 0 && setup.seabed().isGiven() && !lineMet
                ? Optional.of(setup.seabed().whyUnmet(firstTicks, firstOffset))
                : Optional.empty();
    }

    /** Why no ping has a position, if the recordings have no fixes and the track does not help. */
    Optional<String> unplaced(long fixes) {
        List<Fix> track = setup.track();
        if (firstTicks < 0 || placed || fixes > 0) {
            return Optional.empty();
        }
        return Optional.of("the recordings have no GPS positions"
                + (track.isEmpty()
                        ? ". Give a table of time, latitude and longitude with --track FILE"
                        : ". Their pings begin at " + Ticks.instant(firstTicks) + ", but the track runs from "
                                + Ticks.instant(track.get(0).ticks()) + " to "
                                + Ticks.instant(track.get(track.size() - 1).ticks())
                                + ", and needs a fix every 30 minutes"));
    }

    private static String inWords(long offset) {
        long seconds = Math.round((double) Math.abs(offset) / Ticks.A_SECOND);
        return seconds == 0
                ? "right"
                : (seconds < 86_400 ? "" : seconds / 86_400 + " d ")
                        + String.format(
                                Locale.ROOT, "%d:%02d:%02d", seconds / 3600 % 24, seconds / 60 % 60, seconds % 60)
                        + (offset > 0 ? " behind" : " ahead");
    }
}
