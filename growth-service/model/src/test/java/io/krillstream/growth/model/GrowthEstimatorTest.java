package io.krillstream.growth.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.krillstream.survey.Haul;
import io.krillstream.survey.Measurement;
import io.krillstream.survey.Observation;
import io.krillstream.survey.Sex;
import io.krillstream.survey.Survey;
import io.krillstream.survey.SurveyRecord;
import io.krillstream.survey.TrawlType;
import io.krillstream.survey.estimator.Estimation;
import io.krillstream.survey.estimator.SurveyArchive;
import io.krillstream.survey.estimator.SynthesisRun;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.result.Unit;
import io.krillstream.survey.result.Warning;
import io.krillstream.survey.settings.Settings;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.distribution.continuous.TDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GrowthEstimatorTest {
    private static final double L_INFINITY_MM = 62;
    private static final LocalDate START = LocalDate.of(2020, 1, 1);

    /** A simulated leg, some days after the start: three age groups, each krill grown by its own curve. */
    private static Stream<SurveyRecord> leg(String survey, int days, ToDoubleFunction<Sex> kPerDay, double recruits) {
        Random random = new Random(days + survey.hashCode());
        return IntStream.range(0, 10)
                .mapToObj(haul -> new Haul(
                        survey,
                        "A",
                        "day " + days,
                        "H" + haul,
                        START.plusYears(survey.startsWith("Y") ? survey.charAt(1) - '0' : 0)
                                .plusDays(days),
                        null,
                        null,
                        null,
                        TrawlType.ROUTINE,
                        Stream.generate(() -> {
                                    Sex sex = random.nextBoolean() ? Sex.MALE : Sex.FEMALE;
                                    double startMm = random.nextGaussian(
                                            random.nextDouble() < recruits ? 16 : 26 + 11 * random.nextInt(3), 2);
                                    return new Measurement(
                                            Math.rint(L_INFINITY_MM
                                                    - (L_INFINITY_MM - startMm)
                                                            * Math.exp(-kPerDay.applyAsDouble(sex) * days)),
                                            1,
                                            sex,
                                            null);
                                })
                                .limit(600)
                                .toList()));
    }

    private static Result result(Stream<SurveyRecord> records) {
        return new Estimation<>(
                        new GrowthEstimator(),
                        Survey.of("S", records.toList()),
                        Settings.DEFAULTS.with("growth", "replicates", 20))
                .result(new Unit("S", "A", null), 0, 1);
    }

    @Test
    void threeLegsShareOneCurve() {
        GrowthEstimate estimate = result(Stream.of(0, 20, 70).flatMap(days -> leg("S", days, sex -> 0.003, 0)))
                .estimateAs(GrowthEstimate.class);
        assertThat(estimate.kPerDay()).isCloseTo(0.003, withinPercentage(5));
        assertThat(estimate.lInfinityMm()).isCloseTo(L_INFINITY_MM, within(1.5));
        assertThat(estimate.intervals())
                .extracting(GrowthEstimate.Between::days)
                .containsExactly(20.0, 50.0);
        assertThat(estimate.intervals().get(1).increment30()).isCloseTo(-32 * Math.expm1(-0.15), within(0.15));
    }

    @Test
    void eachSexHasItsOwnGrowth() {
        GrowthEstimate estimate = result(Stream.of(0, 30)
                        .flatMap(days -> leg("S", days, sex -> sex == Sex.MALE ? 0.004 : 0.001, 0)))
                .estimateAs(GrowthEstimate.class);
        assertThat(estimate.bySex()).extracting(GrowthEstimate.OfSex::sex).containsExactly(Sex.MALE, Sex.FEMALE);
        assertThat(estimate.bySex().get(0).headline().incrementMm()).isCloseTo(-32 * Math.expm1(-0.12), within(0.2));
        assertThat(estimate.bySex().get(1).headline().incrementMm()).isCloseTo(-32 * Math.expm1(-0.03), within(0.2));
    }

    @Test
    void pulseOfRecruitsBetweenThreeLegsLeavesTheCurveRight() {
        Result result = result(Stream.of(
                        leg("S", 0, sex -> 0.003, 0), leg("S", 20, sex -> 0.003, 0.3), leg("S", 50, sex -> 0.003, 0.1))
                .flatMap(leg -> leg));
        GrowthEstimate estimate = result.estimateAs(GrowthEstimate.class);

        assertThat(result.warnings())
                .extracting(Warning::code)
                .contains("not_closed")
                .doesNotContain("legs_left_out");
        assertThat(estimate.increment30()).isCloseTo(-32 * Math.expm1(-0.06), within(0.2));
        assertThat(estimate.bySex())
                .hasSize(2)
                .allSatisfy(sex ->
                        assertThat(sex.headline().incrementMm()).isCloseTo(-32 * Math.expm1(-0.06), within(0.3)));
    }

    @Test
    void seriesFindsTheCovariateThatDrivesGrowth() {
        double[] noise = {3, 1, 4, 1, 5, 2};
        List<SurveyRecord> records = new ArrayList<>();
        for (int year = 0; year < noise.length; year++) {
            String survey = "Y" + year;
            double k = 0.001 + 0.0005 * year;
            Stream.of(0, 20 + 4 * year)
                    .flatMap(days -> leg(survey, days, sex -> k, days == 0 ? 0 : 0.2))
                    .forEach(records::add);
            records.addAll(List.of(
                    new Observation(survey, null, null, null, "food", 10 + year),
                    new Observation(survey, "A", null, null, "noise", noise[year])));
        }
        Settings settings = Settings.parse(
                "{\"growth\": {\"replicates\": 0, \"bySex\": false}, \"growth-series\": {\"covariate\": \"food\", \"replicates\": 20}}");
        GrowthSeriesEstimate series = SynthesisRun.of(
                        new GrowthSeries(),
                        new SurveyArchive(new GrowthEstimator(), Survey.group(records), settings, 1, result -> {}),
                        settings)
                .result(0, 2)
                .estimateAs(GrowthSeriesEstimate.class);

        List<GrowthSeriesEstimate.Correlation> tried = series.groups().get(0).correlations();
        assertThat(tried).extracting(GrowthSeriesEstimate.Correlation::variable).containsExactly("food", "noise");
        assertThat(tried.get(0).r()).isGreaterThan(0.98);
        assertThat(tried.get(0).holmP()).isEqualTo(2 * tried.get(0).p());
        double t = tried.get(1).r() * Math.sqrt(4 / (1 - Math.pow(tried.get(1).r(), 2)));
        assertThat(tried.get(1).holmP())
                .isCloseTo(2 * new TDistribution(4).cumulativeProbability(-Math.abs(t)), within(1e-9));
        assertThat(series.groups().get(0).mean()).isCloseTo(32 * 0.00225 * 0.96, withinPercentage(5));
        assertThat(series.covariate().slope()).isCloseTo(0.0005 * 25, withinPercentage(20));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 5})
    void strayLengthDoesNotHideACoarseGrid(int stepMm) {
        Stream<SurveyRecord> coarse = Stream.of(0, 30)
                .flatMap(days -> leg("S", days, sex -> 0.003, 0))
                .map(Haul.class::cast)
                .map(haul -> new Haul(
                        "S",
                        "A",
                        haul.leg(),
                        haul.haul(),
                        haul.date(),
                        null,
                        null,
                        null,
                        haul.trawlType(),
                        Stream.concat(
                                        haul.measurements().stream()
                                                .map(some -> Measurement.of(
                                                        stepMm * Math.rint(some.lengthMm() / stepMm), some.count())),
                                        Stream.of(Measurement.of(41, 1)))
                                .toList()));
        Result result = result(coarse);
        GrowthEstimate estimate = result.estimateAs(GrowthEstimate.class);
        assertThat(estimate.minBandwidthMm()).isEqualTo(0.75 * stepMm);
        if (stepMm == 2) {
            assertThat(estimate.increment30()).isCloseTo(-32 * Math.expm1(-0.09), within(0.3));
        } else {
            assertThat(result.warnings()).extracting(Warning::code).contains("coarse_lengths");
            assertThat(estimate.increment30()).isNull();
        }
    }

    @Test
    void legsThatDoNotShareOneRateAreFittedInPairs() {
        Result result = result(
                Stream.of(leg("S", 0, sex -> 0.003, 0), leg("S", 30, sex -> 0.003, 0), leg("S", 90, sex -> 0.001, 0))
                        .flatMap(leg -> leg));
        assertThat(result.warnings())
                .extracting(Warning::message)
                .anyMatch(message -> message.startsWith("one growth rate does not hold"));
        assertThat(result.estimateAs(GrowthEstimate.class).increment30())
                .isCloseTo(-32 * Math.expm1(-0.09), within(0.2));
    }
}
