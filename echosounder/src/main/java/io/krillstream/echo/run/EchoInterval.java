package io.krillstream.echo.run;

import io.krillstream.survey.Position;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The backscatter of krill along one part of a transect.
 *
 * @param end the time of its last ping
 * @param position at its first
 * @param otherNasc that of the procedure that was not chosen, where the two differ by over a tenth
 * @param doubts the codes of the warnings about it
 * @param origin reading from this time on gives it again, and every later one
 */
public record EchoInterval(
        String transect,
        @Nullable String stratum,
        Instant start,
        Instant end,
        Position position,
        double distanceNmi,
        double nasc,
        @Nullable Double otherNasc,
        String calibration,
        List<String> doubts,
        Instant origin) {}
