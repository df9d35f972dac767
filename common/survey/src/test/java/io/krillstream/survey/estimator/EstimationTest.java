package io.krillstream.survey.estimator;

import static org.assertj.core.api.Assertions.assertThat;

import io.krillstream.statistics.Bootstrap;
import io.krillstream.survey.Survey;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.result.Status;
import io.krillstream.survey.result.Unit;
import io.krillstream.survey.settings.Settings;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleSupplier;
import org.junit.jupiter.api.Test;

class EstimationTest {
    private static final Unit UNIT = new Unit("S", "A", null);

    record Figure(double value) {}

    /** An estimator of a kind that the rest of the code has never heard of. */
    record Fourth(DoubleSupplier fit) implements Estimator<Figure, Figure> {
        @Override
        public String kind() {
            return "fourth";
        }

        @Override
        public Figure defaults() {
            return new Figure(1);
        }

        @Override
        public Set<Unit> units(Survey survey) {
            return Set.of(UNIT);
        }

        @Override
        public Survey inputs(Survey survey, Unit unit, Figure settings) {
            return survey;
        }

        @Override
        public Outcome<Figure> estimate(Survey inputs, Unit unit, Figure settings, Bootstrap bootstrap) {
            return new Outcome.Estimated<>(new Figure(settings.value() * fit.getAsDouble()), List.of(), List.of());
        }
    }

    private static Estimation<?, ?> estimation(DoubleSupplier fit, String settings) {
        return new Estimation<>(new Fourth(fit), Survey.of("S", List.of()), Settings.parseUnchecked(settings));
    }

    @Test
    void newKindGetsItsOwnSettings() {
        assertThat(estimation(() -> 2, "{\"fourth\": {\"value\": 3}}")
                        .result(UNIT, 1, 1)
                        .estimate()
                        .get("value")
                        .asDouble())
                .isEqualTo(6);
    }

    @Test
    void numberThatIsNotFiniteIsNeverPublished() {
        Result result = estimation(() -> Double.NaN, "{}").result(UNIT, 1, 1);
        assertThat(result.status()).isEqualTo(Status.FAILED);
        assertThat(result.reason()).contains("value came out as NaN");
        assertThat(result.estimate()).isNull();
    }

    @Test
    void digestFollowsItsOwnSettingsOnly() {
        String plain = estimation(() -> 1, "{}").inputDigest(UNIT);
        assertThat(estimation(() -> 1, "{\"growth\": {\"replicates\": 0}}").inputDigest(UNIT))
                .isEqualTo(plain);
        assertThat(estimation(() -> 1, "{\"seed\": 2}").inputDigest(UNIT)).isNotEqualTo(plain);
    }
}
