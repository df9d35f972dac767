package io.krillstream.biomass.model.internal.masslaw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.krillstream.biomass.model.BiomassEstimate;
import io.krillstream.biomass.model.Simulated;
import io.krillstream.statistics.Bootstrap;
import io.krillstream.survey.Haul;
import io.krillstream.survey.Measurement;
import io.krillstream.survey.Survey;
import io.krillstream.survey.SurveyRecord;
import io.krillstream.survey.TrawlType;
import io.krillstream.survey.settings.MassLaw;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MassLawTest {
    /** Lone hauls give fits far from the one that the series are about, and masses from a formula give no residuals. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void sharedSeriesGiveTheFitsOfTheKrillThemselves(boolean exact) {
        List<Haul> hauls = Survey.of("S", set(1)).hauls().stream()
                .map(haul -> haul.withMeasurements(haul.measurements().stream()
                        .map(krill -> exact
                                ? new Measurement(krill.lengthMm(), 1, null, 3e-6 * Math.pow(krill.lengthMm(), 3.2))
                                : krill)
                        .toList()))
                .toList();
        WeighedKrill weighed = new WeighedKrill(hauls, MassLaw.CCAMLR_2000);
        Random random = new Random(1);
        PowerVarianceFit fit = PowerVarianceFit.of(weighed.pooled(Bootstrap.draw(hauls.size(), random)))
                .orElseThrow();
        MassLawSeries series = new MassLawSeries(weighed, fit);
        int fitted = 0;
        for (int trial = 0; trial < 100; trial++) {
            double[] weights =
                    trial < hauls.size() ? new double[hauls.size()] : Bootstrap.dirichlet(hauls.size(), random);
            weights[trial % hauls.size()]++;
            Optional<PowerVarianceFit> direct = fit.refit(weighed.pooled(weights));
            Optional<PowerVarianceFit> shared = series.of(weights).flatMap(fit::refit);

            assertThat(shared.isPresent()).isEqualTo(direct.isPresent());
            if (direct.isPresent()) {
                fitted++;
                assertThat(shared.get().law().b()).isCloseTo(direct.get().law().b(), within(1e-8));
                assertThat(shared.get().law().a()).isCloseTo(direct.get().law().a(), withinPercentage(1e-5));
            }
        }
        assertThat(fitted).isGreaterThan(80);
    }

    static List<SurveyRecord> set(int seed) {
        return Simulated.hauls("A", 12 * seed, TrawlType.ROUTINE, 30 + 6 * seed, 0.3 / seed, new Random(seed));
    }

    /**
     * The expected values are from R's nlme: {@code gnls(mass ~ exp(la) * length^b, weights = varPower())}, and
     * {@code lme(log(mass) ~ log(length), random = ~ 1 | haul)} with half of both variances added to the intercept.
     */
    @ParameterizedTest
    @CsvSource({
        "1,gls,3.388657e-06,3.214198",
        "1,haulEffect,3.985474e-06,3.166956",
        "2,gls,3.903977e-06,3.195426",
        "2,haulEffect,4.000546e-06,3.189611"
    })
    void agreesWithNlme(int seed, String method, double a, double b) {
        BiomassEstimate estimate = Simulated.estimate(set(seed), "A", "'replicates': 0, 'massLaw': '" + method + "'");
        assertThat(estimate.b()).isCloseTo(b, within(0.002));
        assertThat(estimate.a()).isCloseTo(a, withinPercentage(0.1));
    }
}
