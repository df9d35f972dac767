package io.krillstream.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.krillstream.survey.result.Result;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Recruitment in the US AMLR surveys, against an R implementation. */
class RecruitmentReferenceTest {
    private static List<Result> results;

    @BeforeAll
    static void estimate() {
        results = Invocation.estimate(
                "recruitment", Checkout.shared("data/amlr/hauls.csv"), "--stratum", "EI", "--replicates", "0");
    }

    @Test
    void agreesWithR() {
        assertThat(Checkout.json(Checkout.shared("reference/recruitment.json")))
                .hasSize(10)
                .allSatisfy(reference -> {
                    JsonNode ours = Invocation.find(
                                    results,
                                    reference.get("survey").asText(),
                                    "EI",
                                    reference.get("leg").asText())
                            .estimate();
                    double gain = ours.get("logLikelihood").asDouble()
                            - reference.get("logLikelihood").asDouble();
                    assertThat(gain).isGreaterThan(-0.3);
                    assertThat(ours.get("hauls").asInt())
                            .isEqualTo(reference.get("hauls").asInt());
                    if (gain < 1) {
                        assertThat(reference.get("proportion").asDouble())
                                .isBetween(
                                        ours.at("/profileLimits/lower").asDouble(),
                                        ours.at("/profileLimits/upper").asDouble());
                    }
                });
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
}
