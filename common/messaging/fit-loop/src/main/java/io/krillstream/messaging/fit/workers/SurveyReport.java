package io.krillstream.messaging.fit.workers;

import io.krillstream.exchange.event.Progress;
import io.krillstream.messaging.fit.rules.UnitState;
import io.krillstream.messaging.fit.store.ProjectedSurvey;
import io.krillstream.messaging.fit.store.UnitLedger;
import io.krillstream.messaging.outbox.Transaction;
import io.krillstream.survey.advice.internal.AdviceKind;
import io.krillstream.survey.estimator.AdviceRun;
import io.krillstream.survey.estimator.Estimator;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.result.Unit;
import java.sql.SQLException;
import java.util.List;

/** Says how far a survey has come, and publishes its advice once every unit has its result. Advice needs no fit. */
final class SurveyReport {
    private SurveyReport() {}

    /** The transaction must hold the survey's lock. */
    static void publish(Transaction transaction, Estimator<?, ?> estimator, ProjectedSurvey survey, UnitLedger ledger)
            throws SQLException {
        List<UnitState> states = ledger.states();
        long newest = states.stream().mapToLong(UnitState::revision).max().orElse(0);
        List<Progress.UnitRevision> advice = List.of();
        if (newest > 0 && AdviceRun.isGivenBy(estimator)) {
            advice = List.of(new Progress.UnitRevision(
                    AdviceKind.of(estimator.kind()), new Unit(ledger.survey(), null, null), newest));
            if (states.stream().noneMatch(UnitState::isPending) && ledger.claimAdvice(newest)) {
                Result result = Announcements.sendable(estimator.kind(), advice(estimator, ledger, newest));
                transaction.publish(Announcements.of(estimator.kind(), result, null));
            }
        }
        transaction.publish(Announcements.ofProgress(
                estimator.kind(), ledger.survey(), survey.revision(), survey.arrived(), states, advice));
    }

    private static Result advice(Estimator<?, ?> estimator, UnitLedger ledger, long revision) throws SQLException {
        try {
            return AdviceRun.of(estimator, ledger.results());
        } catch (IllegalArgumentException unreadable) {
            return AdviceRun.failure(
                    estimator, ledger.survey(), revision, "a stored result cannot be read: " + unreadable.getMessage());
        }
    }
}
