package io.krillstream.system.deep;

import static org.assertj.core.api.Assertions.assertThat;

import io.krillstream.cli.client.Server;
import io.krillstream.cli.stack.Installation;
import io.krillstream.cli.stack.LocalStack;
import io.krillstream.ingest.formats.ReadOptions;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.settings.Settings;
import io.krillstream.system.support.Checkout;
import io.krillstream.system.support.Invocation;
import io.krillstream.system.support.Ship;
import io.krillstream.yield.model.YieldEstimate;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The harvest rate of the US AMLR surveys, on a running stack. */
@Tag("deep")
class YieldIT {

    private static final String LAST = "AMLR2011";
    private static final String QUICK = "{\"recruitment\": {\"replicates\": 0}, \"growth\": {\"replicates\": 0}}";

    @TempDir
    Path folder;

    @Test
    void oneMoreSurveyUpdatesItAndWithdrawingThatSurveyRestoresIt() throws Exception {
        List<String> hauls = Files.readAllLines(Path.of(Checkout.shared("data/amlr/hauls.csv")));
        List<String> strata = Files.readAllLines(Path.of(Checkout.shared("data/amlr/strata.csv")));
        try (LocalStack stack = LocalStack.temporary(
                new Installation(Checkout.HOME), List.of("biomass", "growth", "recruitment", "yield"), Ship.QUIET)) {
            Server server = stack.start();
            Ship ship = new Ship(server, "*", folder);
            for (String survey : hauls.stream()
                    .skip(1)
                    .map(line -> line.split(",")[0])
                    .distinct()
                    .toList()) {
                server.set(survey, Settings.parse(QUICK));
            }
            Result before = after(ship, table(strata, false), table(hauls, false));
            Result more = after(ship, table(strata, true), table(hauls, true));
            server.withdraw(LAST);
            Result restored = after(ship);

            assertThat(more.estimateAs(YieldEstimate.class).surveys())
                    .hasSize(before.estimateAs(YieldEstimate.class).surveys().size() + 1);
            assertThat(more.estimateAs(YieldEstimate.class).gamma())
                    .isNotEqualTo(before.estimateAs(YieldEstimate.class).gamma());
            assertThat(restored.estimate()).isEqualTo(before.estimate());
            assertThat(more.estimate())
                    .isEqualTo(Invocation.of(
                                    "yield",
                                    ship.write(String.join("\n", hauls)),
                                    ship.write(String.join("\n", strata)),
                                    "--settings",
                                    ship.write(QUICK),
                                    "--json")
                            .results()
                            .get(0)
                            .estimate());
        }
    }

    private Result after(Ship ship, String... tables) throws Exception {
        for (String table : tables) {
            ship.server().upload(Path.of(ship.write(table)), "table.csv", ReadOptions.NONE);
        }
        ship.settle(Duration.ofMinutes(10), () -> {});
        return ship.results().stream()
                .filter(result -> result.kind().equals("yield"))
                .findAny()
                .orElseThrow();
    }

    private static String table(List<String> lines, boolean ofTheLast) {
        return lines.stream()
                .skip(1)
                .filter(line -> line.startsWith(LAST) == ofTheLast)
                .collect(Collectors.joining("\n", lines.get(0) + "\n", "\n"));
    }
}
