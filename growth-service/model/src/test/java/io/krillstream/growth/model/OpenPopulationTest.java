package io.krillstream.growth.model;

import static org.assertj.core.api.Assertions.assertThat;

import io.krillstream.statistics.Bootstrap;
import io.krillstream.survey.Haul;
import io.krillstream.survey.Measurement;
import io.krillstream.survey.Survey;
import io.krillstream.survey.TrawlType;
import io.krillstream.survey.estimator.Outcome;
import io.krillstream.survey.result.Unit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A small run of the study {@code growth-coverage}: simulated swarms that grow by 2.5 mm at 30 mm. */
class OpenPopulationTest {
    private static final double[] OLDER_SHARES = {0.4, 0.3, 0.2, 0.1};
    private static final double[] LEFT_TO_GROW = {1, 25 / 36.0, 16 / 36.0, 10 / 36.0, 6 / 36.0};
    private static final GrowthSettings NO_BOOTSTRAP =
            GrowthSettingsBuilder.builder(GrowthSettings.DEFAULTS).replicates(0).build();

    private final Random random = new Random(1);

    @Test
    void whereRecruitsLeaveOrArriveMostHeadlinesStandAndFewAreWrong() {
        List<Double> errorsMm = new ArrayList<>();
        for (int survey = 0; survey < 84; survey++) {
            boolean leave = survey % 2 == 0;
            errorMm(22 + survey % 7, leave ? 0.35 : 0.04, leave ? 0 : 0.35, 20).ifPresent(errorsMm::add);
        }

        assertThat(errorsMm).hasSizeGreaterThanOrEqualTo(56);
        assertThat(errorsMm).filteredOn(error -> Math.abs(error) > 1).hasSizeLessThanOrEqualTo(errorsMm.size() / 10);
    }

    @Test
    void closedPopulationsKeepTheirHeadline() {
        assertThat(IntStream.range(0, 35).mapToObj(survey -> errorMm(22 + survey % 7, 0.3, 0.3, 15)))
                .filteredOn(Optional::isPresent)
                .hasSizeGreaterThanOrEqualTo(34);
    }

    private Optional<Double> errorMm(double recruitsMm, double firstShare, double secondShare, int haulsALeg) {
        List<Haul> hauls = new ArrayList<>();
        for (int i = 0; i < haulsALeg; i++) {
            hauls.add(haul("1", i, recruitsMm, firstShare, mm -> mm));
            hauls.add(haul("2", i, recruitsMm, secondShare, mm -> 4.6 + 0.93 * mm + random.nextGaussian(0, 0.5)));
        }
        Outcome<GrowthEstimate> outcome = new GrowthEstimator()
                .estimate(Survey.of("S", hauls), new Unit("S", "A", null), NO_BOOTSTRAP, new Bootstrap(1, 1));
        return Optional.ofNullable(((Outcome.Estimated<GrowthEstimate>) outcome)
                        .headlines()
                        .get(0)
                        .value())
                .map(mm -> mm - 2.5);
    }

    /** Each haul has its own mix of ages, and its lengths share a shift. */
    private Haul haul(String leg, int number, double recruitsMm, double recruits, DoubleUnaryOperator growth) {
        double[] shares = IntStream.range(0, LEFT_TO_GROW.length)
                .mapToDouble(age -> (age == 0 ? recruits : (1 - recruits) * OLDER_SHARES[age - 1])
                        * Math.exp(random.nextGaussian(0, 0.7)))
                .toArray();
        double shift = random.nextGaussian(1, 0.03);
        List<Measurement> krill = new ArrayList<>();
        for (int age = 0; age < shares.length; age++) {
            double meanMm = 60 - (60 - recruitsMm) * LEFT_TO_GROW[age];
            for (long n = Math.round(130 * shares[age] / Arrays.stream(shares).sum()); n > 0; n--) {
                krill.add(
                        Measurement.of(Math.rint(growth.applyAsDouble(meanMm * random.nextGaussian(shift, 0.06))), 1));
            }
        }
        return new Haul("S", "A", leg, "H" + number, null, null, null, null, TrawlType.ROUTINE, krill);
    }
}
