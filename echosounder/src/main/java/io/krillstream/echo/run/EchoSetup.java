package io.krillstream.echo.run;

import io.krillstream.echo.calibration.Calibrations;
import io.krillstream.echo.filters.Filters;
import io.krillstream.echo.raw.Decoding;
import io.krillstream.echo.raw.Ping;
import io.krillstream.echo.setup.EchoSettings;
import io.krillstream.echo.setup.LoggedTransect;
import io.krillstream.echo.setup.Notices;
import io.krillstream.echo.setup.SeabedLine;
import io.krillstream.echo.track.Transects;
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
