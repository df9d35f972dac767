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
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Biomass in a simulated survey and six South Georgia cruises, against an R implementation. */
@NeedsSharedData
class BiomassReferenceTest {
    private static JsonNode references;

    @BeforeAll
    static void read() {
        references = Checkout.json(Checkout.shared("reference/biomass.json"));
    }

    /** With the table that R was given. */
    @Test
    void simulatedSurveyAgreesWithR() {
        List<Result> results = Invocation.estimate(
                "biomass",
                Checkout.shared("data/simulated/hauls.csv"),
                Checkout.shared("data/simulated/acoustic.csv"),
                Checkout.shared("data/simulated/strata.csv"),
                Checkout.shared("data/target-strength/SDWBA-TS-38-70-120-200.csv"),
                "--survey",
                "SIM2021");
        AgreementWithR.of(results, references.get(0)).assertBiomass();
    }

    @Test
    void southGeorgiaMeansAndCvsAgree() {
        List<Result> results = Invocation.estimate("biomass", Checkout.shared("data/south-georgia/acoustic.csv"));
        assertThat(references)
                .filteredOn(reference -> reference.get("stratum").asText().equals("WCB"))
                .hasSize(6)
                .allSatisfy(reference -> {
                    AgreementWithR agreement = AgreementWithR.of(results, reference);
                    agreement.assertWithinPercent(0.01, "/densityGm2");
                    agreement.assertWithinPercent(0.01, "/densityCv");
                    assertThat(agreement.estimate().get("conversionFactor").isNull())
                            .isTrue();
                });
    }

    /** The expected values are from R's nlme: lme(log(mass_g) ~ log(length_mm), random = ~ 1 | haul). */
    @Test
    void haulEffectLawAgreesWithR(@TempDir Path folder) throws IOException {
        Path settings = Files.writeString(folder.resolve("s.json"), "{\"biomass\": {\"massLaw\": \"haulEffect\"}}");
        JsonNode ours = Invocation.estimate(
                        "biomass",
                        Checkout.shared("data/simulated/hauls.csv"),
                        "--replicates",
                        "0",
                        "--settings",
                        settings.toString())
                .get(0)
                .estimate();
        assertThat(ours.get("b").asDouble()).isCloseTo(3.216787, within(0.002));
        assertThat(ours.get("a").asDouble()).isCloseTo(3.595139e-06, withinPercentage(0.1));
    }

    @Test
    void uploadedTargetStrengthGivesTheReferenceFactorExactly() {
        JsonNode ours = Invocation.estimate(
                        "biomass",
                        Checkout.shared("data/simulated/hauls.csv"),
                        Checkout.shared("data/target-strength/SDWBA-TS-38-70-120-200.csv"),
                        "--survey",
                        "SIM2021",
                        "--replicates",
                        "0")
                .get(0)
                .estimate();
        AgreementWithR agreement = new AgreementWithR(ours, references.get(0));
        agreement.assertWithinPercent(0.001, "/conversionFactor");
        agreement.assertWithinPercent(0.001, "/byLength/39/conversionFactor", "/conversionFactor49");
    }
}
