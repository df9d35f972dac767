package io.krillstream.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.failsafe.Failsafe;
import dev.failsafe.RetryPolicy;
import io.krillstream.benchmarks.output.Rows;
import io.krillstream.cli.client.Revisions;
import io.krillstream.cli.client.Server;
import io.krillstream.cli.local.InputFiles;
import io.krillstream.cli.local.LocalFits;
import io.krillstream.cli.stack.Installation;
import io.krillstream.cli.stack.LocalStack;
import io.krillstream.cli.terminal.CommandException;
import io.krillstream.exchange.upload.Receipt;
import io.krillstream.ingest.formats.ReadOptions;
import io.krillstream.ingest.formats.internal.export.RecordTables;
import io.krillstream.survey.Haul;
import io.krillstream.survey.Survey;
import io.krillstream.survey.internal.Json;
import io.krillstream.survey.internal.Require;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.result.Unit;
import io.krillstream.survey.settings.Settings;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Streams hauls one by one while every process is killed in turn, then checks that nothing shows it. */
@Command(
        name = "fault-run",
        description =
                "SIGKILL each service, the broker and PostgreSQL in turn while hauls arrive. Needs the services built.")
public final class FaultRun implements Callable<Integer> {
    private static final List<String> KINDS = List.of("biomass", "growth", "recruitment");
    private static final List<String> VICTIMS =
            List.of("ingest", "kafka", "growth", "postgres", "recruitment", "dashboard", "biomass");
    private static final RetryPolicy<Receipt> UNTIL_THE_STACK_IS_BACK = RetryPolicy.<Receipt>builder()
            .handle(List.of(IOException.class, CommandException.class))
            .withDelay(Duration.ofMillis(300))
            .withMaxRetries(-1)
            .withMaxDuration(Duration.ofMinutes(5))
            .build();

    @Parameters(paramLabel = "HAULS", description = "A hauls table.")
    private Path file;

    @Option(names = "--kills", description = "Default: ${DEFAULT-VALUE}.")
    private int kills = 35;

    @Option(names = "--surveys", description = "Take only the first so many.")
    private int surveys = Integer.MAX_VALUE;

    @Option(
            names = "--seed",
            description = "Of the order of the hauls, and of the moments of the kills. Default: ${DEFAULT-VALUE}.")
    private long seed = 1;

    @Override
    public Integer call() throws Exception {
        InputFiles input = InputFiles.read(InputFiles.Source.of(List.of(file), ReadOptions.NONE));
        List<Survey> sent = input.surveys().stream().limit(surveys).toList();
        Settings settings = KINDS.stream()
                .reduce(Settings.DEFAULTS, (some, kind) -> some.with(kind, "replicates", 20), (one, other) -> other);
        try (LocalStack stack = LocalStack.temporary(Installation.find(), KINDS, Rows.PROGRESS)) {
            Server server = stack.shortLived().start();
            sent.forEach(survey -> server.set(survey.name(), settings));
            Revisions revisions = stream(sent, stack, server);
            revisions.await(server, Rows.PROGRESS, stack::requireAlive);

            List<Result> expected = new LocalFits(sent, settings, 2, Rows.PROGRESS).ofEachSurvey((kind, unit) -> true);
            boolean same = numbers(server.results(null)).equals(numbers(expected));
            boolean whole = sent.stream()
                    .allMatch(survey -> server.records(survey.name()).equals(survey));
            long hauls =
                    sent.stream().mapToLong(survey -> survey.hauls().size()).sum();
            long stored = versionsStored(stack);
            Rows.print(
                    "%d kills; %d hauls acknowledged, %d stored, all as sent: %b; %d results equal to undisturbed ones: %b",
                    kills, hauls, stored, whole, expected.size(), same);
            return same && whole && stored == hauls ? 0 : 1;
        }
    }

    /** A kill falls a moment after its haul has set out, so that some land in the middle of an upload or a fit. */
    private Revisions stream(List<Survey> sent, LocalStack stack, Server server) throws Exception {
        Random random = new Random(seed);
        List<Haul> hauls = new ArrayList<>();
        for (Survey survey : sent) {
            List<Haul> own = new ArrayList<>(survey.hauls());
            Collections.shuffle(own, random);
            hauls.addAll(own);
        }
        Revisions revisions = new Revisions();
        ExecutorService killer = Executors.newSingleThreadExecutor();
        try {
            Future<?> killing = CompletableFuture.completedFuture(true);
            int done = 0;
            for (int i = 0; i < hauls.size(); i++) {
                if (done < kills && i >= (done + 1L) * hauls.size() / (kills + 1)) {
                    killing.get();
                    String victim = VICTIMS.get(done++ % VICTIMS.size());
                    int delayMillis = random.nextInt(200);
                    Rows.PROGRESS.say("Kill " + done + ": " + victim + ", at haul " + i);
                    killing = killer.submit(() -> {
                        Thread.sleep(delayMillis);
                        stack.kill(victim);
                        stack.revive(victim);
                        return true;
                    });
                }
                revisions.add(upload(server, hauls.get(i)));
            }
            killing.get();
            Require.that(done == kills, "there are too few hauls for so many kills");
            return revisions;
        } finally {
            killer.shutdownNow();
        }
    }

    /** Sends a haul under one id until it is acknowledged. */
    private static Receipt upload(Server server, Haul haul) {
        String id = UUID.randomUUID().toString();
        byte[] table = RecordTables.of(List.of(haul)).get(0).csv().getBytes(UTF_8);
        return Failsafe.with(UNTIL_THE_STACK_IS_BACK)
                .get(() -> server.tryUpload(id, table, "haul.csv", ReadOptions.NONE));
    }

    private static long versionsStored(LocalStack stack) throws SQLException {
        try (Connection database = DriverManager.getConnection("jdbc:" + stack.database(), "postgres", "");
                Statement statement = database.createStatement();
                ResultSet count = statement.executeQuery("select count(*) from ingest.survey_record")) {
            return count.next() ? count.getLong(1) : -1;
        }
    }

    private static List<String> numbers(List<Result> results) {
        return results.stream()
                .filter(result -> !result.unit().equals(Unit.ALL_SURVEYS))
                .sorted(Result.ORDER)
                .map(result ->
                        Json.write(Json.MAPPER.<ObjectNode>valueToTree(result).without("revision")))
                .toList();
    }
}
