package io.krillstream.cli.local;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.krillstream.survey.kind.KindDescription;
import io.krillstream.survey.kind.Scope;
import io.krillstream.survey.settings.InvalidSettingsException;
import io.krillstream.survey.settings.Settings;
import io.krillstream.survey.settings.SettingsSections;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The sections of kinds that are known only from their descriptions. */
class SettingsSectionsTest {
    record TallySettings(double minLengthMm) {}

    record TrendSettings(int replicates) {}

    private final SettingsSections sections = new SettingsSections(List.of(
            kind("tally", Scope.SURVEY, new TallySettings(10)),
            kind("trend", Scope.ACROSS_SURVEYS, new TrendSettings(100))));

    @Test
    void templateNamesEveryDefault() {
        assertThat(sections.spelledOut())
                .hasToString("{\"seed\":1,\"tally\":{\"minLengthMm\":10.0},\"trend\":{\"replicates\":100}}");
    }

    @Test
    void misspeltSettingIsRefused() {
        assertThatThrownBy(() -> sections.parse("{\"tally\": {\"minLength\": 5}}"))
                .isInstanceOf(InvalidSettingsException.class)
                .hasMessage("tally.minLength: no such setting. Expected one of minLengthMm");
    }

    @Test
    void eachSectionGoesToItsOwnScopeAndTheSeedToBoth() {
        Settings settings =
                sections.withReplicates(sections.parse("{\"seed\": 7, \"tally\": {\"minLengthMm\": 5}}"), 20);
        assertThat(sections.within(Scope.SURVEY, settings).toJson())
                .hasToString("{\"seed\":7,\"tally\":{\"minLengthMm\":5}}");
        assertThat(sections.within(Scope.ACROSS_SURVEYS, settings).toJson())
                .hasToString("{\"seed\":7,\"trend\":{\"replicates\":20}}");
    }

    private static KindDescription<Record> kind(String name, Scope scope, Record defaults) {
        return new KindDescription<>(name, scope, defaults, Record.class, List.of(), List.of());
    }
}
