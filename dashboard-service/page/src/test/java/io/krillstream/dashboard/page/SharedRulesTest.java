package io.krillstream.dashboard.page;

import static org.assertj.core.api.Assertions.assertThat;

import io.krillstream.exchange.tables.NameGuard;
import io.krillstream.survey.internal.Json;
import io.krillstream.survey.internal.Words;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Two rules exist in both Java and JavaScript. shared-rules.test.js tests the page against the same cases. */
class SharedRulesTest {
    @Test
    void figuresHaveThreeSignificantDigits() throws IOException {
        assertThat(cases("figures.json"))
                .isNotEmpty()
                .allSatisfy(each ->
                        assertThat(Words.figure(Double.parseDouble(each[0]))).isEqualTo(each[1]));
    }

    @Test
    void namesAreGuardedForSpreadsheets() throws IOException {
        assertThat(cases("guarded-names.json"))
                .allSatisfy(each -> assertThat(NameGuard.guard(each[0])).isEqualTo(each[1]))
                .extracting(each -> each[0])
                .as("every text that stands for no value has a case")
                .containsAll(NameGuard.UNKNOWN);
    }

    /** Pairs of an input and the text that it should give. */
    private static List<String[]> cases(String file) throws IOException {
        return List.of(Json.read(Files.readString(Path.of("src/test/resources", file)), String[][].class));
    }
}
