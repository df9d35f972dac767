package io.krillstream.biomass.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.krillstream.biomass.model.internal.targetstrength.Lengths;
import io.krillstream.biomass.model.internal.targetstrength.Sdwba;
import io.krillstream.survey.Measurement;
import io.krillstream.survey.Stratum;
import io.krillstream.survey.SurveyRecord;
import io.krillstream.survey.TargetStrengthTable;
import io.krillstream.survey.TrawlType;
import io.krillstream.survey.result.Headline;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.result.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The model in an estimate, on simulated surveys. */
class ModelledTargetStrengthTest {

    private static List<SurveyRecord> ofOneLength(double lengthMm) {
        List<SurveyRecord> records = new ArrayList<>(List.of(
                Simulated.haul("A", "1", TrawlType.ROUTINE, null, List.of(Measurement.of(lengthMm, 30))),
                new Stratum("S", "A", 1)));
        IntStream.range(0, 30).forEach(i -> records.add(Simulated.interval("A", i, 1, 1, 100 + i)));
        return records;
    }

    @ParameterizedTest
    @ValueSource(doubles = {38, 70, 120, 200})
    void modelIsRunAtTheFrequencyOfTheDataWithTheGivenParameters(double khz) {
        TargetStrengthSettings thin = TargetStrengthSettingsBuilder.builder(TargetStrengthSettings.DEFAULTS)
                .fatness(1.2)
                .build();
        double sectionM2 = 4 * Math.PI * Math.pow(10, new Sdwba(khz, thin).decibels(new Lengths(67, 1, 1))[0] / 10);

        assertThat(Simulated.estimate(
                                ofOneLength(67), "A", "'targetStrength': {'fatness': 1.2}, 'frequencyKhz': " + khz)
                        .conversionFactor())
                .isCloseTo(2.236e-6 * Math.pow(67, 3.314) / (1852 * 1852 * sectionM2), withinPercentage(1e-6));
    }

    @Test
    void frequencyInHertzIsNotEstimated() {
        assertThat(Simulated.result(ofOneLength(40), "A", "'frequencyKhz': 120000")
                        .reason())
                .contains("not at 120000 kHz");
    }

    @Test
    void tableThatStopsAt65LeavesLongerKrillOutAndOverridesTheModel() {
        List<SurveyRecord> records = new ArrayList<>(ofOneLength(40));
        records.add(Simulated.haul("A", "2", TrawlType.ROUTINE, null, List.of(Measurement.of(66, 1))));
        records.add(new TargetStrengthTable(
                "S",
                List.of(new TargetStrengthTable.Value(120, 10, -90), new TargetStrengthTable.Value(120, 65, -70))));

        assertThat(Simulated.result(records, "A", "'targetStrength': {'fatness': 1.2}")
                        .warnings())
                .extracting(Warning::code)
                .contains("outside_classes", "model_unused");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {"'widthMm': 5 | 65", "'firstMm': 15, 'widthMm': 2.5 | 65", "'firstMm': 20 | 67"})
    void classesWithNoStatedEndStillFitTheirWidth(String classes, double lastMm) {
        assertThat(Simulated.result(ofOneLength(40), "A", "'classes': {" + classes + "}")
                        .settings()
                        .at("/classes/lastMm")
                        .asDouble())
                .isEqualTo(lastMm);
    }

    /** Small krill scatter as the square of their volume, and large ones hardly more for being fat. */
    @ParameterizedTest
    @ValueSource(doubles = {12, 35, 55})
    void errorInFatnessIsCarriedByLengthEvenWithNoLimitsFromHauls(double lengthMm) {
        Result result = Simulated.result(
                ofOneLength(lengthMm),
                "A",
                "'targetStrength': {'errors': {'densityContrast': 0, 'soundSpeedContrast': 0, 'fatness': 0.02}}");
        BiomassEstimate estimate = result.estimateAs(BiomassEstimate.class);
        DoubleUnaryOperator factor = fatness -> Simulated.estimate(
                        ofOneLength(lengthMm), "A", "'targetStrength': {'fatness': " + fatness + "}")
                .conversionFactor();

        assertThat(estimate.errorBySource().get(3).cv())
                .isCloseTo(
                        Math.abs(Math.log(factor.applyAsDouble(1.42) / factor.applyAsDouble(1.38))) / 2,
                        withinPercentage(3));
        assertThat(estimate.errorBySource())
                .extracting(each -> each.cv() != null)
                .containsExactly(true, false, false, true);
        assertThat(estimate.density().limitsWithoutHauls().upper())
                .isGreaterThan(estimate.density().transectLimits().upper());
        assertThat(result.headlines())
                .extracting(Headline::limits)
                .contains(estimate.density().limitsWithoutHauls());
    }

    @Test
    void varianceIsDividedAmongFourSourcesThatAgreeWithTheThree() {
        List<SurveyRecord> records = Simulated.stratum("A", new Random(1));
        BiomassEstimate estimate = Simulated.estimate(records, "A", "");
        double[] shares = estimate.errorBySource().stream()
                .mapToDouble(ErrorSource::share)
                .toArray();
        BiomassEstimate.Shares three = estimate.varianceShares();

        assertThat(new double[] {shares[0], shares[1] + shares[2], shares[3]})
                .containsExactly(
                        new double[] {three.transects(), three.hauls(), three.targetStrength()}, within(1e-12));
        assertThat(estimate.procedure().inWords()).isEqualTo("Smith et al. 2023");
    }

    @Test
    void haulsThatDifferOnlyInConditionGiveTheirErrorToTheMassLaw() {
        List<SurveyRecord> records = new ArrayList<>(ofOneLength(40).subList(1, 32));
        for (int haul = 0; haul < 6; haul++) {
            double condition = 1 + 0.05 * haul;
            records.add(Simulated.haul(
                    "A",
                    "" + haul,
                    TrawlType.ROUTINE,
                    null,
                    IntStream.range(30, 50)
                            .mapToObj(mm -> new Measurement(
                                    mm, 1, null, condition * (1 + 0.03 * (mm % 3)) * 4e-6 * Math.pow(mm, 3.2)))
                            .toList()));
        }
        List<ErrorSource> sources = Simulated.estimate(records, "A", "").errorBySource();

        assertThat(sources.get(1).cv()).isCloseTo(0, within(1e-9));
        assertThat(sources.get(2).cv()).isCloseTo(0.05 * Math.sqrt(35.0 / 12 / 6) / 1.125, withinPercentage(10));
    }

    /**
     * The expected lower limit is the percentile of 20,000 full runs of another implementation. Transects add next to
     * nothing.
     */
    @Test
    void errorInOrientationRaisesTheUpperLimitMoreThanItLowersTheLower() {
        BiomassEstimate.Figure density = Simulated.estimate(
                        ofOneLength(25),
                        "A",
                        "'targetStrength': {'errors': {'densityContrast': 0, 'soundSpeedContrast': 0, 'orientationMeanDeg': 15, 'orientationSdDeg': 20}}")
                .density();

        assertThat(density.limitsWithoutHauls().lower() / density.value()).isCloseTo(8.9 / 18.9, withinPercentage(10));
        assertThat(density.limitsWithoutHauls().upper() / density.value()).isGreaterThan(4);
    }
}
