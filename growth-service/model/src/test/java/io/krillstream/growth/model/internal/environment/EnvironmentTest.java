package io.krillstream.growth.model.internal.environment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.krillstream.growth.model.GrowthSeriesSettings;
import io.krillstream.survey.Ancillary;
import io.krillstream.survey.Cast;
import io.krillstream.survey.Observation;
import io.krillstream.survey.SurveyRecord;
import io.krillstream.survey.result.Warning;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class EnvironmentTest {
    private static Environment of(SurveyRecord... records) {
        return new Environment(Ancillary.of(List.of(records)), GrowthSeriesSettings.DEFAULTS);
    }

    @Test
    void castGivesItsMixedLayerAndChlorophyll() {
        Map<String, Environment.Value> values = of(new Cast(
                        "S",
                        "A",
                        null,
                        "1",
                        List.of(
                                new Cast.Reading(2, 27.0, 1.0),
                                new Cast.Reading(20, 27.0, 2.8),
                                new Cast.Reading(30, 27.02, null),
                                new Cast.Reading(40, 27.12, 0.8))))
                .of("S", "A");
        assertThat(values.get("mixed_layer_depth_m").mean()).isCloseTo(33, within(1e-9));
        assertThat(values.get("chlorophyll_10m").mean()).isCloseTo(1.8, within(1e-9));
        assertThat(values.get("chlorophyll_mixed_layer").mean()).isCloseTo(2 * 1 + 18 * 1.9 + 13 * 2.15, within(1e-9));
    }

    @Test
    void castThatEndsWithinTheMixedLayerGivesNoDepth() {
        Environment environment = of(new Cast(
                "S", "A", null, "1", List.of(new Cast.Reading(2, 27.0, null), new Cast.Reading(50, 27.01, null))));
        assertThat(environment.of("S", "A")).isEmpty();
        assertThat(environment.warnings()).extracting(Warning::code).containsExactly("no_mixed_layer");
    }

    @Test
    void storedMarksForMissingValuesAreNotUsed() {
        Map<String, Environment.Value> values = of(
                        new Observation("S", "A", "1", "a", "temperature", -1),
                        new Observation("S", "A", "1", "b", "temperature", -999),
                        new Observation("S", "A", "1", "a", "ice", 9999),
                        new Cast(
                                "S",
                                "A",
                                null,
                                "1",
                                List.of(
                                        new Cast.Reading(5, null, 1.0),
                                        new Cast.Reading(10, null, 9999.0),
                                        new Cast.Reading(15, null, 2.0))))
                .of("S", "A");

        assertThat(values).doesNotContainKey("ice");
        assertThat(values.get("temperature").mean()).isEqualTo(-1);
        assertThat(values.get("chlorophyll_10m").mean()).isCloseTo(1.5, within(1e-12));
    }

    @Test
    void legsCountByTheirStandardErrors() {
        Environment.Value value = of(
                        new Observation("S", "A", "1", "a", "chl", 1),
                        new Observation("S", "A", "1", "b", "chl", 3),
                        new Observation("S", "A", "2", "a", "chl", 5),
                        new Observation("S", "A", "2", "b", "chl", 9))
                .of("S", "A")
                .get("chl");
        assertThat(value.mean()).isCloseTo(0.8 * 2 + 0.2 * 7, within(1e-12));
        assertThat(value.variance()).isCloseTo(0.8 * 1 + 0.2 * 16, within(1e-12));
    }
}
