package io.krillstream.echo.run;

import io.krillstream.echo.calibration.Calibrations;
import io.krillstream.echo.raw.Decoding;
import io.krillstream.echo.raw.Ping;
import io.krillstream.echo.setup.EchoSettings;
import io.krillstream.echo.setup.Fix;
import io.krillstream.echo.setup.LoggedTransect;
import io.krillstream.echo.setup.Notices;
import io.krillstream.echo.setup.SeabedLine;
import io.krillstream.echo.setup.Ticks;
import io.krillstream.echo.track.StraightLines;
import io.krillstream.echo.track.Transects;
import io.krillstream.survey.Position;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * All that is given beside the recordings.
 *
 * @param log null to find the transects from the track, unless there is a {@code transect}
 * @param transect the one that every ping is on
 * @param track in order of time. It gives the positions that the recordings lack
 * @param everyLine whether crossings and passages count too, where transects are found from the track
 */
public record EchoSetup(
        EchoSettings settings,
        Calibrations calibrations,
        SeabedLine seabed,
        @Nullable List<LoggedTransect> log,
        @Nullable String transect,
        List<Fix> track,
        boolean everyLine) {

    /** With no track table. A least length of transect that is not the default decides alone which lines count. */
    public EchoSetup(
            EchoSettings settings,
            Calibrations calibrations,
            SeabedLine seabed,
            @Nullable List<LoggedTransect> log,
            @Nullable String transect) {
        this(
                settings,
                calibrations,
                seabed,
                log,
                transect,
                List.of(),
                settings.track().leastTransectNmi()
                        != EchoSettings.DEFAULTS.track().leastTransectNmi());
    }

    public EchoSetup withLog(@Nullable List<LoggedTransect> other) {
        return new EchoSetup(settings, calibrations, seabed, other, transect, track, everyLine);
    }

    public EchoSetup withTrack(List<Fix> fixes, boolean lengthDecides) {
        return new EchoSetup(settings, calibrations, seabed, log, transect, fixes, everyLine || lengthDecides);
    }

    public boolean leavesOutCrossings() {
        return log == null && transect == null && !everyLine;
    }

    public Decoding decoding(Notices notices) {
        return new Decoding(settings, calibrations, settings.mostDepthM(), new Ping.Pool(), notices)
                .along(this::positionNear);
    }

    /** A fix of the track within a day, which is near enough to tell what water the ship is in. */
    private Optional<Position> positionNear(long ticks) {
        int found = Collections.binarySearch(track, new Fix(ticks, 0, 0), Comparator.comparingLong(Fix::ticks));
        int next = found < 0 ? -found - 1 : found;
        return track.subList(Math.max(0, next - 1), Math.min(track.size(), next + 1)).stream()
                .filter(fix -> Math.abs(fix.ticks() - ticks) <= Ticks.ofSeconds(86_400))
                .findFirst()
                .map(fix -> new Position(fix.latitude(), fix.longitude()));
    }

    /** @param whole whether the whole track is read in one go, so that its crossings can be judged at the end */
    Transects transects(boolean whole) {
        return log != null
                ? Transects.logged(log)
                : transect != null ? Transects.one(transect) : new StraightLines(settings.track(), whole && !everyLine);
    }
}
