package io.krillstream.system.stack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.krillstream.cli.client.Server;
import io.krillstream.ingest.formats.ReadOptions;
import io.krillstream.ingest.formats.SurveyFile;
import io.krillstream.survey.Haul;
import io.krillstream.survey.Stratum;
import io.krillstream.survey.Survey;
import io.krillstream.survey.SurveyRecord;
import io.krillstream.survey.internal.Json;
import io.krillstream.survey.result.Result;
import io.krillstream.system.support.Invocation;
import io.krillstream.system.support.OnSharedStack;
import io.krillstream.system.support.SharedStack;
import io.krillstream.system.support.Ship;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** A watched folder whose files change. Its surveys are EDITED, UNENDED, PLACED and REWRITTEN. */
@OnSharedStack
@Timeout(value = 5, unit = TimeUnit.MINUTES)
class WatchedFolderIT {
    private static final String SURVEY = "EDITED";
    private static final int ROUNDS = 3;

    private final Server server;

    @TempDir
    Path folder;

    /** A file of the example cruise, as it is written, edited and rotated. The fourth column names the sample. */
    private static final class Table {
        final String name;
        final String headings;
        final List<String> unwritten;
        final List<String> rows = new ArrayList<>();
        final List<String> rotated = new ArrayList<>();

        Table(Ship ship, String name) throws IOException {
            List<String> lines = ship.table(name, row -> true).lines().toList();
            this.name = name;
            this.headings = lines.get(0);
            this.unwritten = new ArrayList<>(lines.subList(1, lines.size()));
        }

        void grow(int parts) {
            move(unwritten, unwritten.size() / parts, rows);
        }

        void change(Random random, int round) {
            move(rows, 1 + random.nextInt(rows.size() / 3), rotated);
            rows.remove(2 + random.nextInt(rows.size() - 2));
            String renamed = sampleOf(rows.get(rows.size() / 2 + random.nextInt(rows.size() / 4)));
            rows.replaceAll(row -> sampleOf(row).equals(renamed) ? row.replace(renamed, renamed + "r" + round) : row);
            String deleted = sampleOf(rows.get(rows.size() * 7 / 8));
            if (!deleted.equals(sampleOf(rows.get(0)))) {
                rows.removeIf(row -> sampleOf(row).equals(deleted));
            }
        }

        String text(List<String> some) {
            return headings + "\n" + String.join("\n", some) + "\n";
        }

        private static String sampleOf(String row) {
            return String.join(",", List.of(row.split(",")).subList(0, 4));
        }

        private static void move(List<String> from, int count, List<String> to) {
            to.addAll(from.subList(0, count));
            from.subList(0, count).clear();
        }
    }

    WatchedFolderIT(SharedStack stack) {
        this.server = stack.server();
    }

    @Test
    void serverEndsWithTheFinalFilesAndTheRotatedRowsThoughTheSenderIsKilled() throws Exception {
        Random random = new Random(1);
        Ship ship = new Ship(server, SURVEY, folder);
        Path watched = Files.createDirectory(folder.resolve("ship"));
        Path strata = Files.writeString(watched.resolve("strata.csv"), ship.table("strata.csv", row -> true));
        List<Table> tables = List.of(new Table(ship, "hauls.csv"), new Table(ship, "acoustics.csv"));
        List<Path> expected = List.of();
        for (int round = 0; round < ROUNDS; round++) {
            for (Table table : tables) {
                if (round > 0) {
                    table.change(random, round);
                }
                table.grow(ROUNDS - round);
                String text = table.text(table.rows);
                Files.writeString(watched.resolve(table.name), text.substring(0, random.nextInt(text.length())));
            }
            Process sender = sender();
            try {
                Thread.sleep(1000 + random.nextInt(1000));
                expected = new ArrayList<>(List.of(strata));
                for (Table table : tables) {
                    Files.writeString(watched.resolve(table.name), table.text(table.rows));
                    List<String> all = Stream.concat(table.rotated.stream(), table.rows.stream())
                            .toList();
                    expected.add(Files.writeString(folder.resolve(table.name), table.text(all)));
                }
                Thread.sleep(random.nextInt(2000));
                sender.destroyForcibly().waitFor();
                sender = sender();
                Survey records = recordsOf(expected);
                await().atMost(Duration.ofSeconds(40))
                        .ignoreExceptions()
                        .untilAsserted(() -> assertThat(server.records(SURVEY)).isEqualTo(records));
            } finally {
                sender.destroyForcibly().waitFor();
            }
        }
        sendOnce(watched);

        Path settings = Files.writeString(folder.resolve("settings.json"), Json.write(Ship.QUICK_FITS));
        ship.reach(server.set(SURVEY, Ship.QUICK_FITS));
        List<Result> local = Invocation.estimate(Stream.concat(
                        Stream.of("biomass", "--settings", settings.toString()),
                        expected.stream().map(Path::toString))
                .toArray(String[]::new));
        assertThat(server.records(SURVEY)).isEqualTo(recordsOf(expected));
        assertThat(Invocation.numbers(server.results(SURVEY).stream()
                        .filter(result -> result.kind().equals("biomass"))
                        .toList()))
                .isNotEmpty()
                .isEqualTo(Invocation.numbers(local));
    }

