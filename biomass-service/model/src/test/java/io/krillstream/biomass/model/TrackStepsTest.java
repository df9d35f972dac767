package io.krillstream.biomass.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.krillstream.survey.AcousticInterval;
import io.krillstream.survey.Measurement;
import io.krillstream.survey.Position;
import io.krillstream.survey.Stratum;
import io.krillstream.survey.SurveyRecord;
import io.krillstream.survey.TrawlType;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.result.Warning;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Daylight, deviation from the track and plain means, on simulated lines of densities. A minute of latitude is a mile.
 */
class TrackStepsTest {

    private static final Instant NOON = Instant.parse("2019-03-20T12:00:00Z");
    private static final String BY_DAY = "'daylight': {'only': true}";

    private static AcousticInterval at(
            String transect, long number, Instant time, double northNmi, double eastNmi, double density) {
        return new AcousticInterval(
                "S", "A", null, transect, number, time, new Position(northNmi / 60, eastNmi / 60), 1.0, null, density);
    }

    /** At the equinox on the equator, the sun passes -6 degrees at about 18:31. */
    @Test
    void nightIsLeftOutButStillCountsAsSailed() {
        List<SurveyRecord> records = new ArrayList<>(List.of(new Stratum("S", "A", 100, null, null, 20.0)));
        IntStream.range(0, 20)
                .forEach(i ->
                        records.add(at("T" + i % 2, i, NOON.plusSeconds(1800L * i - 600), i, i % 2, i < 14 ? 10 : 1)));
        Result result = Simulated.result(records, "A", BY_DAY);
        BiomassEstimate estimate = result.estimateAs(BiomassEstimate.class);

        assertThat(estimate.densityGm2()).isEqualTo(10);
        assertThat(estimate.coverage().shareDone()).isEqualTo(1);
        assertThat(estimate.procedure().inWords()).isEqualTo("Jolly and Hampton 1990, but with daylight only");
        assertThat(result.warnings())
                .extracting(Warning::message)
                .contains("left out 6 intervals by night, which is 30%");
        assertThat(Simulated.estimate(records, "A", "").densityGm2()).isCloseTo(7.3, within(1e-12));
    }

    @Test
    void stratumWithNoDayHasNoEstimateAndOneWithNoTimesIsDoubted() {
        assertThat(Simulated.result(List.of(at("T", 1, NOON.plusSeconds(43_200), 0, 0, 5)), "A", BY_DAY)
                        .reason())
                .contains("all are by night");
        assertThat(Warning.doubtCodes(Simulated.result(List.copyOf(Simulated.densities("A", 1, 2)), "A", BY_DAY)
                        .warnings()))
                .contains("daylight_unknown");
    }

    /**
     * The ship makes good 0.6 of a mile on two intervals, around a berg. They count 0.6 each, beside eight whole ones.
     */
    @ParameterizedTest
    @CsvSource({"1, 0", "-1, 0", "0, 1", "0, -1"})
    void intervalsOffTheLineCountLessOnAnyHeading(int north, int east) {
        double[] along = {0, 1, 2, 3, 3.6, 4.2, 5.2, 6.2, 7.2, 8.2};
        List<SurveyRecord> records = IntStream.range(0, 10)
                .<SurveyRecord>mapToObj(i -> at(
                        "T",
                        i,
                        null,
                        north * along[i] + east * (i == 4 ? 0.8 : 0),
                        east * along[i] + north * (i == 4 ? 0.8 : 0),
                        i == 3 || i == 4 ? 100 : 0))
                .toList();

        assertThat(Simulated.estimate(records, "A", "'trackDeviation': true").densityGm2())
                .isCloseTo(120 / 9.2, within(1e-4));
    }

    @Test
    void breakInATransectIsNoDeviationButALineRunBackIsDoubted() {
        List<SurveyRecord> broken = IntStream.range(0, 10)
                .<SurveyRecord>mapToObj(i -> at("T", i, null, i < 5 ? i : i + 30, 0, i))
                .toList();
        List<SurveyRecord> andBack = IntStream.range(0, 10)
                .<SurveyRecord>mapToObj(i -> at("T", i, null, 6 - Math.abs(6 - i), 0, i))
                .toList();

        assertThat(Simulated.estimate(broken, "A", "'trackDeviation': true").densityGm2())
                .isCloseTo(4.5, within(1e-12));
        assertThat(Warning.doubtCodes(
                        Simulated.result(andBack, "A", "'trackDeviation': true").warnings()))
                .contains("far_off_track");
    }

    /** The transects' plain means are 400, 150 and 50. */
    @Test
    void equalWeightingTakesPlainMeansOfIntervalsAndOfTransects() {
        List<SurveyRecord> records = List.of(
                Simulated.haul("A", "1", TrawlType.ROUTINE, null, List.of(Measurement.of(40, 30))),
                Simulated.interval("A", 1, 1, 10, 400),
                Simulated.interval("A", 2, 1, 10, 0),
                Simulated.interval("A", 2, 2, 20, 300),
                Simulated.interval("A", 3, 1, 1, 50));
        Result result = Simulated.result(records, "A", "'weighting': 'equal'");
        BiomassEstimate estimate = result.estimateAs(BiomassEstimate.class);

        assertThat(estimate.meanNasc()).isCloseTo(200, within(1e-12));
        assertThat(estimate.densityCv()).isCloseTo(Math.sqrt(65_000 / 6.0) / 200, within(1e-12));
        assertThat(estimate.coverage().strata().get(0).trackNmi()).isEqualTo(41);
        assertThat(estimate.procedure().inWords()).isEqualTo("CCAMLR 2019, but with plain means");
        assertThat(Warning.doubtCodes(result.warnings())).contains("short_transects_count_alike");
    }
}
