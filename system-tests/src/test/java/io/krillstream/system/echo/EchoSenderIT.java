package io.krillstream.system.echo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.contentOf;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.awaitility.Awaitility.await;

import io.krillstream.cli.client.Server;
import io.krillstream.exchange.upload.Change;
import io.krillstream.ingest.formats.ReadOptions;
import io.krillstream.ingest.formats.SurveyFile;
import io.krillstream.survey.AcousticInterval;
import io.krillstream.survey.SurveyRecord;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.result.Warning;
import io.krillstream.system.support.Invocation;
import io.krillstream.system.support.OnSharedStack;
import io.krillstream.system.support.SharedStack;
import io.krillstream.system.support.Ship;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The ship's sender beside a simulated sounder, against a running stack. Its surveys are SOUNDED and LOGGED. */
@OnSharedStack
@Timeout(value = 5, unit = TimeUnit.MINUTES)
class EchoSenderIT {

    private static final String SURVEY = "SOUNDED";

    private final Server server;

    @TempDir
    Path folder;

    EchoSenderIT(SharedStack stack) {
        this.server = stack.server();
    }

    @Test
    void intervalsOfSlowlyWrittenFilesEqualOneBatchThoughTheSenderIsKilledTwice() throws Exception {
        Path watched = Files.createDirectory(folder.resolve("ship"));
        SimulatedShip ship = SimulatedShip.of(SURVEY, watched);
        Random random = new Random(1);
        List<Integer> storedAtKills = new ArrayList<>(List.of(0));
        Process sender = sender().start();
        try {
            long written = 0;
            long total =
                    ship.recordings().stream().mapToLong(file -> file.length).sum();
            for (byte[] file : ship.recordings()) {
                Path path = watched.resolve("D" + written + ".raw");
                for (int size = 0; size < file.length; ) {
                    int more = Math.min(file.length - size, random.nextInt(2_000_000));
                    Files.write(
                            path,
                            Arrays.copyOfRange(file, size, size + more),
                            StandardOpenOption.CREATE,
                            StandardOpenOption.APPEND);
                    size += more;
                    written += more;
                    Thread.sleep(100);
                    if (storedAtKills.size() < 3 && written > storedAtKills.size() * total / 3) {
                        int before = storedAtKills.get(storedAtKills.size() - 1);
                        storedAtKills.add(await().atMost(Duration.ofSeconds(25))
                                .ignoreExceptions()
                                .until(() -> stored().size(), count -> count > before));
                        sender.destroyForcibly().waitFor();
                        sender = sender().start();
                    }
                }
            }
        } finally {
            sender.destroyForcibly().waitFor();
        }
        assertThat(sender("--once").start().waitFor())
                .as(() -> contentOf(folder.resolve("err.txt").toFile()))
                .isZero();

        assertThat(storedAtKills).hasSize(3).doesNotContain(stored().size());
        assertThat(stored()).isEqualTo(batch(watched));
        assertThat(biomass().estimate().get("biomassTonnes").asDouble())
                .isCloseTo(ship.trueTonnes(), withinPercentage(3));
        assertThat(Warning.doubtCodes(biomass().warnings())).contains("uncalibrated");

        Files.writeString(watched.resolve("ship.ecs"), "SourceCal T2\nEk60TransducerGain = 27.2\n");
        assertThat(sender("--once").start().waitFor()).isZero();

        assertThat(stored()).as("a calibration replaces what was sent").isEqualTo(batch(watched));
        assertThat(Warning.doubtCodes(biomass().warnings())).doesNotContain("uncalibrated");
    }

    @Test
    void transectThatIsShortenedOrRenamedIsWithdrawnButNotOneThatRotatesOutOfTheLog() throws Exception {
        Path watched = Files.createDirectory(folder.resolve("ship"));
        SimulatedShip.of("LOGGED", watched).written(watched);
        Path log = folder.resolve("log.csv");
        String first = "T1,2025-01-10 06:00,2025-01-10 06:22\n";
        List<String> options =
                List.of(watched.toString(), "--survey", "LOGGED", "--stratum", "A", "--transect-log", log.toString());
        List<String> send = new ArrayList<>(
                List.of("send", "--once", "--server", server.address().toString(), "--watch"));
        send.addAll(options);
        Files.writeString(
                log,
                "transect,from,to\n" + first
                        + "T2,2025-01-10 06:55,2025-01-10 07:17\nT3,2025-01-10 07:50,2025-01-10 08:12\n");
        assertThat(Invocation.of(send.toArray(String[]::new)).code()).isZero();
        int before = server.records("LOGGED").intervals().size();

        String rest = "T2,2025-01-10 06:55,2025-01-10 07:03\nX3,2025-01-10 07:53,2025-01-10 08:12\n";
        Files.writeString(log, "transect,from,to\n" + rest);
        Invocation sent = Invocation.of(send.toArray(String[]::new));

        assertThat(sent.code()).as(sent.err()).isZero();
        Files.writeString(log, "transect,from,to\n" + first + rest);
        Path table = Files.writeString(
                folder.resolve("batch.csv"),
                Invocation.of(Stream.concat(Stream.of("echo"), options.stream()).toArray(String[]::new))
                        .out());
        assertThat(List.<SurveyRecord>copyOf(server.records("LOGGED").intervals()))
                .hasSizeLessThan(before)
                .containsExactlyInAnyOrderElementsOf(
                        SurveyFile.read(table, "batch.csv", ReadOptions.NONE).records());
    }

    private ProcessBuilder sender(String... more) {
        return Invocation.script(
                folder,
                Stream.concat(
                                Stream.of(
                                        "send",
                                        "--watch",
                                        "ship",
                                        "--survey",
                                        SURVEY,
                                        "--stratum",
                                        "A",
                                        "--server",
                                        server.address().toString()),
                                Stream.of(more))
                        .toArray(String[]::new));
    }

    private List<AcousticInterval> stored() {
        return server.records(SURVEY).intervals();
    }

    private List<SurveyRecord> batch(Path watched) throws Exception {
        Path table = Files.writeString(
                folder.resolve("batch.csv"),
                Invocation.of("echo", watched.toString(), "--survey", SURVEY, "--stratum", "A")
                        .out());
        return SurveyFile.read(table, "batch.csv", ReadOptions.NONE).records();
    }

    private Result biomass() {
        new Ship(server, SURVEY, folder)
                .reach(server.changes(SURVEY).stream()
                        .mapToLong(Change::revision)
                        .max()
                        .orElseThrow());
        return server.results(SURVEY).stream()
                .filter(result -> result.kind().equals("biomass"))
                .findFirst()
                .orElseThrow();
    }
}
