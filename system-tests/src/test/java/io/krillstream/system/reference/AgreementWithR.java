package io.krillstream.system.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import io.krillstream.survey.result.Result;
import io.krillstream.system.support.Invocation;
import java.util.List;

/** One estimate beside R's values for the same unit. The tolerances are those that docs/validation.md claims. */
record AgreementWithR(JsonNode estimate, JsonNode reference) {
    /** R's values for recruitment are under the paper's bounds. */
    static final String PAPERS_BOUNDS = "src/test/resources/papers-bounds.json";

    static final String PAPERS_GROWTH = "src/test/resources/closed-population.json";

    static AgreementWithR of(List<Result> results, JsonNode reference) {
        Result result = Invocation.find(
                results,
                reference.get("survey").asText(),
                reference.path("stratum").textValue(),
                reference.path("leg").textValue());
        return new AgreementWithR(result.estimate(), reference);
    }

    void assertGrowth() {
        assertWithin(0.001, "/logLikelihood");
        assertWithin(0.001, "/increment30");
        assertThat(estimate.get("days").asDouble(-1))
                .isEqualTo(reference.get("days").asDouble(-1));
    }

    void assertRecruitment() {
        assertWithin(0.003, "/logLikelihood");
        assertWithin(0.001, "/proportion");
        assertWithin(0, "/hauls");
    }

    void assertBiomass() {
        assertWithin(0.002, "/b");
        assertWithinPercent(0.1, "/conversionFactor");
        assertWithinPercent(0.1, "/biomassTonnes");
        assertWithinPercent(0.01, "/meanNasc");
        assertWithinPercent(0.01, "/densityCv");
        // Both bootstraps have their own Monte Carlo error.
        assertWithinPercent(1, "/conversionFactorLimits/lower", "/conversionFactorQuantiles/0");
        assertWithinPercent(1, "/conversionFactorLimits/upper", "/conversionFactorQuantiles/1");
    }

    void assertWithin(double tolerance, String field) {
        assertThat(number(estimate, field)).as(field).isCloseTo(number(reference, field), within(tolerance));
    }

    void assertWithinPercent(double percent, String field) {
        assertWithinPercent(percent, field, field);
    }

    void assertWithinPercent(double percent, String ourField, String referenceField) {
        assertThat(number(estimate, ourField))
                .as(ourField)
                .isPositive()
                .isCloseTo(number(reference, referenceField), withinPercentage(percent));
    }

    /** Jackson reads a missing or null field as zero, which would agree with another. */
    private static double number(JsonNode node, String field) {
        assertThat(node.at(field).isNumber()).as("%s is a number", field).isTrue();
        return node.at(field).asDouble();
    }
}
