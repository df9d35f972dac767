package io.krillstream.system.stack;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.failsafe.Failsafe;
import dev.failsafe.RetryPolicy;
import io.krillstream.cli.client.Revisions;
import io.krillstream.cli.client.Server;
import io.krillstream.cli.local.InputFiles;
import io.krillstream.cli.local.LocalFits;
import io.krillstream.cli.stack.Installation;
import io.krillstream.cli.stack.LocalStack;
import io.krillstream.cli.terminal.CommandException;
import io.krillstream.cli.terminal.Terminal;
import io.krillstream.exchange.upload.Receipt;
import io.krillstream.ingest.formats.ReadOptions;
import io.krillstream.ingest.formats.internal.export.RecordTables;
import io.krillstream.survey.Haul;
import io.krillstream.survey.Survey;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.settings.Settings;
import io.krillstream.system.support.Checkout;
import io.krillstream.system.support.Invocation;
import java.io.IOException;
import java.io.PrintWriter;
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
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The simulated example cruise arrives haul by haul, while each local service and server in turn gets SIGKILL. */
@Tag("deep")
class FaultIT {
    private static final List<String> KINDS = List.of("biomass", "growth", "recruitment");
    private static final List<String> VICTIMS =
            List.of("ingest", "kafka", "growth", "postgres", "recruitment", "dashboard", "biomass");
    private static final RetryPolicy<Receipt> UNTIL_THE_STACK_IS_BACK = RetryPolicy.<Receipt>builder()
            .handle(List.of(IOException.class, CommandException.class))
            .withDelay(Duration.ofMillis(300))
            .withMaxRetries(-1)
            .withMaxDuration(Duration.ofMinutes(5))
            .build();

    private final Terminal terminal =
            new Terminal(new PrintWriter(System.out, true, UTF_8), new PrintWriter(System.out, true, UTF_8), false);

    @Test
    @Timeout(value = 8, unit = TimeUnit.MINUTES)
    void killingEveryProcessOnceChangesNoResult() throws Exception {
        Survey sent = InputFiles.read(
                        InputFiles.Source.of(List.of(Path.of(Checkout.example("hauls.csv"))), ReadOptions.NONE))
                .surveys()
                .get(0);
        Settings settings = Settings.DEFAULTS;
        for (String kind : KINDS) {
            settings = settings.with(kind, "replicates", 20);
        }
        try (LocalStack stack = LocalStack.temporary(new Installation(Checkout.HOME), KINDS, terminal)) {
            Server server = stack.shortLived().start();
            server.set(sent.name(), settings);
            stream(sent, stack, server).await(server, terminal, stack::requireAlive);

            List<Result> undisturbed =
                    new LocalFits(List.of(sent), settings, 2, terminal).ofEachSurvey((kind, unit) -> true);
            assertThat(Invocation.numbers(server.results(sent.name()))).isEqualTo(Invocation.numbers(undisturbed));
            assertThat(server.records(sent.name())).isEqualTo(sent);
            assertThat(versionsStored(stack))
                    .as("each haul once")
                    .isEqualTo(sent.hauls().size());
        }
    }

    /** A kill falls a moment after its haul has set out, so that some land in the middle of an upload or a fit. */
    private static Revisions stream(Survey sent, LocalStack stack, Server server) throws Exception {
        Random random = new Random(1);
        List<Haul> hauls = new ArrayList<>(sent.hauls());
        Collections.shuffle(hauls, random);
        Revisions revisions = new Revisions();
        ExecutorService killer = Executors.newSingleThreadExecutor();
        try {
            Future<?> killing = CompletableFuture.completedFuture(true);
            int kills = 0;
            for (int i = 0; i < hauls.size(); i++) {
                if (kills < VICTIMS.size() && i >= (kills + 1) * hauls.size() / (VICTIMS.size() + 1)) {
                    killing.get();
                    String victim = VICTIMS.get(kills++);
                    int delayMillis = random.nextInt(200);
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
            assertThat(kills).isEqualTo(VICTIMS.size());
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
}
