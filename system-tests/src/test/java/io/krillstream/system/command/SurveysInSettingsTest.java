package io.krillstream.system.command;

import static org.assertj.core.api.Assertions.assertThat;

import io.krillstream.system.support.Checkout;
import io.krillstream.system.support.Invocation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Settings that name a survey which the files do not have. */
class SurveysInSettingsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            estimate recruitment-series | recruitment-series.exclude     | {'recruitment-series': {'exclude': ['SIMULATED', 'A B']}}
            estimate recruitment-series | recruitment-series.surveys     | {'recruitment-series': {'surveys': ['A B']}}
            estimate growth-series      | growth-series.exclude          | {'growth-series': {'exclude': ['A B']}}
            estimate growth-series      | growth-series.surveys          | {'growth-series': {'surveys': ['A B']}}
            estimate trajectory         | trajectory.experiments.surveys | {'trajectory': {'experiments': {'surveys': ['A B']}}}
            compare                     | compare.pairs                  | {'compare': {'pairs': [{'source': {'survey': 'SIMULATED'}, 'target': {'survey': 'A B'}}]}}
            yield                       | yield.biomass.survey           | {'yield': {'biomass': {'survey': 'A B'}}}
            yield                       | recruitment-series.exclude     | {'recruitment-series': {'exclude': ['A B']}}
            """)
    void areRefusedByName(String command, String setting, String settings) throws IOException {
        Invocation refused = run(command, settings);

        assertThat(refused.code()).isEqualTo(2);
        assertThat(refused.err()).contains(setting + ": there is no survey \"A B\". The surveys are SIMULATED");
    }

    @Test
    void doNotStopACommandThatDoesNotUseThem() throws IOException {
        assertThat(run("estimate growth", "{'growth': {'replicates': 0}, 'growth-series': {'exclude': ['A B']}}")
                        .code())
                .isZero();
    }

    private Invocation run(String command, String settings) throws IOException {
        Path file = Files.writeString(folder.resolve("s.json"), settings.replace('\'', '"'));
        return Invocation.of(Stream.concat(
                        Stream.of(command.split(" ")),
                        Stream.of(Checkout.example("hauls.csv"), "--settings", file.toString()))
                .toArray(String[]::new));
    }
}
