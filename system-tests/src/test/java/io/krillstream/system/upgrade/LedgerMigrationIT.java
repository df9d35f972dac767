package io.krillstream.system.upgrade;

import static org.assertj.core.api.Assertions.assertThat;

import io.krillstream.cli.client.Server;
import io.krillstream.cli.stack.Installation;
import io.krillstream.cli.stack.LocalStack;
import io.krillstream.ingest.formats.ReadOptions;
import io.krillstream.system.support.Checkout;
import io.krillstream.system.support.Ship;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** A history of format version 2, with overlapping uploads and left-out hauls, which freeze-corrections.sh lists. */
@Timeout(value = 5, unit = TimeUnit.MINUTES)
class LedgerMigrationIT {
    private static final FrozenInstallation FROZEN =
            new FrozenInstallation(Path.of("src/test/resources/v2/corrections"), List.of());

    @TempDir
    Path folder;

    private Server server;

    @Test
    void migratesWholeAndThenFollowsTheNewRules() throws Exception {
        try (LocalStack servers = stack();
                LocalStack services = stack()) {
            servers.revive("postgres");
            server = services.using(null, FrozenInstallation.restore(servers, "corrections", FROZEN.databaseDump()))
                    .start();
            assertThat(FROZEN.answers())
                    .hasSize(3)
                    .allSatisfy(then -> then.assertGivenBy(new Ship(server, "", folder)));

            overlappingUploadsAndLeftOutHauls();
            withdrawnSurveys();
        }
    }

    private void overlappingUploadsAndLeftOutHauls() throws Exception {
        assertThat(hauls("OVERLAP")).isEqualTo("10:30 1:30 3:33 4:30 5:35 6:30 7:30 8:30 9:30");
        send("OVERLAP", 1, 3, 31);
        assertThat(hauls("OVERLAP"))
                .as("haul 2 stays out, and haul 3 had been brought back")
                .startsWith("10:30 1:31 3:31 4:30");
        server.undo("OVERLAP", 4);
        server.undo("OVERLAP", 3);
        assertThat(hauls("OVERLAP")).isEqualTo("10:30 1:31 2:31 3:31 4:30 5:30 6:30 7:30 8:30 9:30");
        server.undo("OVERLAP", 1);
        assertThat(hauls("OVERLAP"))
                .as("version 2 did not record that b.csv held 4 to 6")
                .isEqualTo("10:30 1:31 2:31 3:31 7:30 8:30 9:30");
        server.undo("OVERLAP", 8);
        assertThat(hauls("OVERLAP")).startsWith("10:30 11:30 12:30 1:31");
    }

    private void withdrawnSurveys() throws Exception {
        send("AFRESH", 5, 5, 32);
        assertThat(hauls("AFRESH")).isEqualTo("3:31 4:31 5:32");
        server.restore("AFRESH");
        assertThat(hauls("AFRESH")).isEqualTo("1:30 2:30 3:31 4:31 5:32");

        send("GONE", 4, 4, 32);
        assertThat(hauls("GONE")).isEmpty();
        server.restore("GONE");
        assertThat(hauls("GONE")).isEqualTo("1:30 2:30 3:30 4:32");
    }

    private String hauls(String survey) {
        return server.records(survey).hauls().stream()
                .map(haul -> haul.haul() + ":"
                        + Math.round(haul.measurements().get(0).lengthMm()))
                .sorted()
                .collect(Collectors.joining(" "));
    }

    private void send(String survey, int first, int last, int lengthMm) throws Exception {
        String table = IntStream.rangeClosed(first, last)
                .mapToObj(haul -> survey + ",A," + haul + "," + lengthMm + "," + haul + "\n")
                .collect(Collectors.joining("", "survey,stratum,haul,length_mm,count\n", ""));
        server.upload(HttpRequest.BodyPublishers.ofString(table), "new.csv", ReadOptions.NONE);
    }

    private static LocalStack stack() throws IOException {
        return LocalStack.temporary(new Installation(Checkout.HOME), List.of(), Ship.QUIET)
                .shortLived()
                .with(Map.of("quarkus.datasource.username", "postgres"));
    }
}
