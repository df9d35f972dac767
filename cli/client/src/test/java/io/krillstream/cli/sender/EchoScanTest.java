package io.krillstream.cli.sender;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.krillstream.cli.echo.EchoRequest;
import io.krillstream.echo.run.RecordingBatch;
import io.krillstream.echo.setup.Notices;
import io.krillstream.echo.setup.Ticks;
import io.krillstream.echo.simulated.RawBytes;
import io.krillstream.echo.simulated.SimulatedCruise;
import io.krillstream.ingest.formats.ReadOptions;
import io.krillstream.survey.AcousticInterval;
import io.krillstream.survey.Position;
import io.krillstream.survey.internal.Json;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The sender is started anew for each recording of a mile, and must end with the intervals of one batch run. */
class EchoScanTest {

    private static final double[] LAYER = IntStream.range(0, 1320)
            .mapToDouble(i -> i > 130 && i < 180 ? -55 : -120)
            .toArray();

    private final List<Path> files = new ArrayList<>();
    private final StringBuilder track = new StringBuilder("time,latitude,longitude\n");
    private WatchedFolder folder;
    private Position place = new Position(-60, -45);
    private long ticks = Ticks.of(SimulatedCruise.START);
    private long clockAhead;
    private boolean gps = true;

    @BeforeEach
    void open(@TempDir Path path) {
        folder = new WatchedFolder(path);
        folder.options = ReadOptions.NONE.with("survey", "S").with("stratum", "A");
    }

    /** The first line is withheld as a crossing of the passage, until the second shows the pattern. */
    @ParameterizedTest
    @ValueSource(ints = {0, 13, -3})
    void crossingsAndPassagesAreWithheldOrWithdrawn(int clockAheadH) throws Exception {
        clockAhead = Ticks.ofSeconds(3600.0 * clockAheadH);
        sail(8, 60);
        assertThat(transects()).hasSize(1);
        sail(3, 180);
        sail(2, 90);
        clockAhead = 0;
        sail(3, 0);
        sail(2, 90);

        assertThat(transects()).hasSize(2);
        assertThat(folder.withdrawn).isNotEmpty();
        assertAsBatch();
        folder.batches.clear();
        folder.send();
        assertThat(folder.batches).isEmpty();
    }

    @Test
    void trackTableMayLagTheRecordings() throws Exception {
        gps = false;
        folder.track = folder.path.resolve("track.csv");
        for (int i = 0; i < 4; i++) {
            folder.write("track.csv", track.toString());
            sail(1, 0);
        }
        folder.write("track.csv", track.toString()).send();

        assertThat(folder.ashore).hasSize(4);
        assertAsBatch();
    }

    /** An earlier release is played by GPS sentences that hold no time, and a spool without the newer fields. */
    @ParameterizedTest
    @ValueSource(ints = {3, -3})
    void spoolInTheSoundersClockIsPutIntoUtc(int clockAheadH) throws Exception {
        clockAhead = Ticks.ofSeconds(3600.0 * clockAheadH);
        List<byte[]> timed = new ArrayList<>();
        for (int i = 0; i < 3; i++) {
            timed.add(mile(0));
            String text = new String(timed.get(i), ISO_8859_1).replaceAll("GGA,\\d{6}", "GGA,000000");
            files.add(Files.write(folder.path.resolve(i + ".raw"), text.getBytes(ISO_8859_1)));
        }
        folder.send();
        Path state = folder.path.resolve(".spool/echoes.json");
        ObjectNode old = Json.read(Files.readString(state), ObjectNode.class).without("track");
        old.withObjectProperty("read").remove("offsets");
        Files.writeString(state, Json.write(old));
        for (int i = 0; i < 3; i++) {
            Files.write(files.get(i), timed.get(i));
        }
        sail(1, 0);

        assertThat(transects()).containsExactly("T20250110-060000");
        assertAsBatch();
    }

    private void sail(int miles, double courseDeg) throws Exception {
        for (int i = 0; i < miles; i++) {
            files.add(Files.write(folder.path.resolve(files.size() + ".raw"), mile(courseDeg)));
            folder.send();
        }
    }

    private byte[] mile(double courseDeg) {
        List<byte[]> datagrams = new ArrayList<>(List.of(RawBytes.head(ticks + clockAhead, List.of(120))));
        for (int i = 0; i < 180; i++, ticks += 2 * Ticks.A_SECOND) {
            ByteBuffer fix = ByteBuffer.wrap(RawBytes.fix(ticks, place)).order(ByteOrder.LITTLE_ENDIAN);
            if (gps) {
                datagrams.add(fix.putLong(8, fix.getLong(8) + clockAhead).array());
            } else if (i % 60 == 0) {
                track.append(Ticks.instant(ticks) + "," + place.latitude() + "," + place.longitude() + "\n");
            }
            datagrams.add(RawBytes.ping(ticks + clockAhead, 1, 120, false, LAYER));
            place = new Position(
                    place.latitude() + Math.cos(Math.toRadians(courseDeg)) / 180 / 60,
                    place.longitude() + Math.sin(Math.toRadians(courseDeg)) / 180 / 30);
        }
        return RawBytes.joined(datagrams);
    }

    private List<String> transects() {
        return folder.ashore.values().stream()
                .map(record -> ((AcousticInterval) record).transect())
                .distinct()
                .toList();
    }

    private void assertAsBatch() throws IOException {
        EchoRequest request =
                new EchoRequest(Json.MAPPER.createObjectNode(), null, null, null, folder.track, folder.options);
        List<String> batch = new ArrayList<>();
        new RecordingBatch(files, request.setup(files), new Notices(warning -> {}))
                .intervals(
                        1,
                        null,
                        each -> batch.add(each.transect() + each.start().truncatedTo(ChronoUnit.MILLIS)));

        assertThat(folder.ashore.values())
                .map(record -> ((AcousticInterval) record).transect() + ((AcousticInterval) record).time())
                .containsExactlyInAnyOrderElementsOf(batch);
    }
}
