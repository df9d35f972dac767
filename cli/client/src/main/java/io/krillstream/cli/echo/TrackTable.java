package io.krillstream.cli.echo;

import io.krillstream.echo.setup.Fix;
import io.krillstream.echo.setup.Ticks;
import io.krillstream.ingest.formats.ReadOptions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Reads a table of time, latitude and longitude. A row with no position is passed over. */
final class TrackTable {

    private static final String LATITUDE = "(gps)?lat(itude)?(dd|deg(rees)?)?(n|north)?";
    private static final String LONGITUDE = "(gps)?(lon|long|lng|longitude)(dd|deg(rees)?)?(e|east)?";

    // One fix in each such time is kept, so that a month at one a second fits in memory.
    private static final long STEP = Ticks.ofSeconds(10);

    private TrackTable() {}

    static List<Fix> read(Path file, ReadOptions options) throws IOException {
        Map<Long, Fix> fixes = new TreeMap<>();
        TimedTable.read(
                file, options, List.of(TimedTable.TIME, LATITUDE, LONGITUDE), "time, latitude and longitude", row -> {
                    double latitude = row.degrees(LATITUDE, "NS");
                    double longitude = row.degrees(LONGITUDE, "EW");
                    if (Math.abs(latitude) > 90 || Math.abs(longitude) > 360) {
                        throw row.refusal(Math.abs(latitude) > 90 ? LATITUDE : LONGITUDE, "is not in degrees");
                    }
                    if (!Double.isNaN(latitude + longitude) && (latitude != 0 || longitude != 0)) {
                        long ticks = Ticks.of(row.time(TimedTable.TIME));
                        fixes.putIfAbsent(ticks / STEP, new Fix(ticks, latitude, Math.IEEEremainder(longitude, 360)));
                    }
                });
        return List.copyOf(fixes.values());
    }
}
