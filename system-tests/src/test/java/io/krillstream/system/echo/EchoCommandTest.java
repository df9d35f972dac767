package io.krillstream.system.echo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.krillstream.echo.setup.Decibels;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.result.Warning;
import io.krillstream.system.support.Invocation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The commands that take recordings, on a simulated cruise. */
class EchoCommandTest {

    @TempDir
    static Path folder;

    private static SimulatedShip ship;
    private static List<String> recordings;

    @BeforeAll
    static void sail() throws IOException {
        ship = SimulatedShip.of("S", folder);
        recordings = ship.written(folder);
    }

    @Test
    void recordingsGiveTheTrueBiomassAsTheirTableDoesAndSayThatTheyAreUncalibrated() {
        Result direct = biomass(recordings);
        String table = folder.resolve("table.csv").toString();
        Invocation echo = Invocation.of(
                "echo",
                folder.toString(),
                "--out",
                table,
                "--echogram",
                folder.resolve("e.png").toString());

        assertThat(direct.estimate().get("biomassTonnes").asDouble()).isCloseTo(ship.trueTonnes(), withinPercentage(3));
        assertThat(direct.estimate().get("transects").asInt()).isEqualTo(4);
        assertThat(Warning.doubtCodes(direct.warnings())).contains("uncalibrated");
        assertThat(biomass(List.of(table))).isEqualTo(direct);
        assertThat(echo.err())
                .contains(
                        "pings passive",
                        "on station",
                        "the seabed",
                        "interference",
                        "background noise",
                        "outside swarms");
        assertThat(folder.resolve("e.png")).isNotEmptyFile();
    }

    /** A gain that is 1 dB lower makes every echo 2 dB stronger. */
    @Test
    void calibrationAmongTheFilesIsUsed(@TempDir Path other) throws IOException {
        Path ecs = Files.writeString(other.resolve("ship.ecs"), "SourceCal T2\r\nEk60TransducerGain = 26\r\n");
        Result result = biomass(
                Stream.concat(recordings.stream(), Stream.of(ecs.toString())).toList());

        assertThat(result.estimate().get("biomassTonnes").asDouble())
                .isCloseTo(ship.trueTonnes() * Decibels.linear(2), withinPercentage(3));
        assertThat(Warning.doubtCodes(result.warnings())).doesNotContain("uncalibrated");
    }

    @Test
    void logAndSettingsReachTheTable(@TempDir Path other) throws IOException {
        Path log = Files.writeString(
                other.resolve("log.csv"),
                "Transect,From,To,Stratum\n=T1,2025-01-10 06:01,2025-01-10T07:05+01:00,NORTH\nT2,2025-01-10 07:00,,\n");
        Path settings = Files.writeString(
                other.resolve("s.json"), Invocation.of("template", "echo").out());
        Invocation echo = Invocation.of(
                "echo",
                folder.toString(),
                "--transect-log",
                log.toString(),
                "--echo-settings",
                settings.toString(),
                "--echo",
                "cleaning.highDb=-30",
                "--krill-lengths",
                "30-50",
                "--calibration",
                "sounder");

        assertThat(EchoData.rows(echo.out()))
                .as(echo.err())
                .singleElement()
                .satisfies(row -> assertThat(row)
                        .contains(
                                Map.entry("stratum", "NORTH"),
                                Map.entry("transect", "'=T1"),
                                Map.entry("method", "swarm; cleaning.highDb -30; windows.at120Less38 4.499 to 11.95"),
                                Map.entry("calibration", "as set in the sounder"),
                                Map.entry("frequency_khz", "120")));
    }

    @Test
    void intervalsMadeInTwoWaysAreDoubted(@TempDir Path other) throws IOException {
        Path table = Files.writeString(
                other.resolve("a.csv"), "transect,interval,nasc,method\nT1,1,5,swarm\nT2,1,9,dbDifference\n");

        assertThat(Warning.doubtCodes(biomass(List.of(table.toString())).warnings()))
                .contains("mixed_methods");
    }

    @Test
    void doubtsAboutTheEchoesReachTheBiomass() {
        Result result = biomass(Stream.concat(
                        recordings.stream(), Stream.of("--echo", "cleaning.highDb=-56", "--echo", "procedure=template"))
                .toList());

        assertThat(result.warnings())
                .anyMatch(each ->
                        each.code().equals("doubted_echoes") && each.message().contains("template_differs"));
    }

    @Test
    void checkSaysWhatRecordingsHold() {
        assertThat(Invocation.of(
                                "check",
                                recordings.get(0),
                                recordings.get(1),
                                recordings.get(2),
                                "--survey",
                                "S",
                                "--stratum",
                                "A")
                        .out())
                .contains("D0.raw and 2 more: recordings of an echosounder", "Channel SIMULATED 120 kHz", "NASC sum");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--echo=cleaning.highdb=-30 | no such setting",
                "--echo=method=dbDifference | needs windows",
                "--frequency=200 | no channel at 200 kHz",
                "--calibration=absent.ecs | no such file",
                "--depth=20-5000 | depthM.max",
                "--echo=track=3 | expected an object"
            })
    void impossibleOptionsAreRefused(String option, String message) {
        Invocation refused = Invocation.of("echo", recordings.get(0), option);

        assertThat(refused.code()).isEqualTo(2);
        assertThat(refused.err()).contains(message);
    }

    private static Result biomass(List<String> acoustics) {
        return Invocation.estimate(
                        Stream.of(List.of("biomass", "--survey", "S", "--stratum", "A"), acoustics, ship.tables())
                                .flatMap(List::stream)
                                .toArray(String[]::new))
                .get(0);
    }
}
