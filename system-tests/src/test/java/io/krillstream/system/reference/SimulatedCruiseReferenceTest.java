package io.krillstream.system.reference;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.krillstream.biomass.model.TargetStrength;
import io.krillstream.survey.result.Result;
import io.krillstream.system.support.Checkout;
import io.krillstream.system.support.Invocation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The simulated example cruise, against values that the scripts in src/test/r wrote. It needs no R and no other data. */
class SimulatedCruiseReferenceTest {
    private static final String VALUES = "src/test/resources/simulated/";
    // R counts each measured krill once, as the paper does.
    private static final String AS_MEASURED = "src/test/resources/as-measured.json";
    private static final String HAULS = Checkout.example("hauls.csv");
    private static final String STRATA = Checkout.example("strata.csv");

    @Test
    void growthAgreesWithR() {
        compare(
                "growth",
                2,
                Invocation.estimate("growth", HAULS, "--replicates", "0", "--settings", AgreementWithR.PAPERS_GROWTH),
                AgreementWithR::assertGrowth);
    }

    @Test
    void recruitmentAgreesWithR() {
        List<Result> results = Invocation.estimate(
                "recruitment", HAULS, STRATA, "--replicates", "0", "--settings", AgreementWithR.PAPERS_BOUNDS);

        compare("recruitment", 6, results, AgreementWithR::assertRecruitment);
    }

    /** R has no SDWBA, and takes target strength from the quick curve. So that is given here too. */
    @Test
    void biomassAgreesWithR(@TempDir Path folder) throws IOException {
        Path curve = Files.writeString(
                folder.resolve("ts.csv"),
                IntStream.rangeClosed(10, 65)
                        .mapToObj(mm -> "SIMULATED," + mm + "," + TargetStrength.decibels(mm) + "\n")
                        .collect(Collectors.joining("", "survey,length_mm,TS120\n", "")));
        List<Result> results = Invocation.estimate(
                "biomass",
                HAULS,
                STRATA,
                Checkout.example("acoustics.csv"),
                curve.toString(),
                "--settings",
                AS_MEASURED);

        compare("biomass", 4, results, AgreementWithR::assertBiomass);
    }

    @Test
    void haulEffectLawAgreesWithR(@TempDir Path folder) throws IOException {
        Path settings = Files.writeString(folder.resolve("s.json"), "{\"biomass\": {\"massLaw\": \"haulEffect\"}}");
        List<Result> results =
                Invocation.estimate("biomass", HAULS, "--replicates", "0", "--settings", settings.toString());

        compare("biomass", 4, results, unit -> {
            AgreementWithR law =
                    new AgreementWithR(unit.estimate(), unit.reference().get("haulEffect"));
            law.assertWithin(0.002, "/b");
            law.assertWithinPercent(0.1, "/a");
        });
    }

    @Test
    void factorsFromASurveysOwnTargetStrengthAgreeWithR() {
        List<Result> results = Invocation.estimate(
                "biomass", HAULS, VALUES + "target-strength.csv", "--replicates", "0", "--settings", AS_MEASURED);

        compare("biomass", 4, results, unit -> {
            AgreementWithR factors =
                    new AgreementWithR(unit.estimate(), unit.reference().get("ownTargetStrength"));
            factors.assertWithinPercent(0.001, "/conversionFactor");
            factors.assertWithinPercent(0.001, "/byLength/39/conversionFactor", "/conversionFactor49");
        });
    }

    private static void compare(String kind, int units, List<Result> results, Consumer<AgreementWithR> check) {
        JsonNode references = Checkout.json(VALUES + kind + ".json").get("values");
        assertThat(references)
                .hasSize(units)
                .allSatisfy(reference -> check.accept(AgreementWithR.of(results, reference)));
    }
}
