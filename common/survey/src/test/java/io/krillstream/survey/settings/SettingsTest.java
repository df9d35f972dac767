package io.krillstream.survey.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.krillstream.survey.LengthClasses;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsTest {
    @Test
    void changesOnlyWhatIsNamed() {
        GrowthSettings growth = Settings.parse("{\"growth\": {\"classes\": {\"lastMm\": 70}}}")
                .section("growth", GrowthSettings.DEFAULTS);
        assertThat(growth.classes()).isEqualTo(new LengthClasses(10, 70, 1));
        assertThat(growth.replicates()).isEqualTo(2000);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "{'grwoth': {}} | grwoth: no such section",
                "{'growth': {'replicates': 20.5}} | growth.replicates: expected a whole number",
                "{'growth': {'level': null}} | growth.level: null is not a value",
                "{'growth': {'beta': {'min': 3}}} | growth.beta: min must not be above max",
                "{'recruitment': {'sparseClasses': 'drop'}} | recruitment.sparseClasses: expected one of",
                "{'seed': 1, 'seed': 2} | not valid JSON at line 1",
                "[] | expected a JSON object"
            })
    void refusalNamesTheSettingAndTheCause(String json, String message) {
        assertThatThrownBy(() -> Settings.parse(json.replace('\'', '"')))
                .isInstanceOf(InvalidSettingsException.class)
                .hasMessageContaining(message);
    }
}
