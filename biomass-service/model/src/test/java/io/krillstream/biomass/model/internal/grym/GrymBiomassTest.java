package io.krillstream.biomass.model.internal.grym;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.krillstream.survey.internal.Json;
import io.krillstream.survey.result.Provenance;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.result.Stage;
import io.krillstream.survey.result.Status;
import io.krillstream.survey.result.Warning;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class GrymBiomassTest {
    private static final List<Warning> WARNINGS =
            List.of(new Warning("made_up", "this estimate is made up", Warning.Kind.DOUBT));

    /** A made-up result, with only the figures that matter here. */
    private static Result biomass(String survey, @Nullable String leg, String massLaw, @Nullable Double samplingCv) {
        ObjectNode estimate = Json.MAPPER
                .createObjectNode()
                .put("a", 4e-6)
                .put("b", 3.2)
                .put("massLaw", massLaw)
                .put("samplingCv", samplingCv)
                .put("totalCv", samplingCv == null ? null : (Double) Math.hypot(samplingCv, 0.22))
                .put("hauls", 10)
                .put("measuredKrill", 1000)
                .put("weighedKrill", 200)
                .put("transects", 5);
        return new Result(
                "biomass",
                survey,
                null,
                leg,
                Status.ESTIMATED,
                null,
                0,
                Stage.FINAL,
                List.of(),
                estimate,
                WARNINGS,
                Json.MAPPER.createObjectNode(),
                new Provenance("", 1, ""));
    }

    @Test
    void logBiomassSdIsThatOfALognormalWithTheSamplingCv() {
        // A lognormal whose logarithm has an SD of 0.5 has a CV of √(e^0.25 - 1).
        SurveyChoice.One<Double> sd = (SurveyChoice.One<Double>)
                new GrymBiomass(List.of(biomass("A", "1", "gls", 0.53294035))).logBiomassSd();
        assertThat(sd.value()).isCloseTo(0.5, within(1e-8));
        assertThat(sd.source()).isEqualTo("from the sampling CV, 0.533, of A leg 1");
    }

    @Test
    void takesTheOnlyMassLawThatWasFitted() {
        List<Result> results = List.of(
                biomass("A", null, "given", 0.2),
                biomass("B", null, "gls", 0.2),
                biomass("C", null, "gls", 0.2).failed("too slow"));
        assertThat(new GrymBiomass(results).massLaw())
                .isEqualTo(new SurveyChoice.One<>(
                        new GrymBiomass.MassAtLength(4e-6, 3.2),
                        "grams from millimetres, fitted to 200 weighed krill of B",
                        WARNINGS));
    }

    @Test
    void doesNotChooseAmongSeveralSurveys() {
        GrymBiomass both =
                new GrymBiomass(List.of(biomass("A", "1", "gls", 0.2), biomass("B", null, "haulEffect", 0.3)));
        assertThat(both.massLaw()).isEqualTo(new SurveyChoice.Several<>(List.of("A leg 1", "B")));
        assertThat(both.logBiomassSd()).isEqualTo(new SurveyChoice.Several<>(List.of("A leg 1", "B")));
    }

    @Test
    void saysWhatNoSurveyHas() {
        GrymBiomass neither = new GrymBiomass(List.of(biomass("A", null, "given", null)));
        assertThat(neither.massLaw()).isEqualTo(new SurveyChoice.None<>("no survey has a fitted mass law"));
        assertThat(neither.logBiomassSd()).isEqualTo(new SurveyChoice.None<>("no survey has a CV of biomass"));
    }
}
