package io.krillstream.system.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.krillstream.survey.result.Result;
import io.krillstream.system.support.Checkout;
import io.krillstream.system.support.Invocation;
import io.krillstream.system.support.NeedsSharedData;
import io.krillstream.system.support.SecondLane;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Recruitment in the US AMLR surveys, under the paper's bounds, against an R implementation. */
@NeedsSharedData
@SecondLane
class RecruitmentReferenceIT {
    private static List<Result> results;

    @BeforeAll
    static void estimate() {
        results = Invocation.estimate(
                "recruitment",
                Checkout.shared("data/amlr/hauls.csv"),
                "--stratum",
                "EI",
                "--replicates",
                "0",
                "--settings",
                AgreementWithR.PAPERS_BOUNDS);
    }

    @Test
    void agreesWithR() {
        assertThat(Checkout.json(Checkout.shared("reference/recruitment.json")))
                .hasSize(10)
                .allSatisfy(reference -> AgreementWithR.of(results, reference).assertRecruitment());
    }

    @ParameterizedTest
    @ValueSource(strings = {"AMLR1993", "AMLR2004", "AMLR2006"})
    void noAgeGroupHidesInSparseClasses(String survey) {
        assertThat(Invocation.find(results, survey, "EI", "A")
                        .estimate()
                        .get("proportion")
                        .asDouble())
                .isLessThan(0.05);
    }

    @ParameterizedTest
    @ValueSource(strings = {"2", "3", "4", "5"})
    void otherSeedsReachTheSameLikelihood(String seed) {
        assertThat(Invocation.estimate(
                        "recruitment",
                        Checkout.shared("data/amlr/hauls.csv"),
                        "--stratum",
                        "EI",
                        "--replicates",
                        "0",
                        "--settings",
                        AgreementWithR.PAPERS_BOUNDS,
                        "--seed",
                        seed))
                .filteredOn(result -> result.estimate() != null)
                .hasSizeGreaterThan(30)
                .allSatisfy(result -> assertThat(
                                result.estimate().get("logLikelihood").asDouble())
                        .as(result.key())
                        .isCloseTo(
                                Invocation.find(results, result.survey(), "EI", result.leg())
                                        .estimate()
                                        .get("logLikelihood")
                                        .asDouble(),
                                within(0.025)));
    }

    @Test
    void profileMovesOverToAHigherRidge(@TempDir Path folder) throws IOException {
        List<Result> southArea = Invocation.estimate(
                "recruitment",
                Checkout.shared("data/amlr/hauls.csv"),
                "--survey",
                "AMLR1996",
                "--stratum",
                "SA",
                "--settings",
                Files.writeString(folder.resolve("cv.json"), "{\"recruitment\": {\"spread\": \"cv\"}}")
                        .toString(),
                "--replicates",
                "0");

        // Along the ridge of the best fit, it falls by 278.
        assertThat(Invocation.find(southArea, "AMLR1996", "SA", "A").estimate().get("profile"))
                .isNotEmpty()
                .allSatisfy(point -> assertThat(point.get("drop").asDouble()).isLessThan(83));
    }

    @Test
    void cmixLikelihoodHidesAnAgeGroupAndSoGivesNoR(@TempDir Path folder) throws IOException {
        Path settings = Files.writeString(
                folder.resolve("s.json"), "{\"recruitment\": {\"ages\": \"bounds\", \"sparseClasses\": \"ignore\"}}");
        Result result = Invocation.estimate(
                        "recruitment",
                        Checkout.shared("data/amlr/hauls.csv"),
                        "--survey",
                        "AMLR1993",
                        "--stratum",
                        "EI",
                        "--leg",
                        "A",
                        "--replicates",
                        "0",
                        "--settings",
                        settings.toString())
                .get(0);
        assertThat(result.estimate()).isNull();
        assertThat(result.reason()).contains("lies mostly in sparse classes");
    }
}
