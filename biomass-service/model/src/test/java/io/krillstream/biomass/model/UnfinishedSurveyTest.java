package io.krillstream.biomass.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.krillstream.survey.AcousticInterval;
import io.krillstream.survey.Stratum;
import io.krillstream.survey.Survey;
import io.krillstream.survey.SurveyRecord;
import io.krillstream.survey.advice.SamplingAdvice;
import io.krillstream.survey.estimator.SurveyArchive;
import io.krillstream.survey.result.Headline;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.result.Warning;
import io.krillstream.survey.settings.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Simulated strata of 10,000 km², in which 54 nautical miles of track are one degree of coverage. */
class UnfinishedSurveyTest {
    private static List<SurveyRecord> stratum(
            String name, Integer plannedTransects, Double plannedNmi, double... lengthsNmi) {
        List<SurveyRecord> records =
                new ArrayList<>(List.of(new Stratum("S", name, 10_000, null, plannedTransects, plannedNmi)));
        for (int i = 0; i < lengthsNmi.length; i++) {
            records.add(new AcousticInterval(
                    "S", name, null, name + i, 1L, null, null, lengthsNmi[i], null, 10.0 * (1 + i % 3)));
        }
        return records;
    }

    private static Result result(List<SurveyRecord> records, String stratum) {
        return Simulated.result(records, stratum, "'replicates': 0");
    }

    private static boolean hasTonnes(Result result) {
        return result.headlines().stream()
                .anyMatch(headline -> headline.unit().equals("t") && headline.value() != null);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            two of an unknown number      |   |     | 2 | 45  | 0.278 | low_coverage
            three of an unknown number    |   |     | 3 | 45  | 0.417 | low_coverage
            four of an unknown number     |   |     | 4 | 45  | 0.556 | partial_coverage
            six of an unknown number      |   |     | 6 | 45  | 0.833 | partial_coverage
            a usual survey                |   |     | 8 | 45  | 1     |
            many scraps of track          |   |     | 9 | 1   | 0.028 | low_coverage
            a small plan, finished        | 3 |     | 3 | 20  | 1     |
            three of a plan of twelve     | 12|     | 3 | 100 | 0.25  | low_coverage
            six of a plan of eight        | 8 |     | 6 | 100 | 0.75  | partial_coverage
            the first mile of a plan of 2 | 2 |     | 1 | 1   | 0.5   | low_coverage
            half as many again as planned | 4 |     | 6 | 45  | 1     |
            half the planned track        |   | 200 | 4 | 25  | 0.5   | partial_coverage
            """)
    void coverageDecidesTheWarningAndTheHeadline(
            String name,
            Integer plannedTransects,
            Double plannedNmi,
            int transects,
            double nmi,
            double share,
            String code) {
        Result result = result(
                stratum(
                        "A",
                        plannedTransects,
                        plannedNmi,
                        DoubleStream.generate(() -> nmi).limit(transects).toArray()),
                "A");

        assertThat(result.estimateAs(BiomassEstimate.class).coverage().shareDone())
                .isCloseTo(share, within(1e-3));
        assertThat(result.warnings().stream().map(Warning::code).filter(each -> each.contains("coverage")))
                .containsExactlyElementsOf(Stream.ofNullable(code).toList());
        assertThat(hasTonnes(result)).isEqualTo(!"low_coverage".equals(code));
        assertThat(result.headlines()).extracting(Headline::name).contains("densityGm2", "coverage.shareDone");
    }

    @Test
    void oneIntervalOfUnknownLengthGivesNoTonnes() {
        assertThat(hasTonnes(result(
                        List.of(
                                new Stratum("S", "A", 10_000),
                                new AcousticInterval("S", "A", null, "T", 1L, null, null, null, null, 3000.0)),
                        "A")))
                .isFalse();
    }

    @Test
    void transectThatHasJustBegunNeitherCountsNorMovesTheCv() {
        BiomassEstimate before =
                result(stratum("A", null, null, 45, 45, 45), "A").estimateAs(BiomassEstimate.class);
        BiomassEstimate after =
                result(stratum("A", null, null, 45, 45, 45, 0.3), "A").estimateAs(BiomassEstimate.class);

        assertThat(after.transects()).isEqualTo(3);
        assertThat(after.densityCv()).isCloseTo(before.densityCv(), withinPercentage(0.5));
        assertThat(result(stratum("A", null, null, 200, 0.3, 0.3, 0.3), "A")
                        .estimateAs(BiomassEstimate.class)
                        .densityCv())
                .isNull();
    }

    @Test
    void totalSaysHowMuchOfAllItsStrataIsDone() {
        List<SurveyRecord> records = stratum("A", 4, null, 45, 45, 45, 45);
        records.addAll(stratum("B", 8, null, 45, 45, 45, 45));
        records.addAll(stratum("C", 4, null));

        Result half = result(records, null);
        records.add(new AcousticInterval("S", "C", null, "C0", 1L, null, null, 0.3, null, 3000.0));

        assertThat(half.estimateAs(BiomassEstimate.class).coverage().shareDone())
                .isCloseTo(0.5, within(1e-12));
        assertThat(hasTonnes(half)).isTrue();
        assertThat(hasTonnes(result(records, null))).isFalse();
    }

    @Test
    void adviceSendsTheShipToAnUnsurveyedStratumAndThenToThePatchiest() {
        List<SurveyRecord> records = stratum("A", 4, null, 45, 45, 45, 45);
        records.add(new Stratum("S", "B", 50_000, null, 3, null));
        Supplier<SamplingAdvice> advice = () -> new SurveyArchive(
                        new BiomassEstimator(), List.of(Survey.of("S", records)), Settings.DEFAULTS, 1, result -> {})
                .advice("S")
                .orElseThrow()
                .estimateAs(SamplingAdvice.class);

        assertThat(advice.get().summary()).contains("next transect in B, which has too few");

        records.addAll(Simulated.densities("B", 5, 10, 60));
        SamplingAdvice.ForEstimate whole = advice.get().estimates().get(0);
        assertThat(whole.cv())
                .isCloseTo(
                        result(records, null).estimateAs(BiomassEstimate.class).totalCv(), within(1e-12));
        assertThat(whole.places())
                .extracting(SamplingAdvice.Place::stratum, SamplingAdvice.Place::ofSamples)
                .containsExactly(tuple("B", 10), tuple("A", 0));
    }
}
