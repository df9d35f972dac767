package io.krillstream.growth.model.trajectory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.krillstream.growth.model.GrowthEstimator;
import io.krillstream.growth.model.trajectory.internal.curves.GrowthCurves;
import io.krillstream.growth.model.trajectory.internal.projection.Scenario;
import io.krillstream.growth.model.trajectory.internal.projection.SurfaceCalibration;
import io.krillstream.growth.model.trajectory.internal.surface.SplineSurface;
import io.krillstream.survey.Survey;
import io.krillstream.survey.SurveyRecord;
import io.krillstream.survey.estimator.SurveyArchive;
import io.krillstream.survey.estimator.SynthesisRun;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.settings.Settings;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.hipparchus.linear.ArrayRealVector;
import org.junit.jupiter.api.Test;

class TrajectoryTest {
    static Result result(String settings, List<? extends SurveyRecord> records) {
        Settings parsed = Settings.parse("{\"trajectory\": {" + settings.replace('\'', '"') + "}}");
        return SynthesisRun.of(
                        new MoultTrajectory(),
                        new SurveyArchive(new GrowthEstimator(), Survey.group(records), parsed, 1, result -> {}),
                        parsed)
                .result(0, 1);
    }

    private static TrajectoryEstimate estimate(String settings) {
        return result(settings, List.of()).estimateAs(TrajectoryEstimate.class);
    }

    /** The table's last row repeats the one before it. */
    static SplineSurface calibrated() {
        return SurfaceCalibration.fit(PublishedTable.COLUMNS.stream()
                .filter(column -> column.startMm() != 28)
                .map(column -> new SurfaceCalibration.Column(
                        column.scenario(), column.startMm(), column.lengthsMm().subList(0, 48)))
                .toList());
    }

    @Test
    void moultDaysAreThePublishedOnes() {
        assertThat(estimate("").moults().stream()
                        .mapToDouble(TrajectoryEstimate.Step::day)
                        .toArray())
                .containsExactly(
                        PublishedTable.DAYS.stream().mapToDouble(day -> day).toArray(), within(1.0));
    }

    @Test
    void defaultSurfaceIsTheCalibrationWithoutThe28MmColumns() {
        assertThat(SplineSurface.DEFAULT.coefficients())
                .containsExactly(calibrated().coefficients(), within(1e-4));
    }

    @Test
    void defaultSurfacePredictsTheTable() {
        double squares = 0;
        for (SurfaceCalibration.Column column : PublishedTable.COLUMNS) {
            double[] ours =
                    estimate("'scenario': '" + column.scenario() + "', 'startLengthMm': " + column.startMm())
                            .moults()
                            .stream()
                            .mapToDouble(TrajectoryEstimate.Step::lengthMm)
                            .toArray();
            double[] published = PublishedTable.lengthsMm(column.scenario(), column.startMm());
            if (column.startMm() == 28) {
                assertThat(ours).containsExactly(published, within(0.6));
            }
            squares += Math.pow(new ArrayRealVector(ours).getDistance(new ArrayRealVector(published)), 2);
        }
        assertThat(Math.sqrt(squares / (6 * 49))).isLessThan(0.2);
    }

    @Test
    void defaultSurfaceFallsThroughTheSummerAndStaysPlausible() {
        for (double lengthMm = 26; lengthMm <= 55; lengthMm++) {
            assertThat(SplineSurface.DEFAULT.igr(1, lengthMm)).isBetween(0.02, 0.25);

            for (double month = 1; month < 5; month += 0.25) {
                assertThat(SplineSurface.DEFAULT.igr(month + 0.25, lengthMm))
                        .isLessThan(SplineSurface.DEFAULT.igr(month, lengthMm));
            }
        }
    }

    @Test
    void longKrillKeepShrinkingInAutumn() {
        for (double lengthMm = 50; lengthMm <= 62; lengthMm++) {
            assertThat(SplineSurface.DEFAULT.igr(5.5, lengthMm))
                    .as("the table has about -1% a moult at 50 to 53 mm")
                    .isBetween(-0.02, -0.009);
        }
    }

    @Test
    void curvesThroughThePublishedLengthsHaveThePublishedParameters() {
        TrajectoryEstimate.Curve seasonal = new GrowthCurves(
                        28, PublishedTable.DAYS, PublishedTable.lengthsMm("Ib", 28))
                .describe()
                .seasonal();
        Map.of(
                        "lInfinityMm",
                        "53.89 0.45",
                        "t0",
                        "0.43 0.09",
                        "kappa",
                        "0.679 0.044",
                        "theta0",
                        "2.52 0.26",
                        "theta1",
                        "0.094 0.013")
                .forEach((name, printed) -> {
                    String digits = "%." + (printed.length() - printed.lastIndexOf('.') - 1) + "f";
                    assertThat(String.format(
                                    Locale.ROOT,
                                    digits + " " + digits,
                                    seasonal.parameters().get(name).value(),
                                    seasonal.parameters().get(name).standardError()))
                            .isEqualTo(printed);
                });
        TrajectoryEstimate.Curves curves =
                new GrowthCurves(28, PublishedTable.DAYS, PublishedTable.lengthsMm("Ia", 28)).describe();
        TrajectoryEstimate.Parameter beta = curves.punctuatedF().parameters().get("beta");
        assertThat(new double[] {
                    beta.value(), beta.limits().lower(), beta.limits().upper()
                })
                .containsExactly(new double[] {1.239, 1.222, 1.257}, within(0.0005));
        assertThat(curves.plateausMm()).containsExactly(28.0, 41.77, 48.95, 53.55, 57.53, 61.06);
    }

    @Test
    void grymCurveIsRecoveredInGrymsOwnYear() {
        double[] lengths = PublishedTable.DAYS.stream()
                .mapToDouble(day -> {
                    double x = 1 + (day + 212) / 365.0 - 0.1;
                    return 58 * (1 - Math.exp(-0.5 * (Math.floor(x) + Math.min(1, x % 1 / 0.3) - 0.6)));
                })
                .toArray();
        assertThat(new GrowthCurves(28, PublishedTable.DAYS, lengths)
                        .describe().grym().parameters().values().stream()
                                .mapToDouble(TrajectoryEstimate.Parameter::value)
                                .toArray())
                .containsExactly(new double[] {58, 0.5, 0.6, 0.1, 0.4}, within(1e-4));
    }

    @Test
    void scenariosDifferAsDefined() {
        Map<String, List<Double>> lengths = estimate("").scenarios();
        assertThat(lengths).hasSize(12);
        assertThat(Stream.of("Ib", "Ia", "IIa", "IIIa", "IVa")
                        .map(name -> lengths.get(name).get(38))
                        .toList())
                .isSorted()
                .doesNotHaveDuplicates();
        assertThat(lengths.get("IVa")).isSorted();
        assertThat(lengths.get("Ic").get(1)).isCloseTo(28 * 0.99 * 0.99, within(1e-9));
        assertThat(Scenario.named("IIb").igrMonth(LocalDate.of(2001, 11, 15))).isEqualTo(2.5);
    }

    @Test
    void usersTemperaturesSetTheCalendar() {
        double days = Math.exp(3.5371 - 0.5358 * Math.log(3));
        assertThat(estimate("'temperature': {'celsius': [1,1,1,1,1,1,1,1,1,1,1,1]}")
                        .moults())
                .hasSize((int) (1825 / days));
        assertThat(result("'temperature': {'offsetC': -1}", List.of()).reason()).contains("holds only above -2");
    }
}
