package io.krillstream.system.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.krillstream.biomass.model.BiomassEstimate;
import io.krillstream.survey.result.Result;
import io.krillstream.system.support.Checkout;
import io.krillstream.system.support.Invocation;
import io.krillstream.system.support.NeedsSharedData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The biomass cases that once gave a wrong figure under the default settings. Those that name no real survey are simulated. */
@NeedsSharedData
class BiomassDefaultsTest {
    private static List<Result> estimate(String folder, String... more) throws IOException {
        try (Stream<Path> files = Files.list(Path.of(Checkout.shared("cases/" + folder)))) {
            Stream<String> tables = files.map(Path::toString)
                    .filter(name -> !name.endsWith(".json"))
                    .sorted();
            return Invocation.estimate(Stream.of(Stream.of("biomass", "--replicates", "100"), tables, Stream.of(more))
                    .flatMap(each -> each)
                    .toArray(String[]::new));
        }
    }

    private static BiomassEstimate whole(String folder, String... more) throws IOException {
        return estimate(folder, more).get(0).estimateAs(BiomassEstimate.class);
    }

    /** The right value was worked out from the krill as measured, and raising them moves it by under 1%. */
    @ParameterizedTest
    @ValueSource(strings = {"base", "station", "mass-dry"})
    void variantsOfOneSurveyGiveItsBiomass(String name) throws IOException {
        assertThat(whole("defaults/" + name).biomassTonnes()).isCloseTo(23_280, withinPercentage(1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"strata-overlap", "stratum-copied"})
    void strataThatHoldTheSameWaterHaveNoTotal(String name) throws IOException {
        assertThat(estimate("defaults/" + name))
                .extracting(result -> result.estimate() != null)
                .containsExactly(false, true, true);
    }

    @Test
    void fiveMilesOfTrackGiveNoTonnes() throws IOException {
        assertThat(whole("defaults/barely-begun").biomassTonnes()).isNull();
    }

    @Test
    void lengthsAreRaisedToTheCatch(@TempDir Path folder) throws IOException {
        Path settings = Files.writeString(
                folder.resolve("s.json"),
                "{\"biomass\": {\"groups\": [{\"name\": \"small\", \"minMm\": 0, \"maxMm\": 35}]}}");

        assertThat(whole("defaults/pooling").conversionFactor()).isCloseTo(0.313, within(0.0005));
        assertThat(whole("estimates/measured-not-raised", "--settings", settings.toString())
                        .groups()
                        .get(0)
                        .biomassTonnes()
                        .value())
                .isCloseTo(329_000, withinPercentage(0.5));
    }

    @Test
    void upperLimitDoesNotJump() throws IOException {
        List<Result> results = estimate("defaults/upper-limit-jumps", "--stratum", "E");
        List<Double> uppers = Stream.of("T2=7.0", "T2=7.5")
                .map(survey -> Invocation.find(results, survey, "E", null)
                        .estimateAs(BiomassEstimate.class)
                        .density()
                        .limits()
                        .upper())
                .toList();

        assertThat(uppers.get(1) / uppers.get(0)).isBetween(1.0, 1.15);
    }

    /** R gives the CV, with the covariance of the eight transects of the real DY098. */
    @Test
    void transectsThatCrossStrataCovary(@TempDir Path folder) throws IOException {
        Path withoutStrata = Files.write(
                folder.resolve("acoustic.csv"),
                Files.readAllLines(Path.of(Checkout.shared("data/published-surveys/dy098/acoustic.csv"))).stream()
                        .map(row -> row.replaceFirst(",[^,]*", ""))
                        .toList());

        assertThat(whole(
                                "defaults/transects-across-strata",
                                withoutStrata.toString(),
                                Checkout.shared("data/published-surveys/dy098/hauls.csv"),
                                "--survey",
                                "DY098",
                                "--skip-outside")
                        .densityCv())
                .isCloseTo(0.245, within(0.0005));
    }
}
