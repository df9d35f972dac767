package io.krillstream.yield.model.internal.inputs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.krillstream.survey.estimator.PublishedResults;
import io.krillstream.survey.internal.Json;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.result.Warning;
import io.krillstream.survey.settings.Settings;
import io.krillstream.yield.model.Assumptions;
import io.krillstream.yield.model.YieldEstimate.SurveyR;
import io.krillstream.yield.model.YieldSettings;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The choice of inputs, from results that hold only the fields that are read. */
class FollowedResultsTest {
    private static final String DOUBT = "[{code: 'poor_fit', message: '', kind: 'doubt'}]";
    private static final String BIOMASS = """
            {biomassTonnes: 5000, areaKm2: 100, massLaw: 'gls', a: 3e-6, b: 3.2, totalCv: 0.3, densityCv: 0.2,
             coverage: {low: false}}""";
    private static final String TRAJECTORY = """
            {mixedModel: {moults: 400}, curves: {grym: {parameters:
                {Linf: {value: 58}, K: {value: 0.5}, t0: {value: 0.1}, f0: {value: 0.05}, f1: {value: 0.3}}}}}""";
    private static final Settings NAMING_BIOMASS = Settings.DEFAULTS.with("yield", "biomass.survey", "A");

    private final Map<String, ObjectNode> results = new HashMap<>();

    @BeforeEach
    void twoSurveysWithBothAges() {
        put(
                        "recruitment-series",
                        "*",
                        null,
                        "{surveys: [{survey: 'A', leg: '1'}, {survey: 'B', leg: null}], leftOut: []}")
                .set("settings", json("{stratum: ''}"));
        put(
                "recruitment",
                "A",
                "1",
                "{recruitAge: 1, proportion: 0.1, byAge: [{age: 2, proportion: 0.4, warnings: []}]}");
        put("recruitment", "A", "2", "{recruitAge: 2, proportion: 0.9, byAge: []}");
        put("recruitment", "B", null, "{recruitAge: 2, proportion: 0.6, byAge: []}");
        put("trajectory", "*", null, TRAJECTORY);
        put("biomass", "A", "1", BIOMASS);
    }

    @Test
    void takesTheWantedAgeFromTheLegsThatTheSeriesChose() {
        Scenario scenario = scenario(Settings.DEFAULTS);

        assertThat(scenario.surveys()).containsExactly(new SurveyR("A", 0.4), new SurveyR("B", 0.6));
        assertThat(scenario.recruitment().mean()).isCloseTo(0.5, within(1e-12));
        assertThat(scenario.recruitment().sd()).isCloseTo(Math.sqrt(0.02), within(1e-12));
        assertThat(scenario.warnings()).isEmpty();
    }

    @Test
    void thereIsNoScenarioWithoutASeries() {
        assertThat(FollowedResults.scenario(PublishedResults.of(List.of()), YieldSettings.DEFAULTS))
                .isEmpty();
    }

    @Test
    void resultsOfVersion1AreReadAndASurveyWithoutTheAgeIsNamed() {
        estimate("recruitment-series/*/null").withArray("surveys").add(json("{survey: 'C', leg: null}"));
        put("recruitment", "C", null, "{recruitAge: 1, proportion: 0.2}");
        estimate("biomass/A/1").remove("coverage");

        Scenario scenario = scenario(NAMING_BIOMASS);

        assertThat(scenario.surveys()).extracting(SurveyR::survey).containsExactly("A", "B");
        assertThat(scenario.warnings())
                .extracting(Warning::message)
                .containsExactly("left out, for want of a sound R(2): C");
        assertThat(scenario.biomass()).isEqualTo(new Scenario.NamedBiomass("A", 5000, 100));
    }

    @Test
    void carriesTheDoubtsOfTheWantedAgeAndOfTheBiomass() {
        estimate("recruitment/A/1").withObject("/byAge/0").set("warnings", json(DOUBT));
        results.get("biomass/A/1").set("warnings", json(DOUBT));

        assertThat(scenario(NAMING_BIOMASS).warnings())
                .extracting(Warning::message)
                .containsExactly(
                        "the recruitment of A has doubts of its own",
                        "the biomass of A has doubts of its own: poor_fit");
    }

