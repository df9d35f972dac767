package io.krillstream.system.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import io.krillstream.survey.result.Result;
import io.krillstream.system.support.Checkout;
import io.krillstream.system.support.Invocation;
import io.krillstream.system.support.NeedsSharedData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Two published surveys, with the settings that the manual gives. DY098's NASC is recovered from densities, and Area 48's is synthetic. */
@NeedsSharedData
class PublishedSurveysTest {

    @TempDir
    private Path folder;

    @Test
    void southGeorgiaIn2019() throws IOException {
        Path settings = Files.writeString(folder.resolve("s.json"), "{\"biomass\": {\"weighting\": \"equal\"}}");
        JsonNode estimate = Invocation.find(
                        Invocation.estimate(
                                "biomass",
                                file("dy098/hauls.csv"),
                                file("dy098/acoustic.csv"),
                                file("dy098/strata.csv"),
                                Checkout.shared("data/target-strength/ts-ccamlr-2010.csv"),
                                "--survey",
                                "DY098",
                                "--settings",
                                settings.toString()),
                        "DY098",
                        null,
                        null)
                .estimate();

        assertThat(estimate.get("densityGm2").asDouble()).isCloseTo(21.2, within(0.05));
        assertThat(estimate.get("densityCv").asDouble()).isCloseTo(0.261, within(0.0005));
    }

    /** The published figure rests on one run of random phases, whose table the model meets to a tenth of a percent in biomass. */
    @ParameterizedTest
    @CsvSource({"data/target-strength/SDWBA-TS-38-70-120-200.csv, 0.05", ", 0.1"})
    void area48In2019(String table, double percent) throws IOException {
        String page = Files.readString(Checkout.HOME.resolve("docs/ccamlr.md"));
        Path settings = Files.writeString(
                folder.resolve("s.json"), page.split("```json", 2)[1].split("```", 2)[0]);
        List<Result> results = Invocation.estimate(Stream.concat(
                        Stream.of(
                                "biomass",
                                "--survey",
                                "A48-2019",
                                "--values",
                                "proportions",
                                "--settings",
                                settings.toString(),
                                file("area48-2019/length-frequencies.csv"),
                                file("area48-2019/acoustic-synthetic.csv"),
                                file("area48-2019/strata.csv")),
                        Stream.ofNullable(table).map(Checkout::shared))
                .toArray(String[]::new));
        JsonNode estimate = Invocation.find(results, "A48-2019", null, null).estimate();

        assertThat(estimate.get("biomassTonnes").asDouble()).isCloseTo(62.6e6, withinPercentage(percent));
        assertThat(estimate.get("densityCv").asDouble()).isCloseTo(0.13, within(0.005));
        assertThat(estimate.at("/procedure/name").asText()).isEqualTo("CCAMLR 2019");
        Map.of("SSI", 0.41373, "SG", 0.34548, "Sand", 0.36200)
                .forEach((stratum, factor) -> assertThat(Invocation.find(results, "A48-2019", stratum, null)
                                .estimate()
                                .get("conversionFactor")
                                .asDouble())
                        .isCloseTo(factor, withinPercentage(0.2)));
    }

    private static String file(String name) {
        return Checkout.shared("data/published-surveys/" + name);
    }
}
