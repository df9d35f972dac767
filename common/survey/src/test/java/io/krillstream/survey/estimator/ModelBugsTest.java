package io.krillstream.survey.estimator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import io.krillstream.statistics.Bootstrap;
import io.krillstream.survey.Survey;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.result.Status;
import io.krillstream.survey.result.Unit;
import io.krillstream.survey.settings.Settings;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A model's bugs outside the services, as {@code krill estimate} and a library's user meet them. */
class ModelBugsTest {
    record Nothing() {}

    /** Throws in one of its methods, for the survey named "bad". */
    record Faulty(String method, Error bug) implements Estimator<Nothing, Nothing> {
        @Override
        public String kind() {
            return "faulty";
        }

        @Override
        public Nothing defaults() {
            return new Nothing();
        }

        @Override
        public Set<Unit> units(Survey survey) {
            enter("units", survey);
            return Set.of(new Unit(survey.name(), "A", null));
        }

        @Override
        public Survey inputs(Survey survey, Unit unit, Nothing settings) {
            enter("inputs", survey);
            return survey;
        }

        @Override
        public Outcome<Nothing> estimate(Survey inputs, Unit unit, Nothing settings, Bootstrap bootstrap) {
            enter("estimate", inputs);
            return new Outcome.Estimated<>(new Nothing(), List.of(), List.of());
        }

        private void enter(String entered, Survey survey) {
            if (entered.equals(method) && survey.name().equals("bad")) {
                throw bug;
            }
        }
    }

    record FaultySeries() implements Synthesis<Nothing, String, Nothing> {
        @Override
        public String kind() {
            return "faulty-series";
        }

        @Override
        public Nothing defaults() {
            return new Nothing();
        }

        @Override
        public Optional<String> inputs(Archive archive, Nothing settings) {
            throw new IllegalStateException("a bug");
        }

        @Override
        public Outcome<Nothing> estimate(String inputs, Nothing settings, Bootstrap bootstrap) {
            return new Outcome.NotEstimable<>("never reached");
        }
    }

    @ParameterizedTest
    @CsvSource({"units,,listing the survey's units", "inputs,A,choosing the unit's records", "estimate,A,the fit"})
    void bugFailsItsOwnSurveyAlone(String method, String stratum, String task) {
        assertThat(archive(new Faulty(method, new InternalError("a bug"))).results(unit -> true))
                .extracting(Result::survey, Result::stratum, Result::status, Result::reason)
                .containsExactly(
                        tuple("bad", stratum, Status.FAILED, task + " failed: java.lang.InternalError: a bug"),
                        tuple("good", "A", Status.ESTIMATED, null));
    }

    @Test
    void lackOfMemoryIsNotBlamedOnASurvey() {
        assertThatThrownBy(() -> archive(new Faulty("units", new OutOfMemoryError())))
                .isInstanceOf(OutOfMemoryError.class);
    }

    @Test
    void bugInASynthesisIsItsResult() {
        SynthesisRun run =
                SynthesisRun.of(new FaultySeries(), archive(new Faulty("none", new Error())), Settings.DEFAULTS);

        assertThat(run.hasInputs()).isTrue();
        assertThat(run.result(0, 1))
                .extracting(Result::status, Result::reason)
                .containsExactly(Status.FAILED, "gathering the inputs failed: java.lang.IllegalStateException: a bug");
    }

    private static SurveyArchive archive(Faulty estimator) {
        List<Survey> surveys = List.of(Survey.of("bad", List.of()), Survey.of("good", List.of()));
        return new SurveyArchive(estimator, surveys, Settings.DEFAULTS, 1, result -> {});
    }
}
