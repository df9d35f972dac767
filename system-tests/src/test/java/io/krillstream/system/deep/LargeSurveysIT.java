package io.krillstream.system.deep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.krillstream.benchmarks.load.SimulatedSeason;
import io.krillstream.cli.stack.Installation;
import io.krillstream.cli.stack.LocalStack;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.result.Status;
import io.krillstream.system.deep.parts.Agency;
import io.krillstream.system.support.Checkout;
import io.krillstream.system.support.Invocation;
import io.krillstream.system.support.Ship;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Simulated surveys of a whole season, with default heaps and default settings. */
@Tag("deep")
class LargeSurveysIT {
    private static final Duration PATIENCE = Duration.ofMinutes(30);

    @TempDir
    Path folder;

    @Test
    @Timeout(value = 90, unit = TimeUnit.MINUTES)
    void seasonsAreEstimatedAndOutliveARestart() throws Exception {
        SimulatedSeason acoustic = new SimulatedSeason("INTERVALS");
        List<Result> before;
        try (LocalStack stack = stack(Agency.ESTIMATORS)) {
            Ship ship = new Ship(stack.start(), acoustic.survey(), folder);
            List<Long> processes =
                    Agency.ESTIMATORS.stream().map(stack::processId).toList();
            SimulatedSeason.upload(ship.server(), out -> acoustic.writeKrill(out, 60, 100));
            SimulatedSeason.upload(ship.server(), out -> acoustic.writeIntervals(out, 0, 1_200_000, 1000));
            SimulatedSeason.upload(ship.server(), out -> new SimulatedSeason("KRILL").writeKrill(out, 20_000, 250));
            ship.settle(PATIENCE, () -> {});
            before = ship.server().results(null);

            assertThat(before).noneMatch(result -> result.status() == Status.FAILED);
            assertThat(estimate(before, "biomass", "INTERVALS", "1")
                            .get("meanNasc")
                            .asDouble())
                    .isCloseTo(100, within(0.3));
            assertThat(estimate(before, "biomass", "KRILL", "1")
                            .get("weighedKrill")
                            .asInt())
                    .isEqualTo(2_500_000);
            assertThat(estimate(before, "biomass", "KRILL", "1").get("b").asDouble())
                    .isCloseTo(3.16, within(0.005));
            assertThat(estimate(before, "recruitment", "KRILL", "1")
                            .get("proportion")
                            .asDouble())
                    .isCloseTo(0.4, within(0.02));
            assertThat(estimate(before, "growth", "KRILL", null)
                            .get("increment30")
                            .asDouble())
                    .isCloseTo(3, within(0.1));
            assertThat(Agency.ESTIMATORS.stream().map(stack::processId)).containsExactlyElementsOf(processes);
        }
        try (LocalStack stack = stack(Agency.ESTIMATORS)) {
            Ship ship = new Ship(stack.start(), acoustic.survey(), folder);
            assertThat(ship.server().results(null)).isEqualTo(before);

            SimulatedSeason.upload(ship.server(), out -> acoustic.writeIntervals(out, 1_200_000, 1_201_000, 1000));
            ship.settle(PATIENCE, () -> {});
            assertThat(estimate(ship.results(), "biomass", "INTERVALS", "1")
                            .get("transects")
                            .asInt())
                    .isEqualTo(1201);
            assertThat(ship.server().records("INTERVALS").intervals()).hasSize(1_201_000);
        }
    }

    /** A heap that is far too small stands in for a survey that is far too large. */
    @Test
    @Timeout(value = 40, unit = TimeUnit.MINUTES)
    void surveyThatKillsItsEstimatorFailsAloneAndCanBeUndone() throws Exception {
        try (LocalStack stack = stack(List.of("biomass")).shortLived()) {
            Ship ship = new Ship(stack.start(), "SMALL", folder);
            stack.kill("biomass");
            stack.withEnvironment(Map.of("_JAVA_OPTIONS", "-Xmx64m")).revive("biomass");
            SimulatedSeason large = new SimulatedSeason("LARGE");
            SimulatedSeason.upload(ship.server(), out -> large.writeKrill(out, 20, 100));
            ship.settle();
            List<String> sound = Invocation.numbers(ship.server().results("LARGE"));

            long revision = SimulatedSeason.upload(ship.server(), out -> large.writeKrill(out, 50_000, 20));
            ship.sendCruise();
            ship.settle(PATIENCE, stack::requireAlive);

            assertThat(folder.resolve("logs/biomass.log")).content().contains("OutOfMemoryError");
            assertThat(ship.results()).isNotEmpty().allMatch(result -> result.status() == Status.ESTIMATED);
            assertThat(ship.server().results("LARGE"))
                    .anyMatch(result ->
                            result.status() == Status.FAILED && result.reason().contains("kept dying"));

            ship.server().undo("LARGE", revision);
            ship.settle(Duration.ofMinutes(5), stack::requireAlive);
            assertThat(Invocation.numbers(ship.server().results("LARGE"))).isEqualTo(sound);
        }
    }

    private LocalStack stack(List<String> estimators) {
        return LocalStack.kept(new Installation(Checkout.HOME), estimators, Ship.QUIET, folder, 0);
    }

    private static JsonNode estimate(List<Result> results, String kind, String survey, String leg) {
        Result result = Invocation.find(
                results.stream().filter(each -> each.kind().equals(kind)).toList(), survey, "A", leg);
        assertThat(result.estimate()).as(result.reason()).isNotNull();
        return result.estimate();
    }
}