    @Test
    void lastRowWithNoLineEndIsSentAndACorrectionMadeAshoreStands() throws Exception {
        String table = "survey,stratum,area_km2\nUNENDED,A,700\nUNENDED,B,900";
        Files.writeString(folder.resolve("strata.csv"), table);
        sendOnce(folder);
        assertThat(server.records("UNENDED").strata())
                .extracting(Stratum::areaKm2)
                .containsExactly(700.0, 900.0);

        new Ship(server, "UNENDED", folder).send("survey,stratum,area_km2\nUNENDED,A,750\n");
        Files.writeString(folder.resolve("strata.csv"), table.replace("700", "701") + "0\n");

        assertThat(sendOnce(folder).err()).contains("made ashore");
        assertThat(server.records("UNENDED").strata())
                .extracting(Stratum::areaKm2)
                .containsExactly(750.0, 9000.0);
    }

    @Test
    void haulWhoseFileHasGoneStillFollowsThePolygons() throws Exception {
        String polygons = Invocation.of("template", "polygons").out().replace("EXAMPLE", "PLACED");
        Files.writeString(folder.resolve("strata.geojson"), polygons);
        Files.writeString(folder.resolve("hauls.csv"), "survey,haul,lat,lon,length_mm\nPLACED,1,-60.5,-55,30\n");
        sendOnce(folder);

        Files.delete(folder.resolve("hauls.csv"));
        Files.writeString(folder.resolve("strata.geojson"), polygons.replace("NORTH", "SHELF"));
        sendOnce(folder);

        assertThat(server.records("PLACED").hauls()).extracting(Haul::stratum).containsExactly("SHELF");
    }

    @Test
    void filesOfStrataThatNumberAlikeAreEditedRenamedAndRenumbered() throws Exception {
        Files.writeString(folder.resolve("north.csv"), hauls("N", "A1 B2 C3 D4"));
        Files.writeString(folder.resolve("south.csv"), hauls("S", "A5 B6 C7"));
        Files.writeString(folder.resolve("west.csv"), hauls("W", "K8 L9"));
        sendOnce(folder);

        Files.delete(folder.resolve("north.csv"));
        Files.writeString(folder.resolve("renamed.csv"), hauls("N", "A1 B2 D4"));
        Files.writeString(folder.resolve("south.csv"), hauls("S", "A5 C7"));
        Files.writeString(folder.resolve("west.csv"), hauls("W", "L8 M9"));
        sendOnce(folder);

        assertThat(server.records("REWRITTEN").hauls())
                .extracting(haul -> haul.haul() + "=" + haul.measured())
                .containsExactlyInAnyOrder("A=10", "B=20", "D=40", "S A=50", "S C=70", "L=80", "M=90");
    }

    /** A2 is a haul named A, with two krill at each of ten lengths. */
    private static String hauls(String stratum, String hauls) {
        StringBuilder text = new StringBuilder("survey,stratum,haul,latitude,longitude,length_mm,count\n");
        for (String haul : hauls.split(" ")) {
            for (int length = 30; length < 40; length++) {
                text.append("REWRITTEN," + stratum + "," + haul.charAt(0) + ",-60." + haul.charAt(1) + ",-57," + length
                        + "," + haul.charAt(1) + "\n");
            }
        }
        return text.toString();
    }

    private Process sender() throws IOException {
        return Invocation.script(
                        folder,
                        "send",
                        "--watch",
                        "ship",
                        "--server",
                        server.address().toString())
                .start();
    }

    private Invocation sendOnce(Path watched) {
        Invocation sent = Invocation.of(
                "send",
                "--watch",
                watched.toString(),
                "--once",
                "--server",
                server.address().toString());
        assertThat(sent.code()).as(sent.err()).isZero();
        return sent;
    }

    private static Survey recordsOf(List<Path> files) throws Exception {
        List<SurveyRecord> records = new ArrayList<>();
        for (Path file : files) {
            try (SurveyFile read = SurveyFile.read(file, "table", ReadOptions.NONE)) {
                records.addAll(read.records());
            }
        }
        return Survey.of(SURVEY, records);
    }
}