    @Test
    void measuresGrowthMassAndSurveyErrorUnlessTheModelIsKept() {
        Assumptions measured = scenario(NAMING_BIOMASS).model();

        assertThat(List.of(
                        measured.linf(),
                        measured.k(),
                        measured.t0(),
                        measured.f0(),
                        measured.f1(),
                        measured.a(),
                        measured.b()))
                .containsExactly(58.0, 0.5, 0.1, 0.05, 0.3, 3e-6, 3.2);
        assertThat(measured.b0LogSd()).isCloseTo(Math.sqrt(Math.log(1.09)), within(1e-12));
        assertThat(scenario(NAMING_BIOMASS.with("yield", "keepModel", true)).model())
                .isEqualTo(Assumptions.DEFAULTS);
    }

    @Test
    void defaultCurveAndGivenMassLawAreNoMeasurements() {
        estimate("trajectory/*/null").putNull("mixedModel");
        estimate("biomass/A/1").put("massLaw", "given").putNull("totalCv");

        Scenario scenario = scenario(NAMING_BIOMASS);

        assertThat(scenario.sources()).containsOnlyKeys(Scenario.Group.RECRUITMENT, Scenario.Group.SURVEY_ERROR);
        assertThat(scenario.model().b0LogSd()).isCloseTo(Math.sqrt(Math.log(1.04)), within(1e-12));
    }

    @Test
    void surveyThatHasBarelyBegunGivesItsMassLawButNoTonnesOrError() {
        estimate("biomass/A/1").withObject("/coverage").put("low", true);

        Scenario scenario = scenario(NAMING_BIOMASS);

        assertThat(scenario.biomass()).isNull();
        assertThat(scenario.sources()).containsKey(Scenario.Group.MASS).doesNotContainKey(Scenario.Group.SURVEY_ERROR);
    }

    @Test
    void biomassOnSeveralLegsMustHaveItsLegNamed() {
        put("biomass", "A", "2", BIOMASS.replace("5000", "7000"));

        assertThat(scenario(NAMING_BIOMASS).reason()).startsWith("A has a biomass on several legs");
        assertThat(scenario(NAMING_BIOMASS.with("yield", "biomass.leg", "2"))
                        .biomass()
                        .tonnes())
                .isEqualTo(7000);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            recruitment-series/*/null | /settings                          | stratum    | settings.stratum
            recruitment-series/*/null | /estimate/surveys/0                | leg        | estimate.surveys.leg
            recruitment/B/null        | /estimate                          | proportion | estimate.proportion
            recruitment/A/1           | /estimate/byAge/0                  | proportion | estimate.byAge.proportion
            trajectory/*/null         | /estimate/curves/grym/parameters   | K          | grym.parameters.K
            biomass/A/1               | /estimate                          | b          | estimate.b
            biomass/A/1               | /estimate                          | areaKm2    | estimate.areaKm2
            biomass/A/1               | /estimate                          | totalCv    | estimate.totalCv
            """)
    void missingFieldIsAnErrorThatNamesIt(String result, String parent, String field, String named) {
        results.get(result).withObject(parent).remove(field);

        assertThatIllegalStateException()
                .isThrownBy(() -> scenario(NAMING_BIOMASS))
                .withMessageStartingWith("the result " + result.split("/")[0])
                .withMessageEndingWith(named);
    }

    @Test
    void nullIsNotTakenForZero() {
        estimate("recruitment/B/null").putNull("proportion");

        assertThatIllegalStateException()
                .isThrownBy(() -> scenario(Settings.DEFAULTS))
                .withMessageEndingWith("estimate.proportion");
    }

    private Scenario scenario(Settings settings) {
        List<Result> all = results.values().stream()
                .map(result -> Json.read(result, Result.class))
                .toList();
        return FollowedResults.scenario(PublishedResults.of(all), settings.section("yield", YieldSettings.DEFAULTS))
                .orElseThrow();
    }

    private ObjectNode estimate(String key) {
        return results.get(key).withObject("/estimate");
    }

    private ObjectNode put(String kind, String survey, String leg, String estimate) {
        ObjectNode result = (ObjectNode)
                json("{status: 'estimated', revision: 1, stage: 'final', headlines: [], warnings: [], settings: {}}");
        result.put("kind", kind).put("survey", survey).put("leg", leg).set("estimate", json(estimate));
        results.put(kind + "/" + survey + "/" + leg, result);
        return result;
    }

    private static JsonNode json(String text) {
        return Json.read(text.replaceAll("(\\w+):", "'$1':").replace('\'', '"'), JsonNode.class);
    }
}
