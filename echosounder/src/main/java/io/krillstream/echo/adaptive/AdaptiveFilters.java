package io.krillstream.echo.adaptive;

import io.krillstream.echo.filters.PingFilter;
import io.krillstream.echo.raw.Decoding;
import io.krillstream.echo.raw.Ping;
import io.krillstream.echo.seabed.SeabedTracker;
import io.krillstream.echo.setup.EchoSettings;
import io.krillstream.echo.setup.SeabedLine;
import java.util.stream.IntStream;

/** Puts the default filters in their order. */
public final class AdaptiveFilters {

    private AdaptiveFilters() {}

    /** Noise, weak pings, interference, the seabed, pings that cannot see the depths, and then the echoes to keep. */
    public static PingFilter of(EchoSettings settings, SeabedLine line, int rows, int rowsACell, PingFilter last) {
        int[] roles = IntStream.range(0, Ping.ROLES)
                .filter(role -> Decoding.khzOf(role, settings).isPresent())
                .toArray();
        PingFilter first =
                new SeabedTracker(settings, line, new BlindPings(new EchoMask(settings, rows, rowsACell, last)));
        for (int role : roles) {
            first = new Interference(role, first);
        }
        first = new WeakPings(first);
        for (int role : roles) {
            first = new NoiseFloor(role, rowsACell, first);
        }
        return first;
    }
}
