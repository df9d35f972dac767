package io.krillstream.cli.echo;

import io.krillstream.echo.raw.Recording;
import io.krillstream.echo.setup.SeabedLine;
import io.krillstream.ingest.formats.ReadOptions;
import io.krillstream.ingest.formats.internal.text.TextDecoder;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;

/** Reads a seabed line: an .evl file, Echoview's export of a line as a table, or a table of time and depth. */
final class SeabedFile {

    private static final String DEPTH = "(seabed|bottom)?depth(m|metres|meters)?";
    private static final String STATUS = "linestatus";
    private static final int GOOD = 3;

    private SeabedFile() {}

    static SeabedLine read(Path file, ReadOptions options) throws IOException {
        if (TextDecoder.start(file, 16).contains("EVBD")) {
            try (BufferedReader text = TextDecoder.of(file).open(file)) {
                return SeabedLine.parse(Recording.nameOf(file), text.lines());
            }
        }
        SeabedLine.Builder points = new SeabedLine.Builder();
        AtomicBoolean bySounder = new AtomicBoolean();
        TimedTable.read(
                file,
                options,
                List.of(TimedTable.TIME, DEPTH),
                "time and depth_m, or must be an Echoview line",
                row -> {
                    bySounder.set(row.has("pingtime") && row.has(STATUS));
                    points.add(
                            row.place(),
                            row.time(TimedTable.TIME),
                            row.number(DEPTH),
                            row.has(STATUS) ? (int) row.number(STATUS) : GOOD);
                });
        return points.build(Recording.nameOf(file), bySounder.get());
    }
}
