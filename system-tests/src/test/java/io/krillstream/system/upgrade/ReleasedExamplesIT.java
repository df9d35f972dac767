package io.krillstream.system.upgrade;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.krillstream.cli.Krill;
import io.krillstream.system.support.Checkout;
import io.krillstream.system.support.SecondLane;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The Java that the manual of commit b562e24 showed, unchanged. UpgradeIT runs its consumer, which needs a broker. */
@SecondLane
class ReleasedExamplesIT {
    @TempDir
    static Path folder;

    @BeforeAll
    static void compile() throws Exception {
        compile(folder, "Recruits", "TallyEstimator");
    }

    @Test
    void libraryExampleFitsRecruitment() throws Exception {
        assertThat(output("Recruits", Checkout.example("hauls.csv")))
                .containsPattern("R\\(1\\) = 0\\.\\d{3}, with 90% limits")
                .contains("age group at 24.");
    }

    @Test
    void addedEstimatorCountsTheKrill() throws Exception {
        Files.writeString(
                Files.createDirectories(folder.resolve("META-INF/services"))
                        .resolve("io.krillstream.survey.estimator.Estimator"),
                "io.krillstream.tally.model.TallyEstimator\n");
        Path hauls = Files.writeString(
                folder.resolve("hauls.csv"), "survey,stratum,haul,length_mm,count\nS,A,1,30,7\nS,A,2,45,116\n");
        Path settings = Files.writeString(folder.resolve("settings.json"), "{\"tally\": {\"minLengthMm\": 40}}");

        assertThat(output(
                        Krill.class.getName(),
                        "estimate",
                        "tally",
                        hauls.toString(),
                        "--settings",
                        settings.toString()))
                .contains("116");
    }

    static void compile(Path into, String... examples) throws Exception {
        List<String> arguments = new ArrayList<>(List.of("-proc:none", "-cp", classPath(into), "-d", into.toString()));
        for (String name : examples) {
            Path released = Path.of("src/test/resources/v2/examples", name + ".java.txt");
            arguments.add(Files.copy(released, into.resolve(name + ".java")).toString());
        }
        assertThat(ToolProvider.findFirst("javac")
                        .orElseThrow()
                        .run(System.out, System.err, arguments.toArray(String[]::new)))
                .isZero();
    }

    static Process start(Path classes, String... mainAndArguments) throws Exception {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                classPath(classes)));
        command.addAll(List.of(mainAndArguments));
        return new ProcessBuilder(command).redirectErrorStream(true).start();
    }

    private static String output(String... mainAndArguments) throws Exception {
        Process java = start(folder, mainAndArguments);
        String output = new String(java.getInputStream().readAllBytes(), UTF_8);
        assertThat(java.waitFor()).as(output).isZero();
        return output;
    }

    private static String classPath(Path classes) {
        return classes + File.pathSeparator + System.getProperty("java.class.path");
    }
}
