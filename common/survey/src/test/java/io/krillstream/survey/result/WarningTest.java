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
}
