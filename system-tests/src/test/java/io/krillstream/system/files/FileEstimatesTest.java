package io.krillstream.system.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.krillstream.ingest.formats.internal.mapping.FileOption;
import io.krillstream.survey.internal.Words;
import io.krillstream.survey.result.Result;
import io.krillstream.system.support.Invocation;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the command and the models make of the readers' simulated files. */
class FileEstimatesTest {
    private static final String PLACE = "--survey S --stratum A ";

    @TempDir
    Path folder;

    private static String file(String name) {
        return "../ingest-service/formats/src/test/resources/simulated/files/" + name;
    }

    private Reading read(String name, String options) throws Exception {
        return Reading.of(file(name), options, folder);
    }

    private static String refusal(String name, String options) {
        Invocation check = Reading.check(file(name), options);
        assertThat(check.code()).isEqualTo(2);
        return check.err();
    }

    /** That of stratum A, from some acoustics with the hauls and the strata of their case. */
    private static Result biomass(String name, String acoustics, String options) {
        return Invocation.find(
                Invocation.estimate(Stream.concat(
                                Stream.of("biomass", file(name + "/hauls.csv"), file(name + "/strata.csv"), acoustics),
                                Reading.words(PLACE + options))
                        .toArray(String[]::new)),
                "S",
                "A",
                null);
    }

    /** These tracks are too short for a biomass, so it is worked out from the density. */
    private static String tonnes(Result result) {
        return Words.rounded(
                result.estimate().get("densityGm2").asDouble()
                        * result.estimate().get("areaKm2").asDouble(),
                3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"echoview38.csv", "ices38.csv"})
    void targetStrengthIsThatOfTheFrequencyThatTheFileStates(String export) {
        String name = "frequency-38-taken-as-120";
        assertThat(tonnes(biomass(name, file(name + "/" + export), file(name + "/ts.csv"))))
                .isEqualTo("33400");
    }

    @ParameterizedTest
    @ValueSource(strings = {"60.0833", "-61.0833"})
    void slipOfAPositionIsNamedAndGivesNoDistance(String latitude) throws Exception {
        String lostSign = Files.readString(Path.of(file("gps-jump/acoustics.csv")));
        assertThat(lostSign).containsOnlyOnce(",60.0833");
        String table = Files.writeString(folder.resolve("a.csv"), lostSign.replace(",60.0833", "," + latitude))
                .toString();
        Result result = biomass("gps-jump", table, "");
        assertThat(Reading.check(table, "").err()).contains("row 6: the ship cannot have been at " + latitude);
        assertThat(tonnes(result)).isEqualTo("10300");
        assertThat(result.estimate().get("densityCv").asDouble()).isCloseTo(0.767, within(0.0005));
    }

    @Test
    void icesCatchesGiveTheRecruitmentOfOurOwnTable() throws Exception {
        // Only the ICES file has dates, and with those the bounds on the ages would follow the season.
        String bounds = Files.writeString(
                        folder.resolve("s.json"),
                        "{\"recruitment\": {\"meansMm\": [{\"min\": 22, \"max\": 32}, {\"min\": 33, \"max\": 44}, {\"min\": 45, \"max\": 55}]}}")
                .toString();
        assertThat(Stream.of("biotic.csv", "same-as-our-table.csv")
                        .map(name -> Invocation.estimate(
                                        "recruitment",
                                        file("ices-biotic-catch-dropped/" + name),
                                        "--replicates",
                                        "0",
                                        "--settings",
                                        bounds)
                                .get(0)
                                .estimate()
                                .get("proportion")
                                .asDouble())
                        .distinct())
                .hasSize(1);
    }

    @Test
    void swarmsOfOneTransectGiveABiomassButNoCv() {
        String name = "echoview-swarms-as-transects";
        Result result = biomass(name, file(name + "/T1.csv"), "");
        assertThat(tonnes(result)).isEqualTo("12000");
        assertThat(result.estimate().hasNonNull("densityCv")).isFalse();
    }

    @Test
    void stoxZerosEnterTheBiomass() {
        String name = "stox-nasc-na-is-zero";
        assertThat(tonnes(biomass(name, file(name + "/NASCData.txt"), ""))).isEqualTo("4810");
    }

    @Test
    void pooledFrequencyGivesAConversionFactor() throws Exception {
        String pooled = "long-table-fractions/pooled.txt";
        String counted = Files.writeString(folder.resolve("h.csv"), "haul,length_mm,count\n1,30,25\n1,40,50\n1,50,25\n")
                .toString();
        List<Double> densities = Stream.of(file(pooled), counted)
                .map(lengths -> Invocation.find(
                                Invocation.estimate(
                                        "biomass",
                                        lengths,
                                        file("gps-jump/acoustics.csv"),
                                        file("gps-jump/strata.csv"),
                                        "--survey",
                                        "S",
                                        "--stratum",
                                        "A"),
                                "S",
                                "A",
                                null)
                        .estimate()
                        .get("densityGm2")
                        .asDouble())
                .toList();
        assertThat(densities.get(0)).isPositive().isCloseTo(densities.get(1), withinPercentage(1e-9));
    }

    @Test
    void draftMappingWorksOnceItsBlanksAreFilled() throws Exception {
        Path draft = folder.resolve("draft.json");
        String table = "haul-named-by-two-columns/lengths.csv";
        assertThat(refusal(table, "--save-mapping " + draft))
                .contains("Length (mm) -> length_mm", "Netno -> not used", draft.toString());
        assertThat(Reading.check(file(table), "--mapping " + draft).err())
                .contains("mapping.stratum is still as the draft had it");
        Files.writeString(draft, Files.readString(draft).replace("EDIT: NAME", "A"));
        assertThat(read(table, "--mapping " + draft).measured()).isEqualTo(17);
    }

    @ParameterizedTest
    @EnumSource
    void everyOptionThatAMessageMayAdviseIsOneOfTheCommand(FileOption option) {
        assertThat(Invocation.of("check", "--help").out()).containsPattern("--" + option.flag() + "[= \\n]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE"})
    void settingsMayHaveAByteOrderMark(Charset charset) throws Exception {
        Path settings = Files.writeString(folder.resolve("s.json"), "\uFEFF{\"recruitment\": {\"level\": 7}}", charset);

        assertThat(Invocation.of(
                                "estimate",
                                "recruitment",
                                file("gps-jump/hauls.csv"),
                                "--settings",
                                settings.toString())
                        .err())
                .contains("level", "7");
    }
}
