package io.krillstream.ingest.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatRuntimeException;

import com.fasterxml.jackson.databind.JsonNode;
import io.krillstream.exchange.event.KindAnnouncement;
import io.krillstream.exchange.event.SettingsCheck;
import io.krillstream.survey.internal.Require;
import io.krillstream.survey.kind.Choices;
import io.krillstream.survey.kind.KindDescription;
import io.krillstream.survey.kind.Scope;
import io.krillstream.survey.kind.SurveyName;
import io.krillstream.survey.settings.InvalidSettingsException;
import io.krillstream.survey.settings.Range;
import io.krillstream.survey.settings.Settings;
import jakarta.ws.rs.BadRequestException;
import jakarta.ws.rs.ServiceUnavailableException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsGateTest {
    record TallySettings(
            int hauls,
            int skipped,
            Range lengthMm,
            @Choices({"all", "adults"}) String stage,
            @SurveyName List<String> exclude) {
        TallySettings {
            Require.within("hauls", hauls, 1, 50);
            Require.compatible("skipped", skipped, 0, hauls);
            Require.positive("lengthMm.min", lengthMm.min());
        }
    }

    private static final TallySettings DEFAULTS = new TallySettings(5, 0, new Range(10, 60), "all", List.of());

    private static final KindAnnouncement TALLY = KindAnnouncement.of(
            "tally", new KindDescription<>("tally", Scope.SURVEY, DEFAULTS, Range.class, List.of(), List.of()));

    private final List<JsonNode> asked = new ArrayList<>();
    private Optional<SettingsCheck.Answer> answer = Optional.of(new SettingsCheck.Answer("1", null));
    private Set<String> unchecked = Set.of();
    private Map<String, KindAnnouncement> announced = Map.of("tally", TALLY);

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'taly': {}}                          | taly: no such section. Expected seed, or settings inside one of tally
            {'tally': {'huals': 3}}               | tally.huals: no such setting. Expected one of exclude, hauls, lengthMm, skipped, stage
            {'tally': {'lengthMm': {'top': 3}}}   | tally.lengthMm.top: no such setting. Expected one of max, min
            {'tally': {'hauls': 51}}              | tally.hauls must be from 1 to 50, not 51
            {'tally': {'hauls': 0}}               | tally.hauls must be from 1 to 50, not 0
            {'tally': {'lengthMm': {'min': 0}}}   | tally.lengthMm.min must be above zero, not 0
            {'tally': {'hauls': 2.5}}             | tally.hauls: expected a whole number
            {'tally': {'hauls': null}}            | tally.hauls: null is not a value. Leave a setting out for its default
            {'tally': {'stage': 'eggs'}}          | tally.stage: expected one of ["all","adults"]
            {'tally': 5}                          | tally: expected an object, in { }
            """)
    void announcementAloneRefusesAWrongSettingByName(String json, String message) {
        assertThatRuntimeException()
                .isThrownBy(() -> check(json))
                .isInstanceOfAny(InvalidSettingsException.class, RefusedSettingException.class)
                .withMessage(message);
        assertThat(asked).isEmpty();
    }

    @Test
    void rangeThatDependsOnAnotherSettingIsLeftToTheEstimator() {
        check("{'tally': {'hauls': 20, 'skipped': 10}}");
        assertThat(asked).hasSize(1);

        answer = Optional.of(new SettingsCheck.Answer("1", "tally: skipped must be from 0 to 5, not 10"));
        assertThatExceptionOfType(RefusedSettingException.class)
                .isThrownBy(() -> check("{'tally': {'skipped': 10}}"))
                .withMessage("tally: skipped must be from 0 to 5, not 10");
    }

    @Test
    void surveyThatIsNotThereIsRefusedUnlessTheSettingNamedItBefore() {
        check("{'tally': {'exclude': ['Y9']}}");
        assertThatExceptionOfType(RefusedSettingException.class)
                .isThrownBy(() -> check("{'tally': {'exclude': ['Y9 Y10']}}"))
                .withMessage("tally.exclude: there is no survey \"Y9 Y10\". The surveys are Y9, Y10");

        Settings stored = parse("{'tally': {'exclude': ['OLD']}}");
        gate().check(parse("{'tally': {'exclude': ['Y9', 'OLD'], 'hauls': 7}}"), stored, Scope.SURVEY);
        assertThat(asked).hasSize(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            tally.exclude: there is no survey "max"     | tally.exclude      | Surveys to leave out: there is no survey "max"
            tally.exclude[1]: expected a name in quotes | tally.exclude      | Surveys to leave out, entry 2: expected a name in quotes
            tally.lengthMm.min must be above zero       | tally.lengthMm.min | From must be above zero
            tally: lengthMm.max must be a number        | tally.lengthMm.max | To must be a number
            tally.lengthMm: min must not be above max   | tally.lengthMm.min | “From” must not be above “To”
            tally: the number of exclude must be even   | tally.exclude      | the number of “Surveys to leave out” must be even
            tally: exclude must exclude a survey        | tally.exclude      | Surveys to leave out must exclude a survey
            tally: these do not go together             | tally              | these do not go together
            """)
    void refusalNamesItsSettingAndUsesTheLabels(String message, String setting, String reason) {
        answer = Optional.of(new SettingsCheck.Answer("1", message));
        assertThatExceptionOfType(RefusedSettingException.class)
                .isThrownBy(() -> check("{'tally': {'hauls': 20}}"))
                .withMessage(message)
                .extracting(RefusedSettingException::setting, RefusedSettingException::reason)
                .containsExactly(setting, reason);
    }

    @Test
    void silentEstimatorStopsOnlyAChangeToItsOwnSection() {
        answer = Optional.empty();
        assertThatExceptionOfType(ServiceUnavailableException.class)
                .isThrownBy(() -> check("{'tally': {'hauls': 20}}"))
                .withMessageContainingAll("tally", "Nothing was stored");

        gate().check(parse("{'seed': 2, 'tally': {'hauls': 20}}"), parse("{'tally': {'hauls': 20}}"), Scope.SURVEY);
        assertThat(asked).hasSize(1);
    }

    @Test
    void noSectionIsCalledUnknownBeforeAnyEstimatorHasStarted() {
        announced = Map.of();
        assertThatExceptionOfType(ServiceUnavailableException.class).isThrownBy(() -> check("{'tally': {}}"));
    }

    @Test
    void sectionThatWouldHaveNoEffectOnItsRouteIsRefused() {
        assertThatExceptionOfType(BadRequestException.class)
                .isThrownBy(() -> gate().check(parse("{'tally': {}}"), Settings.DEFAULTS, Scope.ACROSS_SURVEYS))
                .withMessageStartingWith("tally: these settings are each survey's own");
    }

    @Test
    void unknownSectionPassesOnlyIfTheOperatorHasNamedIt() {
        unchecked = Set.of("fourth", "tally");
        check("{'fourth': {}}");
        assertThatExceptionOfType(InvalidSettingsException.class).isThrownBy(() -> check("{'fifth': {}}"));
        assertThatExceptionOfType(RefusedSettingException.class)
                .as("a named kind is still checked once it has announced itself")
                .isThrownBy(() -> check("{'tally': {'hauls': 0}}"));
    }

    @Test
    void defaultsAreThoseAnnounced() {
        assertThat(gate().defaults().get(Scope.SURVEY).at("/tally/hauls").asInt())
                .isEqualTo(5);
        assertThat(gate().defaults().get(Scope.ACROSS_SURVEYS)).hasToString("{\"seed\":1}");
    }

    private void check(String json) {
        gate().check(parse(json), Settings.DEFAULTS, Scope.SURVEY);
    }

    private static Settings parse(String json) {
        return Settings.parseUnchecked(json.replace('\'', '"'));
    }

    private SettingsGate gate() {
        EstimatorDirectory estimators = new EstimatorDirectory() {
            @Override
            public Map<String, KindAnnouncement> kinds() {
                return announced;
            }

            @Override
            public Optional<SettingsCheck.Answer> ask(String kind, JsonNode section) {
                asked.add(section);
                return answer;
            }
        };
        return new SettingsGate(estimators, () -> List.of("Y10", "Y9"), unchecked);
    }
}
