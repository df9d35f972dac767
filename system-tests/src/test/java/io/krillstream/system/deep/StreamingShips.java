package io.krillstream.system.deep;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.krillstream.benchmarks.load.SimulatedSeason;
import io.krillstream.cli.client.Server;
import io.krillstream.cli.stack.LocalStack;
import io.krillstream.cli.terminal.CommandException;
import io.krillstream.exchange.upload.Receipt;
import io.krillstream.ingest.formats.ReadOptions;
import io.krillstream.system.deep.parts.Link;
import io.krillstream.system.deep.parts.Programs;
import io.krillstream.system.support.Invocation;
import io.krillstream.system.support.Ship;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;

/**
 * Three ships that send the simulated example cruise a little at a time. Two upload as a program would, and never send
 * again what has been acknowledged. The third runs krill send --watch.
 */
final class StreamingShips implements AutoCloseable {
    private static final List<String> UPLOADERS = List.of("ONE", "TWO");
    private static final String WATCHED = "THREE";

    /** All that has been sent, in order, for a quiet run to take too. */
    final List<String> tables = new ArrayList<>();

    final Link link;

    private final Ship shore;
    private final Server overTheLink;
    private final Path folder;
    private final Map<String, ExecutorService> threads = new HashMap<>();
    private final List<Future<Receipt>> uploads = new ArrayList<>();
    private Process sender;
    private int bursts;

    StreamingShips(Server server, Path folder) throws IOException {
        this.shore = new Ship(server, WATCHED, folder);
        this.folder = folder;
        this.link = new Link(server.address().getPort());
        this.overTheLink = new Server(URI.create("http://127.0.0.1:" + link.port()), Ship.QUIET);
        Files.createDirectories(folder.resolve("watched"));
        UPLOADERS.forEach(survey -> threads.put(survey, Executors.newSingleThreadExecutor()));
        sender = startSender();
    }

    static void prepare(Server server) {
        Stream.concat(UPLOADERS.stream(), Stream.of(WATCHED)).forEach(survey -> server.set(survey, Ship.QUICK_FITS));
    }

    /** Sets out with one of so many parts of each table. */
    void send(int part, int parts) throws IOException {
        for (String name : List.of("hauls.csv", "acoustics.csv", "strata.csv")) {
            for (String survey : List.of(UPLOADERS.get(0), UPLOADERS.get(1), WATCHED)) {
                // The first four cells name a haul, and a whole line an interval or a stratum.
                String table = new Ship(null, survey, folder)
                        .table(
                                name,
                                line -> Math.floorMod(
                                                (name.equals("hauls.csv")
                                                                                ? List.of(line.split(",", 5))
                                                                                        .subList(0, 4)
                                                                                : line)
                                                                        .hashCode()
                                                                * 31
                                                        + survey.hashCode(),
                                                parts)
                                        == part);
                if (table.lines().count() > 1) {
                    send(survey, part + "-" + name, table);
                }
            }
        }
    }

    /** Enough to need more room on any disk. */
    void sendMany() throws IOException {
        Writer table = new StringWriter();
        new SimulatedSeason(UPLOADERS.get(0)).writeIntervals(table, 2000 * bursts, 2000 * ++bursts, 1000);
        send(UPLOADERS.get(0), "many.csv", table.toString());
    }

    void killAndRestartTheSender() throws IOException {
        Programs.kill(sender);
        sender = startSender();
    }

    /** Until all that the two have sent is acknowledged, and all that is stored has its results. */
    void awaitResults(LocalStack stack) throws Exception {
        await().atMost(Duration.ofMinutes(5)).pollInSameThread().until(() -> {
            stack.requireAlive();
            return uploads.stream().allMatch(Future::isDone);
        });
        for (Future<Receipt> upload : uploads) {
            upload.get();
        }
        shore.settle(Duration.ofMinutes(5), stack::requireAlive);
    }

    /** Has the third ship empty its spool. */
    void finish(LocalStack stack) throws Exception {
        Programs.kill(sender);
        sender = startSender("--once");
        assertThat(sender.waitFor()).isZero();
        awaitResults(stack);
    }

    private void send(String survey, String name, String table) throws IOException {
        tables.add(table);
        if (survey.equals(WATCHED)) {
            Files.move(
                    Files.writeString(folder.resolve(name), table),
                    folder.resolve("watched").resolve(name));
        } else {
            uploads.add(threads.get(survey).submit(() -> upload(table)));
        }
    }

    private Receipt upload(String table) throws Exception {
        String id = UUID.randomUUID().toString();
        while (true) {
            try {
                return overTheLink.tryUpload(id, table.getBytes(UTF_8), "table.csv", ReadOptions.NONE);
            } catch (IOException | CommandException notAcknowledged) {
                Thread.sleep(500);
            }
        }
    }

    private Process startSender(String... more) throws IOException {
        String[] words = Stream.concat(
                        Stream.of(
                                "send",
                                "--watch",
                                "watched",
                                "--server",
                                overTheLink.address().toString()),
                        Stream.of(more))
                .toArray(String[]::new);
        return Programs.serve(Invocation.script(folder, words), folder.resolve("sender.log"));
    }

    @Override
    public void close() throws IOException {
        threads.values().forEach(ExecutorService::shutdownNow);
        Programs.kill(sender);
        link.close();
    }
}
