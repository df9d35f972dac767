package io.krillstream.messaging.fit.workers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.krillstream.exchange.event.SurveyChange;
import io.krillstream.messaging.fit.simulated.HaulCounter;
import io.krillstream.messaging.fit.simulated.TestDatabase;
import io.krillstream.messaging.outbox.Database;
import io.krillstream.survey.Stratum;
import io.krillstream.survey.advice.SamplingAdvice;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.result.Status;
import java.sql.SQLException;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Advice in the fit loop, on simulated hauls. */
class AdviceIT {
    private Database database;
    private FitLoop loop;

    @BeforeEach
    void start() throws SQLException {
        database = TestDatabase.empty().database();
        loop = new FitLoop(database, new HaulCounter(true));
    }

    private List<Result> advice() {
        return loop.published().stream()
                .filter(result -> result.kind().equals("count-advice"))
                .toList();
    }

    @Test
    void adviceComesOnceForEachChangeWhenEveryUnitHasItsResult() {
        loop.upload(
                HaulCounter.haul("S", "north", "1"),
                HaulCounter.haul("S", "north", "2"),
                HaulCounter.haul("S", "south", "3"));
        loop.upload(new Stratum("S", "north", 100));
        loop.upload(HaulCounter.haul("S", "south", "4"), HaulCounter.haul("S", "south", "5"));

        assertThat(advice())
                .extracting(
                        Result::revision,
                        result -> result.estimateAs(SamplingAdvice.class)
                                .estimates()
                                .get(0)
                                .stratum())
                .containsExactly(tuple(1L, "south"), tuple(3L, "north"));
    }

    @Test
    void adviceIsWithdrawnWithTheLastHaul() {
        loop.upload(HaulCounter.haul("S", "north", "1"));
        loop.withdraw("S", "1");

        assertThat(advice()).extracting(Result::status).containsExactly(Status.ESTIMATED, Status.WITHDRAWN);
    }

    @Test
    void surveyThatAnEarlierReleaseFittedIsAdvisedAtItsNextRevision() {
        FitLoop earlier = new FitLoop(database);
        earlier.upload(HaulCounter.haul("S", "north", "1"));

        loop.project(earlier.nextRevision("S", SurveyChange.Recorded.of(List.of(new Stratum("S", "north", 100)))));
        loop.settle();

        assertThat(advice()).extracting(Result::revision).containsExactly(1L);
    }
}
