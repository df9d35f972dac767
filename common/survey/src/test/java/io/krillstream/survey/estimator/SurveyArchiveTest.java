package io.krillstream.survey.estimator;

import static org.assertj.core.api.Assertions.assertThat;

import io.krillstream.statistics.Bootstrap;
import io.krillstream.survey.Survey;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.result.Unit;
import io.krillstream.survey.settings.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Phaser;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SurveyArchiveTest {
    record Where(String thread) {}

    /** No fit ends until so many have begun as the phaser has parties. */
    record Meeting(boolean estimatesSurveysSideBySide, Phaser fits) implements Estimator<Where, Where> {
        @Override
        public String kind() {
            return "meeting";
        }

        @Override
        public Where defaults() {
            return new Where("");
        }

        @Override
        public Set<Unit> units(Survey survey) {
            return Set.of(new Unit(survey.name(), "A", null), new Unit(survey.name(), "B", null));
        }

        @Override
        public Survey inputs(Survey survey, Unit unit, Where settings) {
            return survey;
        }

        @Override
        public Outcome<Where> estimate(Survey inputs, Unit unit, Where settings, Bootstrap bootstrap) {
            fits.arriveAndAwaitAdvance();
            return new Outcome.Estimated<>(new Where(Thread.currentThread().getName()), List.of(), List.of());
        }
    }

    private final List<Result> told = new ArrayList<>();

    @Test
    void surveysAreFittedSideBySideOnceEachAndGivenInOrder() {
        SurveyArchive archive = archive(new Meeting(true, new Phaser(2)));

        List<Result> results = archive.results(unit -> true);

        assertThat(results)
                .extracting(result -> result.survey() + result.stratum())
                .containsExactly("SA", "SB", "TA", "TB");
        assertThat(archive.results(unit -> true)).isEqualTo(results);
        assertThat(told).containsExactlyInAnyOrderElementsOf(results);
    }

    @Test
    void estimatorThatDoesNotAllowItStaysOnTheCallersThread() {
        assertThat(archive(new Meeting(false, new Phaser(1))).results(unit -> true))
                .hasSize(4)
                .extracting(result -> result.estimateAs(Where.class).thread())
                .containsOnly(Thread.currentThread().getName());
    }

    private SurveyArchive archive(Meeting estimator) {
        List<Survey> surveys =
                Stream.of("S", "T").map(name -> Survey.of(name, List.of())).toList();
        return new SurveyArchive(estimator, surveys, Settings.DEFAULTS, 2, told::add);
    }
}
