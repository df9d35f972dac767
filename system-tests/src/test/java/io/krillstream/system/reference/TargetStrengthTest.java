package io.krillstream.system.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.krillstream.survey.result.Result;
import io.krillstream.survey.result.Warning;
import io.krillstream.system.support.Checkout;
import io.krillstream.system.support.Invocation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The command's tables and windows, against published ones and an independent implementation. */
class TargetStrengthTest {

    private static final String TABLE_OF_2019 = "data/target-strength/SDWBA-TS-38-70-120-200.csv";

    @ParameterizedTest
    @CsvSource({
        "reference/ts-expected.csv, 1, 38, 120, 0.001",
        "reference/ts-expected.csv, 2, 70, 120, 0.001",
        "reference/ts-expected.csv, 3, 120, 120, 0.001",
        "reference/ts-expected.csv, 4, 200, 120, 0.001",
        "reference/ts-expected.csv, 5, 70, 38, 0.001",
        TABLE_OF_2019 + ", 1, 38, 120, 0.06",
        TABLE_OF_2019 + ", 2, 70, 38, 0.06",
        TABLE_OF_2019 + ", 3, 120, 120, 0.06",
        TABLE_OF_2019 + ", 4, 200, 120, 0.06"
    })
    void tableAgrees(String file, int column, String khz, String referenceKhz, double decibels) throws IOException {
        String expected = Files.readString(Path.of(Checkout.shared(file)));
        String ours = printed(
                "--frequency",
                khz,
                "--reference-frequency",
                referenceKhz,
                "--lengths",
                "10-" + (8 + expected.lines().count()));

        assertThat(ours).startsWith("length_mm,TS" + khz + System.lineSeparator());
        assertThat(column(ours, 0)).hasSizeGreaterThan(55).isEqualTo(column(expected, 0));
        assertThat(column(ours, 1)).containsExactly(column(expected, column), within(decibels));
    }

    @Test
    void windowsAgreeFromTheModelAndAreCcamlrsOwnFromItsTable() throws IOException {
        String expected = Files.readString(Path.of(Checkout.shared("data/target-strength/db-windows.csv")));
        String ranges = expected.lines()
                .skip(1)
                .map(line -> line.replaceFirst("(\\d+),(\\d+),.*", "$1-$2"))
                .collect(Collectors.joining(","));
        String modelled = printed("--windows", ranges);
        String tabled = printed(
                "--windows", ranges, "--survey", "S", Checkout.shared("data/target-strength/ts-ccamlr-2010.csv"));

        assertThat(modelled.lines().findFirst()).isEqualTo(expected.lines().findFirst());
        IntStream.of(2, 3)
                .forEach(i ->
                        assertThat(column(modelled, i)).hasSize(15).containsExactly(column(expected, i), within(0.05)));
        IntStream.range(0, 6)
                .forEach(i -> assertThat(column(tabled, i + 1)).containsExactly(column(expected, i), within(0.0051)));
    }

    @Test
    void windowsOfASurveyAreThoseOfItsLengths() {
        List<String> row = List.of(
                printed(Checkout.example("hauls.csv")).lines().toList().get(1).split(",", 2));
        String[] cells = row.get(1).split(",");

        assertThat(printed("--windows", cells[0] + "-" + cells[1]).lines()).contains(row.get(1));
        assertThat(row.get(1)).startsWith("20,60,");
    }

    @Test
    void printedTableReadsBackAndGivesTheModelsBiomass(@TempDir Path folder) throws IOException {
        Path settings = Files.writeString(
                folder.resolve("s.json"),
                "{\"biomass\": {\"targetStrength\": {\"orientationMeanDeg\": -11, \"orientationSdDeg\": 4, \"fatness\": 1.2}}}");
        Result modelled = Invocation.estimate(
                        "biomass",
                        Checkout.example("hauls.csv"),
                        "--replicates",
                        "0",
                        "--settings",
                        settings.toString())
                .get(0);
        Path table = Files.writeString(
                folder.resolve("ts.csv"),
                printed("--frequency", "38,70.5,120", "--orientation", "-11,4", "--fatness", "1.2"));
        Result tabled = Invocation.estimate(
                        "biomass",
                        Checkout.example("hauls.csv"),
                        table.toString(),
                        "--survey",
                        modelled.survey(),
                        "--replicates",
                        "0")
                .get(0);

        assertThat(tabled.estimate().get("targetStrength").asText()).isEqualTo("the survey's own table, 120 kHz");
        assertThat(tabled.estimate().get("conversionFactor").asDouble())
                .isCloseTo(modelled.estimate().get("conversionFactor").asDouble(), withinPercentage(0.002));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--frequency=120000 | from 1 to 1000", "--frequency=NaN | from 1 to 1000",
                        "--orientation=20 | expected MEAN,SD", "--orientation=20,0 | orientationSdDeg",
                "--lengths=0-10 | above zero", "--lengths=10-900 | from 0 to 200", "--step=1e-9 | number of lengths",
                        "--windows=50-20 | lesser number"
            })
    void impossibleOptionsAreRefused(String option, String message) {
        Invocation refused = Invocation.of("target-strength", option);

        assertThat(refused.code()).isEqualTo(2);
        assertThat(refused.err()).contains(message);
    }

    private static String printed(String... options) {
        Invocation run = Invocation.of(
                Stream.concat(Stream.of("target-strength"), Stream.of(options)).toArray(String[]::new));
        assertThat(run.code()).as(run.err()).isZero();
        return run.out();
    }

    private static double[] column(String csv, int index) {
        return csv.lines()
                .skip(1)
                .mapToDouble(line -> Double.parseDouble(line.split(",")[index]))
                .toArray();
    }

    @Test
    void proportionsWeighAlikeOnAnyScaleAndServeEveryLeg(@TempDir Path folder) throws IOException {
        Path lengths = Files.writeString(folder.resolve("l.csv"), "length_mm,A,B\n25,100,0\n26,0,0\n55,0,1\n");
        Path acoustics = Files.writeString(folder.resolve("a.csv"), "stratum,leg,transect,interval,nasc\nA,1,T,1,10\n");
        Result own = Invocation.find(
                Invocation.estimate(
                        "biomass",
                        lengths.toString(),
                        acoustics.toString(),
                        "--survey",
                        "S",
                        "--values",
                        "proportions"),
                "S",
                "A",
                "1");

        assertThat(own.warnings()).extracting(Warning::code).doesNotContain("borrowed_lengths");
        assertThat(printed(lengths.toString(), "--survey", "S", "--values", "proportions"))
                .contains("S,20,60,");
    }

    @Test
    void tableUnderAnotherNameIsNotPassedOverInSilence(@TempDir Path folder) throws IOException {
        Path table = Files.writeString(folder.resolve("ts.csv"), printed("--survey", "SIM"));

        assertThat(Invocation.of(
                                "estimate",
                                "biomass",
                                Checkout.example("hauls.csv"),
                                table.toString(),
                                "--replicates",
                                "0")
                        .err())
                .contains("is not used for SIMULATED");
    }
}
