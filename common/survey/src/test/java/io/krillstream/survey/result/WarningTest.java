package io.krillstream.survey.result;

import static org.assertj.core.api.Assertions.assertThat;

import io.krillstream.survey.internal.Json;
import org.junit.jupiter.api.Test;

class WarningTest {
    @Test
    void storedWarningWithNoKindTakesThatOfItsCode() {
        assertThat(Json.read("{\"code\": \"no_volumes\", \"message\": \"m\"}", Warning.class)
                        .isDoubt())
                .isFalse();
        assertThat(Json.read("{\"code\": \"poor_fit\", \"message\": \"m\"}", Warning.class)
                        .isDoubt())
                .isTrue();
        assertThat(Json.read("{\"code\": \"of_another_estimator\", \"message\": \"m\"}", Warning.class)
                        .isDoubt())
                .isTrue();
    }

    @Test
    void kindSurvivesAPrefixAndJson() {
        Warning note = new Warning("few_transects", "m", Warning.Kind.NOTE).prefixed("in A, ");

        assertThat(Json.write(note))
                .isEqualTo("{\"code\":\"few_transects\",\"message\":\"in A, m\",\"kind\":\"note\"}");
        assertThat(Json.read(Json.write(note), Warning.class)).isEqualTo(note);
    }

    @Test
    void bearsOnEveryFigureUnlessItNamesSome() {
        Warning ofAll = new Warning("rival_optimum", "m", Warning.Kind.DOUBT);
        Warning ofOne = Json.read(Json.write(ofAll.about("r2").prefixed("in A, ")), Warning.class);

        assertThat(ofAll.bearsOn("r1")).isTrue();
        assertThat(ofOne.bearsOn("r1")).isFalse();
        assertThat(ofOne.bearsOn("r2")).isTrue();
    }

    @Test
    void withheldHeadlineHasAReasonAndNoValue() {
        Headline none = Json.read(Json.write(Headline.withheld("t", "biomass", "t", "barely begun")), Headline.class);

        assertThat(none.value()).isNull();
        assertThat(none.withheld()).isEqualTo("barely begun");
        assertThat(Json.write(Headline.of("t", "biomass", 3, "t"))).doesNotContain("withheld");
    }
}
