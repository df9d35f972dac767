package io.krillstream.system.stack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.krillstream.cli.client.Server;
import io.krillstream.ingest.formats.ReadOptions;
import io.krillstream.ingest.formats.SurveyFile;
import io.krillstream.survey.Haul;
import io.krillstream.survey.Survey;
import io.krillstream.survey.settings.Settings;
import io.krillstream.system.support.Checkout;
import io.krillstream.system.support.Invocation;
import io.krillstream.system.support.OnSharedStack;
import io.krillstream.system.support.SharedStack;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The ship's sender, against a running stack. Its surveys are SIMULATED and EXAMPLE. */
@OnSharedStack
@Timeout(value = 5, unit = TimeUnit.MINUTES)
class SenderIT {
    private static final Settings NO_BOOTSTRAP = Settings.DEFAULTS
            .with("growth", "replicates", 0)
            .with("recruitment", "replicates", 0)
            .with("recruitment", "starts", 16)
            .with("biomass", "replicates", 0);

    private final SharedStack stack;
    private final Server server;

    @TempDir
    Path folder;

    SenderIT(SharedStack stack) {
        this.stack = stack;
        this.server = stack.server();
    }

    @Test
    void everyHaulArrivesOnceThoughTheLinkDropsAndTheSenderIsKilled() throws Exception {
        server.set("SIMULATED", NO_BOOTSTRAP);
        Path watched = Files.createDirectory(folder.resolve("ship"));
        Path growing = watched.resolve("hauls.csv");
        String whole = Files.readString(Path.of(Checkout.example("hauls.csv")));
        Survey expected = Survey.of(
                "SIMULATED",
                SurveyFile.read(Path.of(Checkout.example("hauls.csv")), "hauls", ReadOptions.NONE)
                        .records());
        Files.writeString(watched.resolve("bad.csv"), "survey,stratum,area_km2\nSIMULATED,SHELF,-1\n");

        try (FlakyLink link = new FlakyLink(server.address())) {
            for (int part = 1; part <= 3; part++) {
                // Each part ends within a row, which is refused, or sent and later corrected.
                Files.writeString(growing, whole.substring(0, whole.indexOf("\n", part * whole.length() / 4) - 3));
                Process sender = Invocation.script(folder, "send", "--watch", "ship", "--server", link.address())
                        .start();
                int cuts = link.cutAnswers.get();
                try {
                    await().atMost(Duration.ofMinutes(1)).until(() -> link.cutAnswers.get() > cuts);
                } finally {
                    sender.destroyForcibly().waitFor();
                }
            }
            Files.writeString(growing, whole);
            assertThat(sendOnce(link)).as("a file stands refused").isEqualTo(2);
            assertThat(link.cutRequests.get()).isGreaterThan(3);
            assertThat(server.records("SIMULATED")).isEqualTo(expected);
            assertThat(watched.resolve("refused/bad.csv.problems.txt"))
                    .content()
                    .contains("row 2, area_km2");
            assertThat(watched.resolve("refused/hauls.csv")).doesNotExist();
            assertThat(versionsStored())
                    .as("each haul once, and up to twice more for the three that were still growing")
                    .isBetween(96L, 102L);

            long sent = link.bytesSent.getAndSet(0);
            Files.delete(watched.resolve("bad.csv"));
            Files.writeString(growing, "SIMULATED,SHELF,2,S99,,,,,,,40,1,,\n", StandardOpenOption.APPEND);
            assertThat(sendOnce(link)).isZero();
            assertThat(server.records("SIMULATED").hauls()).hasSize(97);
            assertThat(link.bytesSent.get()).isLessThan(1000).isLessThan(sent / 20);
        }
    }

    @Test
    void storedPolygonsPlaceLaterHaulsAndAllComeBackOut() throws Exception {
        String address = server.address().toString();
        String polygons = Files.writeString(
                        folder.resolve("p.geojson"),
                        Invocation.of("template", "polygons").out())
                .toString();
        String hauls = Files.writeString(
                        folder.resolve("h.csv"), "survey;Netz;lat;lon;length_mm\nEXAMPLE;1;-60,5;-55;30\n")
                .toString();
        String mapping = Files.writeString(folder.resolve("m.json"), "{\"columns\": {\"haul\": \"Netz\"}}")
                .toString();
        assertThat(Invocation.of("send", polygons, "--server", address).code()).isZero();
        assertThat(Invocation.of("send", hauls, "--mapping", mapping, "--server", address)
                        .out())
                .contains("1 new");
        assertThat(server.records("EXAMPLE").hauls()).extracting(Haul::stratum).containsExactly("NORTH");

        List<String> files = Invocation.of(
                        "export",
                        "records",
                        "--survey",
                        "EXAMPLE",
                        "--format",
                        "xlsx",
                        "--out",
                        folder.resolve("out").toString(),
                        "--server",
                        address)
                .out()
                .lines()
                .toList();
        assertThat(Invocation.of("send", files.get(0), files.get(1), "--server", address)
                        .out()
                        .lines())
                .hasSize(2)
                .allMatch(line -> line.endsWith("0 new, 0 replaced, 1 unchanged"));
    }

    private int sendOnce(FlakyLink link) throws Exception {
        return Invocation.script(folder, "send", "--watch", "ship", "--once", "--server", link.address())
                .start()
                .waitFor();
    }

    private long versionsStored() throws Exception {
        try (Connection database = DriverManager.getConnection("jdbc:" + stack.database(), "postgres", "");
                ResultSet count = database.createStatement()
                        .executeQuery("select count(*) from ingest.survey_record where survey = 'SIMULATED'")) {
            count.next();
            return count.getLong(1);
        }
    }
}
