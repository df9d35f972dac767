package io.krillstream.exchange.upload;

import static org.assertj.core.api.Assertions.assertThat;

import io.krillstream.survey.internal.Json;
import org.junit.jupiter.api.Test;

class ProblemTest {
    private static final Problem NEGATIVE = new Problem(3L, "count", "-3", "expected 0 to 100, but found -3");

    @Test
    void rowsWithOneFaultHaveOneKind() {
        assertThat(new Problem(4L, "count", "a few", "expected 0 to 100, but found a few").kind())
                .isEqualTo(NEGATIVE.kind());
        assertThat(new Problem(5L, "count", "", "is empty").kind()).isNotEqualTo(NEGATIVE.kind());
    }

    @Test
    void kindIsAFieldOfTheJson() {
        String json = Json.write(NEGATIVE);

        assertThat(json).contains("\"kind\":\"expected # to # but found #\"");
        assertThat(Json.read(json, Problem.class)).isEqualTo(NEGATIVE);
    }
}
