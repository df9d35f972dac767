package io.krillstream.biomass.model.internal.limits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.krillstream.biomass.model.Simulated;
import io.krillstream.statistics.Limits;
import io.krillstream.survey.AcousticInterval;
import io.krillstream.survey.Stratum;
import io.krillstream.survey.SurveyRecord;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The expected values are printed by src/test/python/skewed_limits.py. */
class SkewedLimitsTest {
    private static final double PERCENT = 1e-5;

    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "a usual survey,                 0.30, 5,    0.95, 47.018879264,  341.2876503",
        "another level,                  0.15, 20,   0.90, 77.315945040,  146.0766992",
        "the raise is bounded,           0.80, 3,    0.95, 10.663298996, 2344.4902003",
        "two transects are steadied,     0.10, 1,    0.95, 29.5434735195, 493.2149222276",
        "degrees of freedom are rounded, 0.20, 7.26, 0.80, 75.631451992,  153.8777222",
        "and at most 600,                0.20, 5000, 0.95, 67.777483248,  193.0802057"
    })
    void agreesWithSciPy(String name, double cv, double degreesOfFreedom, double level, double lower, double upper) {
        Limits limits = new SkewedLimits(level).ratios(cv, degreesOfFreedom).times(100);

        assertThat(limits.lower()).isCloseTo(lower, withinPercentage(PERCENT));
        assertThat(limits.upper()).isCloseTo(upper, withinPercentage(PERCENT));
    }

    /** One to three strata of two to twelve unequal transects. One transect rises from a fifth of its mean to 26 times it. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void noLimitJumpsAsOneTransectRisesInStepsOfFivePercent(int seed) {
        Random random = new Random(seed);
        for (int survey = 0; survey < 12; survey++) {
            List<SurveyRecord> others = new ArrayList<>();
            double logSd = 0.1 + 1.4 * random.nextDouble();
            for (String stratum : List.of("A", "B", "C").subList(0, 1 + survey % 3)) {
                others.add(new Stratum("S", stratum, 100 + random.nextInt(100)));
                int transects = 2 + random.nextInt(survey < 6 ? 3 : 11);
                for (int i = stratum.equals("A") ? 1 : 0; i < transects; i++) {
                    others.add(transect(stratum, i, 20 + random.nextInt(40), Math.exp(logSd * random.nextGaussian())));
                }
            }
            List<Limits> limits = IntStream.range(0, 100)
                    .mapToObj(step -> {
                        List<SurveyRecord> records = new ArrayList<>(others);
                        records.add(transect("A", 0, 40, 0.2 * Math.pow(1.05, step)));
                        return Simulated.estimate(records, null, "'replicates': 0")
                                .density()
                                .limits();
                    })
                    .toList();
            for (int step = 1; step < limits.size(); step++) {
                assertThat(limits.get(step).lower())
                        .isCloseTo(limits.get(step - 1).lower(), withinPercentage(15));
                assertThat(limits.get(step).upper())
                        .isCloseTo(limits.get(step - 1).upper(), withinPercentage(15));
            }
        }
    }

    private static AcousticInterval transect(String stratum, int number, double nmi, double densityGm2) {
        return new AcousticInterval("S", stratum, null, stratum + number, 1L, null, null, nmi, null, densityGm2);
    }

    @Test
    void totalOfTwoStrataHasTheLimitsThatSciPyGives() {
        List<SurveyRecord> records = new ArrayList<>(List.of(new Stratum("S", "A", 1000), new Stratum("S", "B", 400)));
        records.addAll(Simulated.densities("A", 2, 3, 5, 8, 13, 60));
        records.addAll(Simulated.densities("B", 10, 20, 25, 70));

        Limits limits = Simulated.estimate(records, null, "'coverage': {'leastShare': 0}")
                .biomass()
                .limits();

        assertThat(limits.lower()).isCloseTo(11_712.87895, withinPercentage(PERCENT));
        assertThat(limits.upper()).isCloseTo(146_370.65873, withinPercentage(PERCENT));
    }
}
