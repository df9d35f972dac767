package io.krillstream.echo.raw;

import io.krillstream.echo.calibration.Calibrations;
import io.krillstream.echo.setup.EchoSettings;
import io.krillstream.echo.setup.Notices;
import io.krillstream.survey.Position;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * How files are to be decoded.
 *
 * @param mostRangeM samples beyond this are not worked out
 * @param recordings all that are known, in order. A file's neighbours show what it is too short to show itself
 * @param track the ship's position at about a time, if a table gives it
 */
public record Decoding(
        EchoSettings settings,
        Calibrations calibrations,
        double mostRangeM,
        Ping.Pool pool,
        Notices notices,
        Supplier<List<Path>> recordings,
        LongFunction<Optional<Position>> track) {

    private static final int MAX_NEIGHBOURS = 500;

    public Decoding(
            EchoSettings settings, Calibrations calibrations, double mostRangeM, Ping.Pool pool, Notices notices) {
        this(settings, calibrations, mostRangeM, pool, notices, List::of, ticks -> Optional.empty());
    }

    public Decoding among(Supplier<List<Path>> files) {
        return new Decoding(settings, calibrations, mostRangeM, pool, notices, files, track);
    }

    public Decoding along(LongFunction<Optional<Position>> positions) {
        return new Decoding(settings, calibrations, mostRangeM, pool, notices, recordings, positions);
    }

    /** The recordings before one, the nearest first. */
    List<Path> before(Path path) {
        List<Path> all = recordings.get();
        return IntStream.iterate(all.indexOf(path) - 1, i -> i >= 0, i -> i - 1)
                .limit(MAX_NEIGHBOURS)
                .mapToObj(all::get)
                .toList();
    }

    List<Path> after(Path path) {
        return recordings.get().stream()
                .dropWhile(each -> !each.equals(path))
                .skip(1)
                .limit(MAX_NEIGHBOURS)
                .toList();
    }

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
