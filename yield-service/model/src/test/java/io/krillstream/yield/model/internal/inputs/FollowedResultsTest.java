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
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The choice of inputs, from results that hold only the fields that are read. */
class FollowedResultsTest {
    private static final String DOUBT = "[{code: 'poor_fit', message: '', kind: 'doubt'}]";
    private static final String BIOMASS = """
            {biomassTonnes: 5000, areaKm2: 100, massLaw: 'gls', a: 3e-6, b: 3.2, totalCv: 0.3, densityCv: 0.2}""";
    private static final String TRAJECTORY = """
            {mixedModel: {moults: 400}, curves: {grym: {parameters:
                {Linf: {value: 58}, K: {value: 0.5}, t0: {value: 0.1}, f0: {value: 0.05}, f1: {value: 0.3}}}}}""";
    private static final Settings NAMING_BIOMASS = Settings.DEFAULTS.with("yield", "biomass.survey", "A");

    private final Map<String, ObjectNode> results = new HashMap<>();

    @BeforeEach
    void fiveSeasonsWithBothAges() {
        String seasons = IntStream.range(0, 10)
                .mapToObj(i -> "{survey: 'S" + i % 5 + "', age: " + (1 + i / 5) + ", proportion: 0." + i
                        + ", standardError: 0.1, season: '" + i % 5 + "'}")
                .collect(Collectors.joining(", "));
        put("recruitment-series", "*", null, "{recruitAge: 1, byAge: [" + seasons + "]}")
                .set("settings", json("{stratum: '', recruitAge: 0}"));
        put("trajectory", "*", null, TRAJECTORY);
        put("biomass", "A", "1", BIOMASS);
    }

    @Test
    void takesR2UnlessItsOwnSettingOrThatOfTheSeriesNamesAnAge() {
        Scenario scenario = scenario(Settings.DEFAULTS);

        assertThat(scenario.surveys()).hasSize(5).startsWith(new SurveyR("S0", 0.5, 0.1));
        assertThat(scenario.recruitment().mean()).isCloseTo(0.7, within(1e-12));
        assertThat(scenario.recruitment().sd()).isCloseTo(Math.sqrt(0.025), within(1e-12));
        assertThat(scenario.warnings()).isEmpty();
        assertThat(scenario(Settings.DEFAULTS.with("yield", "recruitAge", 1))
                        .recruitment()
                        .mean())
                .isCloseTo(0.2, within(1e-12));
        results.get("recruitment-series/*/null").withObject("/settings").put("recruitAge", 1);
        assertThat(scenario(Settings.DEFAULTS).recruitment().mean()).isCloseTo(0.2, within(1e-12));
    }

    @Test
    void thereIsNoScenarioWithoutASeries() {
        assertThat(FollowedResults.scenario(PublishedResults.of(List.of()), YieldSettings.DEFAULTS))
                .isEmpty();
    }

    @Test
    void seriesOfAnEarlierReleaseHasNoSeasons() {
        estimate("recruitment-series/*/null").remove("byAge");

        assertThat(scenario(Settings.DEFAULTS).reason())
                .isEqualTo("γ needs recruitment from 5 seasons, and R(2) has 0");
    }

    @Test
    void surveyOfUnknownSeasonIsNotOneOfTheFive() {
        estimate("recruitment-series/*/null").withObject("/byAge/9").putNull("season");

        assertThat(scenario(Settings.DEFAULTS).reason()).contains("has 4, besides 1 survey", "Give dates, or years");
    }

    @Test
    void carriesTheDoubtsOfTheWantedAgeAndOfTheBiomass() {
        results.get("recruitment-series/*/null").set("warnings", json("""
                [{code: 'doubtful_members', message: 'in R(1)', kind: 'doubt', figures: ['unweighted.mean']},
                 {code: 'doubtful_members', message: 'in R(2)', kind: 'doubt', figures: ['otherAge.mean']}]"""));
        results.get("biomass/A/1").set("warnings", json(DOUBT));

        assertThat(scenario(NAMING_BIOMASS).warnings())
                .extracting(Warning::message)
                .containsExactly("in R(2)", "the biomass of A has doubts of its own: poor_fit");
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
    void nothingIsDerivedFromWithheldTonnes() {
        estimate("biomass/A/1").putNull("biomassTonnes");

        assertThat(scenario(NAMING_BIOMASS).reason()).isEqualTo("there is no biomass in tonnes of A");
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
            recruitment-series/*/null | /estimate/byAge/0                  | proportion | estimate.byAge.proportion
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
        estimate("recruitment-series/*/null").withObject("/byAge/0").putNull("proportion");

        assertThatIllegalStateException()
                .isThrownBy(() -> scenario(Settings.DEFAULTS))
                .withMessageEndingWith("estimate.byAge.proportion");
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
