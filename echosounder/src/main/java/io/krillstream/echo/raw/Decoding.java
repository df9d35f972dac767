package io.krillstream.echo.raw;

import io.krillstream.echo.calibration.Calibrations;
import io.krillstream.echo.setup.EchoSettings;
import io.krillstream.echo.setup.Notices;
import java.util.Optional;

/**
 * How files are to be decoded.
 *
 * @param mostRangeM samples beyond this are not worked out
 */
public record Decoding(
        EchoSettings settings, Calibrations calibrations, double mostRangeM, Ping.Pool pool, Notices notices) {

    /** The frequency that a role of {@link Ping} needs, if it is needed. */
    public static Optional<Double> khzOf(int role, EchoSettings settings) {
        return switch (role) {
            case Ping.MAIN -> Optional.of(settings.frequencyKhz());
            case Ping.AT_38 ->
                Optional.ofNullable(settings.windows().at120Less38()).map(any -> 38.0);
            default -> Optional.ofNullable(settings.windows().at200Less120()).map(any -> 200.0);
        };
    }
}
