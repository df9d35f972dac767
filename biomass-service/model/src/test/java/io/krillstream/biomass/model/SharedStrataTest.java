package io.krillstream.biomass.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.krillstream.biomass.model.internal.advice.BiomassAdvisor;
import io.krillstream.survey.Haul;
import io.krillstream.survey.SurveyRecord;
import io.krillstream.survey.TrawlType;
import io.krillstream.survey.advice.SamplingError;
import io.krillstream.survey.internal.Json;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.result.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Lengths shared among strata, and several totals, in a simulated survey of the strata A to D. */
class SharedStrataTest {

    private final Random random = new Random(3);
    private final List<SurveyRecord> records = Stream.of("A", "B", "C", "D")
            .flatMap(name -> Simulated.stratum(name, random).stream())
            .toList();

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "'strata': ['A', 'B'] | A.*,B.*",
                "'strata': ['A'], 'from': ['C'] | C.*",
                "'strata': ['A'], 'hauls': ['BROUTINE0', 'DROUTINE1', 'CROUTINE2'] | BROUTINE0,DROUTINE1,CROUTINE2"
            })
    void stratumTakesTheHaulsThatAreNamed(String shared, String names) {
        List<SurveyRecord> chosen = records.stream()
                .filter(record -> record instanceof Haul haul && haul.haul().matches(names.replace(',', '|')))
                .toList();

        assertThat(Simulated.estimate(records, "A", "'replicates': 0, 'sharedLengths': [{" + shared + "}]")
                        .conversionFactor())
                .isCloseTo(
                        Simulated.estimate(chosen, null, "'replicates': 0").conversionFactor(), withinPercentage(1e-9));
    }

    @Test
    void noHaulIsAdvisedWhereItWouldNotBeUsed() {
        Result result = Simulated.result(
                records, null, "'replicates': 20, 'sharedLengths': [{'strata': ['A'], 'from': ['C']}]");

        assertThat(new BiomassAdvisor().errorOf(result).orElseThrow().sources())
                .filteredOn(source -> source.sample() == SamplingError.Sample.HAUL)
                .extracting(SamplingError.Source::stratum)
                .containsExactly("B", "C", "D");
    }

    @Test
    void misspeltNamesAreDoubted() {
        assertThat(doubts("'sharedLengths': [{'strata': ['A', 'b']}]")).contains("shared_lengths");
        assertThat(Warning.doubtCodes(Simulated.result(records, "A", "'sharedLengths': [{'strata': ['A', 'b']}]")
                        .warnings()))
                .contains("shared_lengths");
        assertThat(doubts("'sharedLengths': [{'strata': ['A'], 'from': ['B', 'c']}]"))
                .contains("shared_lengths");
        assertThat(doubts("'sharedLengths': [{'strata': ['A'], 'from': ['c']}]"))
                .contains("borrowed_lengths");
        assertThat(doubts("'totals': [{'name': 'all', 'strata': ['A']}, {'name': 'part', 'strata': ['B', 'c']}]"))
                .contains("strata_missing");
    }

    @Test
    void clusterOfHaulsIsNoMissingStratum() {
        List<SurveyRecord> all = new ArrayList<>(records);
        all.addAll(Simulated.hauls("cluster", 5, TrawlType.ROUTINE, 40, 0, random));

        assertThat(Simulated.estimate(
                                all, null, "'replicates': 0, 'sharedLengths': [{'strata': ['A'], 'from': ['cluster']}]")
                        .strataMissing())
                .isEmpty();
    }

    @Test
    void eachTotalIsThatOfItsStrataAloneAndTheFirstIsTheSurveys() {
        Result result = Simulated.result(
                records,
                null,
                "'coverage': {'leastShare': 0}, 'replicates': 50, 'totals': [{'name': 'wide', 'strata': ['A', 'B']}, {'name': 'grid', 'strata': ['C', 'B']}]");
        BiomassEstimate survey = result.estimateAs(BiomassEstimate.class);

        assertThat(survey.biomass())
                .isEqualTo(alone("A|B"))
                .isEqualTo(survey.totals().get(0).biomass());
        assertThat(survey.totals().get(1).biomass()).isEqualTo(alone("B|C"));
        assertThat(result.warnings())
                .extracting(Warning::message)
                .contains("the survey's figures are those of the total wide, which leaves out C, D");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "'sharedLengths': [{'strata': ['A', 'B']}, {'strata': ['B']}] | sharedLengths names B twice",
                "'totals': [{'name': 'all', 'strata': ['A', 'A']}] | strata names A twice",
                "'totals': [{'strata': ['A']}] | a total needs a name",
                "'targetStrength': {'errors': {'fatness': -1}} | errors.fatness must be from 0"
            })
    void impossibleSettingsAreRefused(String settings, String message) {
        assertThatThrownBy(() -> Simulated.result(records, null, settings)).hasMessageContaining(message);
    }

    private List<String> doubts(String settings) {
        return Warning.doubtCodes(
                Simulated.result(records, null, "'replicates': 0, " + settings).warnings());
    }

    private BiomassEstimate.Figure alone(String strata) {
        return Simulated.estimate(
                        records.stream()
                                .filter(record -> Json.MAPPER
                                        .valueToTree(record)
                                        .get("stratum")
                                        .asText()
                                        .matches(strata))
                                .toList(),
                        null,
                        "'coverage': {'leastShare': 0}, 'replicates': 50")
                .biomass();
    }
}
