package io.krillstream.growth.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.krillstream.survey.LengthClasses;
import io.krillstream.survey.settings.InvalidSettingsException;
import io.krillstream.survey.settings.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GrowthSettingsTest {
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
                "{'growth': {'legs': 30}} | growth.legs: expected a list",
                "{'seed': 1, 'seed': 2} | not valid JSON at line 1",
                "[] | expected a JSON object"
            })
    void refusalNamesTheSettingAndTheCause(String json, String message) {
        assertThatThrownBy(() -> Settings.parse(json.replace('\'', '"')))
                .isInstanceOf(InvalidSettingsException.class)
                .hasMessageContaining(message);
    }
}
