package io.krillstream.growth.model.trajectory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.krillstream.growth.model.trajectory.internal.calendar.Season;
import io.krillstream.survey.MoultExperiment;
import io.krillstream.survey.Sex;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.result.Warning;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MixedSurfaceTest {
    private static double truth(double month, double lengthMm) {
        return Math.expm1(0.07
                - 0.012 * month
                + (0.16 - 0.025 * month + 0.02 * Math.sin(month)) * (40 / lengthMm - 1)
                + 0.008 * Math.sin(lengthMm / 7));
    }

    /** Simulated. Growth falls in captivity, and females, which are to be left out, grow less. */
    static List<MoultExperiment> experiments() {
        Random random = new Random(1);
        return IntStream.range(0, 75)
                .mapToObj(i -> {
                    LocalDate date = LocalDate.of(2020, 12, 1).plusDays(2L * i);
                    double effect = 0.012 * (random.nextDouble() - random.nextDouble());
                    return new MoultExperiment(
                            "S",
                            "E" + i,
                            Stream.generate(() -> {
                                        double lengthMm = 24 + random.nextInt(33);
                                        double days = 1 + random.nextInt(5);
                                        Sex sex = Sex.values()[random.nextInt(3)];
                                        double log = Math.log1p(truth(Season.igrMonth(date), lengthMm))
                                                + effect
                                                - 0.01 * Math.log(days)
                                                - (sex == Sex.FEMALE ? 0.03 : 0)
                                                + 0.03 * (random.nextDouble() - random.nextDouble());
                                        return new MoultExperiment.Moult(
                                                date, lengthMm, Math.rint(1e5 * Math.expm1(log)) / 1e5, days, sex);
                                    })
                                    .limit(60)
                                    .toList());
                })
                .toList();
    }

    private static TrajectoryEstimate estimate(String variant) {
        return TrajectoryTest.result("'experiments': {'variant': '" + variant + "'}", experiments())
                .estimateAs(TrajectoryEstimate.class);
    }

    @Test
    void recoversAKnownSurface() {
        TrajectoryEstimate estimate = estimate("splines");
        assertThat(estimate.surface())
                .hasSize(5 * 17)
                .allSatisfy(cell -> assertThat(cell.igr())
                        .isCloseTo(
                                truth(Season.igrMonth(LocalDate.of(2021, cell.month(), 15)), cell.lengthMm()),
                                within(0.005)));
        assertThat(estimate.mixedModel().residualSd()).isCloseTo(0.03 / Math.sqrt(6), withinPercentage(5));
        assertThat(estimate.mixedModel().experimentSd()).isCloseTo(0.012 / Math.sqrt(6), withinPercentage(25));
        assertThat(estimate.moults()).hasSize(49);
    }

    /**
     * The expected values are from R's mgcv, by REML, on 15 December, February and April at 26, 40 and 54 mm. With x =
     * 40/L - 1 the first model is {@code log1p(igr) ~ month + s(month, by = x, bs = "cr") + s(x, bs = "cr") + s(days, k
     * = 5, bs = "cr") + s(experiment, bs = "re")}. The others have {@code x:factor(month)}, and the last has no s(x).
     */
    @ParameterizedTest
    @CsvSource({
        "splines,0.1324 0.0488 0.0235 0.0592 0.0230 0.0188 0.0036 -0.0010 0.0093",
        "monthSlopes,0.1314 0.0488 0.0240 0.0609 0.0230 0.0178 0.0037 -0.0012 0.0090",
        "hyperbolic,0.1271 0.0531 0.0192 0.0563 0.0271 0.0133 -0.0002 0.0027 0.0041"
    })
    void agreesWithMgcv(String variant, String expected) {
        double[] ours = estimate(variant).surface().stream()
                .filter(cell -> cell.month() % 2 == 0 && cell.lengthMm() % 14 == 12)
                .mapToDouble(TrajectoryEstimate.Igr::igr)
                .toArray();
        assertThat(ours)
                .containsExactly(
                        Stream.of(expected.split(" "))
                                .mapToDouble(Double::parseDouble)
                                .toArray(),
                        within(0.003));
    }

    @Test
    void summerAloneGivesASurfaceButNoTrajectory() {
        Result result = TrajectoryTest.result("", experiments().subList(16, 44));
        assertThat(result.warnings()).extracting(Warning::code).contains("no_trajectory");
        assertThat(result.estimateAs(TrajectoryEstimate.class).moults()).isEmpty();
    }
}
