package io.krillstream.cli.echo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.krillstream.echo.setup.Fix;
import io.krillstream.echo.setup.LoggedTransect;
import io.krillstream.echo.setup.SeabedLine;
import io.krillstream.echo.setup.Ticks;
import io.krillstream.ingest.formats.ReadOptions;
import io.krillstream.survey.internal.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The transect log, the track and the seabed line, as people save them. */
class TimedTablesTest {

    private static final Instant SIX = Instant.parse("2025-01-20T06:00:00Z");
    private static final long HOUR = Ticks.ofSeconds(3600);

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "time,latitude,longitude\n2025-01-20T06:00:00Z,-60.5,-45.25\n2025-01-20 06:05,,\n",
                "Bridge log\n\nDate;Time (UTC);LAT;Long;Speed\n20.01.2025;06:00;-60,5;-45,25;9,8\n;;;;\n",
                "time,lat,N/S,lon,E/W\n2025-01-20 06:00,60.5,S,45.25,W\n",
                "Timestamp\tLatitude\tLongitude\n20 Jan 2025 6:00 AM\t60°30'S\t45°15'W\n"
            })
    void track(String text) throws IOException {
        assertThat(TrackTable.read(file(text), ReadOptions.NONE))
                .containsExactly(new Fix(Ticks.of(SIX), -60.5, -45.25));
    }

    @Test
    void log() throws IOException {
        Path file = file(
                "Leg 2\nTransect;Start;End;Notes\nT1;20/01/2025 06:00;20/01/2025 07:00;ice\nT2;20/01/2025 08:00;;\n");

        assertThat(TransectLog.read(file, ReadOptions.NONE))
                .containsExactly(new LoggedTransect("T1", SIX, SIX.plusSeconds(3600), null));
    }

    @Test
    void ourLineIsInUtc() throws IOException {
        SeabedLine line = SeabedFile.read(
                file("Time;Depth (m)\n2025-01-20 05:00;100,5\n2025-01-20 07:00;101,5\n"), ReadOptions.NONE);

        assertThat(line.depthM(Ticks.of(SIX), 3 * HOUR)).isEqualTo(101);
    }

    @Test
    void echoviewsExportIsInTheSoundersClockAndHasNoDepthWhereItIsBad() throws IOException {
        SeabedLine line = SeabedFile.read(file("""
                Ping_date,Ping_time,Ping_milliseconds,Latitude,Longitude,Position_status,Depth,Line_status
                2025-01-20, 05:59:59, 500.0,-60,-45,1,100,1
                2025-01-20, 06:00:00, 500.0,-60,-45,1,102,3
                2025-01-20, 06:00:02, 0.0,-60,-45,1,20,2
                """), ReadOptions.NONE);

        assertThat(line.depthM(Ticks.of(SIX) + HOUR, HOUR)).isEqualTo(101);
        assertThat(line.depthM(Ticks.of(SIX.plusSeconds(1)), 0)).isNaN();
    }

    @Test
    void lineThatIsCutShortIsRefused() {
        assertThatThrownBy(() -> SeabedFile.read(file("EVBD 3 9\n20\n20250110 0600000000 75 3\n"), ReadOptions.NONE))
                .hasMessageContaining("1 of the 20 points");
    }

    @Test
    void lineThatNoOptionNamesIsNotUsed() throws IOException {
        List<Path> files = List.of(Files.writeString(folder.resolve("surface.evl"), "EVBD 3 9\n0\n"));
        EchoRequest request = new EchoRequest(Json.MAPPER.createObjectNode(), null, null, null, null, ReadOptions.NONE);

        assertThat(request.setup(files).seabed().isGiven()).isFalse();
        assertThat(request.strayLines(files).orElseThrow().message()).contains("surface.evl", "--seabed");
    }

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("table.csv"), text);
    }
}
