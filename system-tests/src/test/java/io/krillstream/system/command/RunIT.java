package io.krillstream.system.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.krillstream.survey.internal.Json;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.result.Status;
import io.krillstream.survey.result.Warning;
import io.krillstream.survey.settings.Range;
import io.krillstream.system.guards.Golden;
import io.krillstream.system.support.Checkout;
import io.krillstream.system.support.Invocation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The krill script, from outside. */
@Order(1)
class RunIT {
    private static final List<String> KINDS =
            List.of("recruitment", "growth", "biomass", "growth-series", "recruitment-series");

    @TempDir
    Path folder;

    @Test
    void exampleGivesTheGoldenFilesAndLeavesNoProcess() throws Exception {
        assertThat(run("run"))
                .contains("daily growth at 30 mm", "R(1)", "biomass (t)")
                .doesNotContainPattern("SIMULATED.*not estimable");
        assertThat(Files.readString(folder.resolve("krill-results/results.csv")))
                .contains("growth,SIMULATED,OCEAN,,estimated,,dailyGrowthMm");
        Golden.assertSameAs(folder.resolve("krill-results"));
        assertThat(Checkout.HOME.resolve("target/cache"))
                .as("the classes that were kept, which also speed the tests that follow")
                .isDirectoryContaining("glob:**/kafka-*.jsa")
                .isDirectoryContaining("glob:**/growth-*.jsa");
    }

    @Test
    void settingThatNamesAnAbsentSurveyIsRefusedBeforeAnyServiceStarts() throws Exception {
        Files.writeString(folder.resolve("s.json"), "{\"growth-series\": {\"exclude\": [\"SIMULTED\"]}}");
        Process run = Invocation.script(folder, "run", "--settings", "s.json").start();

        assertThat(run.waitFor()).isEqualTo(2);
        assertThat(folder.resolve("err.txt"))
                .content()
                .contains("growth-series.exclude: there is no survey \"SIMULTED\"");
        assertThat(folder.resolve("krill-results")).doesNotExist();
    }

    /** The US AMLR surveys have no acoustics, so a simulated survey that has goes with them. */
    @Test
    @Tag("deep")
    void sharedSurveysGiveTheSameNumbersThroughKafkaAsInOneProcess() throws Exception {
        List<String> input = List.of(
                Checkout.shared("data/amlr/hauls.csv"),
                Checkout.shared("data/amlr/strata.csv"),
                Checkout.shared("data/simulated/hauls.csv"),
                Checkout.shared("data/simulated/acoustic.csv"),
                Checkout.shared("data/simulated/strata.csv"),
                tableThatRWasGiven(),
                "--replicates",
                "20",
                "--settings",
                Files.writeString(folder.resolve("s.json"), "{\"recruitment\": {\"starts\": 8}}")
                        .toString(),
                "--seed",
                "7");
        run(words(input, "run", "--out", "all"));
        List<Result> results = List.of(Json.read(Files.readString(folder.resolve("all/results.json")), Result[].class));

        assertThat(results)
                .allMatch(result -> result.status() == Status.ESTIMATED
                        ? result.estimate() != null
                        : result.status() == Status.NOT_ESTIMABLE
                                && !result.reason().isBlank());

        // With so few replicates a fit keeps only one core busy.
        KINDS.parallelStream().forEach(kind -> {
            List<Result> direct = Invocation.estimate(words(input, kind));
            assertThat(direct.stream().map(Result::survey).distinct()).hasSize(kind.endsWith("series") ? 1 : 22);
            assertThat(Invocation.numbers(ofKind(kind, results))).isEqualTo(Invocation.numbers(direct));
        });
        assertThat(ofKind("yield", results)).extracting(Result::status).containsExactly(Status.ESTIMATED);
        assertThat(Invocation.numbers(ofKind("yield", results)))
                .isEqualTo(Invocation.numbers(Invocation.estimate(words(input, "yield"))));
        assertSimulatedBiomassAgreesWithR(ofKind("biomass", results));
        assertEveryPoorFitIsWarnedOf(ofKind("recruitment", results));
    }

