package io.krillstream.echo.internal.run;

import io.krillstream.echo.internal.calibration.Calibrations;
import io.krillstream.echo.internal.filters.Filters;
import io.krillstream.echo.internal.raw.Decoding;
import io.krillstream.echo.internal.raw.Ping;
import io.krillstream.echo.internal.setup.EchoSettings;
import io.krillstream.echo.internal.setup.LoggedTransect;
import io.krillstream.echo.internal.setup.Notices;
import io.krillstream.echo.internal.setup.SeabedLine;
import io.krillstream.echo.internal.track.Transects;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that is given beside the recordings.
 *
 * @param log null to find the transects from the track, unless there is a {@code transect}
 * @param transect the one that every ping is on
 */
public record EchoSetup(
        EchoSettings settings,
        Calibrations calibrations,
        SeabedLine seabed,
        @Nullable List<LoggedTransect> log,
        @Nullable String transect) {

    public Decoding decoding(Notices notices) {
        return new Decoding(settings, calibrations, Filters.mostDepthM(settings), new Ping.Pool(), notices);
    }

    Transects transects() {
        return log != null
                ? Transects.logged(log)
                : transect != null ? Transects.one(transect) : Transects.fromTrack(settings.track());
    }
}
