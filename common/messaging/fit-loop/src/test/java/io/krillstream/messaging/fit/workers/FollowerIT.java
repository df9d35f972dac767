package io.krillstream.messaging.fit.workers;

import static io.krillstream.messaging.fit.simulated.HaulCounter.haul;
import static org.assertj.core.api.Assertions.assertThat;

import io.krillstream.exchange.event.Progress;
import io.krillstream.exchange.event.SurveyChange;
import io.krillstream.exchange.event.Topics;
import io.krillstream.messaging.fit.simulated.HaulCounter;
import io.krillstream.messaging.fit.simulated.HaulCounter.Count;
import io.krillstream.messaging.fit.simulated.HaulCounter.Weight;
import io.krillstream.messaging.fit.simulated.TestDatabase;
import io.krillstream.statistics.Bootstrap;
import io.krillstream.survey.estimator.Follower;
import io.krillstream.survey.estimator.Outcome;
import io.krillstream.survey.estimator.PublishedResults;
import io.krillstream.survey.internal.Release;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A follower of the simulated estimator. Each has the database to itself in turn. */
class FollowerIT {
    private static final String DOUBLED = "doubled/*//";

    /** Twice the sum of the strata's counts. */
    private static final class Doubler implements Follower<Weight, Integer, Count> {
        @Override
        public String kind() {
            return "doubled";
        }

        @Override
        public Weight defaults() {
            return new Weight(2);
        }

        @Override
        public Map<String, Set<String>> follows() {
            return Map.of(HaulCounter.KIND, Set.of(HaulCounter.KIND));
        }

        @Override
        public Optional<Integer> inputs(PublishedResults source, Weight settings) {
            return source.results(HaulCounter.KIND, unit -> !"ignored".equals(unit.stratum())).stream()
                    .map(result -> result.estimateAs(Count.class).hauls())
                    .reduce(Integer::sum);
        }

        @Override
        public Outcome<Count> estimate(Integer hauls, Weight settings, Bootstrap bootstrap) {
            return new Outcome.Estimated<>(new Count(settings.weight() * hauls), List.of(), List.of());
        }
    }

    private TestDatabase database;
    private FitLoop estimator;
    private FitLoop follower;

    @BeforeEach
    void letTheEstimatorFinish() throws SQLException {
        estimator = new FitLoop(TestDatabase.empty().database());
        upload(estimator);
        database = TestDatabase.empty();
        follower = new FitLoop(database.database(), new Doubler());
    }

    @Test
    void waitsForEveryReportedResultAndStoresNoRecord() {
        upload(follower);
        follower.hear(estimator, Topics.PROGRESS);
        assertThat(follower.current()).isEmpty();

        follower.hear(estimator, Topics.results(HaulCounter.KIND));

        assertThat(follower.current()).isEqualTo(Map.of(DOUBLED, "4"));
        assertThat(database.count("survey_record")).isZero();
    }

    @Test
    void surveyThatWasHeldBackHasItsFailureWithdrawn() throws SQLException {
        follower.revise("S", hauls());
        database.execute("alter table survey add constraint bug check (revision < 2)");
        follower.withdraw("S", "4");
        assertThat(follower.current().get("doubled/S//")).startsWith("FAILED");

        database.execute("alter table survey drop constraint bug");
        follower.withdraw("S", "4");

        assertThat(follower.current()).isEqualTo(Map.of("doubled/S//", "withdrawn"));
    }

    @Test
    void upgradedFollowerMakesItsResultAgain() {
        upload(follower);
        follower.hear(estimator, Topics.PROGRESS, Topics.results(HaulCounter.KIND));
        FitLoop upgraded = follower.upgradedTo(new Doubler());
        upgraded.settle();

        assertThat(upgraded.published())
                .extracting(result -> result.provenance().version())
                .containsExactly(FitLoop.EARLIER, Release.VERSION);
    }

    @Test
    void waitsForRenewedInputsThoughNoRevisionChanges() throws SQLException {
        HaulCounter faulty = new HaulCounter();
        faulty.error = 100;
        faulty.overlooked = "south";
        FitLoop earlier = new FitLoop(TestDatabase.empty().database(), faulty);
        upload(earlier);
        FitLoop renewed = earlier.upgradedTo(new HaulCounter());
        renewed.settle();
        follower = new FitLoop(TestDatabase.empty().database(), new Doubler());
        upload(follower);
        follower.hear(earlier, Topics.PROGRESS, Topics.results(HaulCounter.KIND));

        follower.hear(renewed, Topics.PROGRESS);
        assertThat(follower.current()).isEqualTo(Map.of(DOUBLED, "202"));
        assertThat(follower.builds()).last().isEqualTo(new Progress.Build(Release.VERSION, true));

        follower.hear(renewed, Topics.results(HaulCounter.KIND));
        assertThat(follower.current()).isEqualTo(Map.of(DOUBLED, "4"));
        assertThat(follower.builds()).last().isEqualTo(new Progress.Build(Release.VERSION, false));
    }

    private static void upload(FitLoop loop) {
        loop.revise("S", hauls());
        loop.withdraw("S", "4");
    }

    private static SurveyChange hauls() {
        return SurveyChange.Recorded.of(List.of(
                haul("S", "north", "1"), haul("S", "south", "2"), haul("S", "ignored", "3"), haul("S", "west", "4")));
    }
}