    /** Among several surveys, a table of target strength must name its own. */
    private String tableThatRWasGiven() throws IOException {
        List<String> rows =
                Files.readAllLines(Path.of(Checkout.shared("data/target-strength/SDWBA-TS-38-70-120-200.csv")));
        return Files.writeString(folder.resolve("ts.csv"), "survey," + String.join("\nSIM2021,", rows) + "\n")
                .toString();
    }

    private static void assertSimulatedBiomassAgreesWithR(List<Result> biomass) {
        JsonNode references = Checkout.json(Checkout.shared("reference/biomass.json"));
        JsonNode ours = Invocation.find(biomass, "SIM2021", "EAST", null).estimate();
        assertThat(ours.get("biomassTonnes").asDouble())
                .isCloseTo(references.at("/0/biomassTonnes").asDouble(), withinPercentage(0.1));
    }

    private static void assertEveryPoorFitIsWarnedOf(List<Result> recruitment) {
        Range goodFit = new Range(0.8, 1.25);
        assertThat(recruitment)
                .filteredOn(result -> result.estimate() != null
                        && !goodFit.contains(
                                result.estimate().get("expectedOverObserved").asDouble()))
                .isNotEmpty()
                .allSatisfy(result ->
                        assertThat(result.warnings()).extracting(Warning::code).contains("poor_fit"));
    }

    private static List<Result> ofKind(String kind, List<Result> results) {
        return results.stream().filter(result -> result.kind().equals(kind)).toList();
    }

    private static String[] words(List<String> last, String... first) {
        return Stream.concat(Stream.of(first), last.stream()).toArray(String[]::new);
    }

    @Test
    void killingTheCommandOutrightLeavesNoProcess() throws Exception {
        Process up = Invocation.script(folder, "up", "--port", "0").start();
        Set<ProcessHandle> started = new HashSet<>();
        try {
            await().atMost(Duration.ofMinutes(3))
                    .until(() -> Files.readString(folder.resolve("err.txt")).contains("Starting the services")
                            && up.children().count() == 8);
            note(up, started);
        } finally {
            up.destroyForcibly();
        }
        await().atMost(Duration.ofMinutes(1)).until(() -> started.stream().noneMatch(RunIT::isRunning));
    }

    private String run(String... args) throws Exception {
        Process krill = Invocation.script(folder, args).start();
        Set<ProcessHandle> started = new HashSet<>();
        try {
            await().atMost(Duration.ofMinutes(8))
                    .pollInterval(Duration.ofMillis(500))
                    .until(() -> {
                        note(krill, started);
                        return !krill.isAlive();
                    });
        } finally {
            krill.destroy();
        }
        assertThat(krill.exitValue())
                .as(Files.readString(folder.resolve("err.txt")))
                .isZero();
        assertThat(started).hasSizeGreaterThanOrEqualTo(8).noneMatch(RunIT::isRunning);
        return Files.readString(folder.resolve("out.txt"));
    }

    /** PostgreSQL detaches itself, so it is found by its data folder, which no other stack shares. */
    private static void note(Process krill, Set<ProcessHandle> started) {
        krill.descendants().forEach(started::add);
        Set<String> folders = krill.children()
                .flatMap(RunIT::arguments)
                .filter(word -> word.matches(".*/krill-(run-\\d+|data)/postgres"))
                .collect(Collectors.toSet());
        ProcessHandle.allProcesses()
                .filter(process -> arguments(process).anyMatch(word -> word.startsWith("/") && folders.contains(word)))
                .forEach(started::add);
    }

    private static Stream<String> arguments(ProcessHandle process) {
        return process.info().arguments().stream().flatMap(Arrays::stream);
    }

    /** An orphan that has ended but is not yet reaped still counts as alive, but has no command. */
    private static boolean isRunning(ProcessHandle process) {
        return process.isAlive() && process.info().command().isPresent();
    }
}
