package io.krillstream.messaging.fit.workers;

import io.krillstream.messaging.fit.rules.FitRequest;
import io.krillstream.messaging.fit.rules.UnitState;
import io.krillstream.messaging.fit.store.ProjectedSurvey;
import io.krillstream.messaging.fit.store.SynthesisLedger;
import io.krillstream.messaging.fit.store.UnitLedger;
import io.krillstream.messaging.outbox.TopicSource;
import io.krillstream.messaging.outbox.Transaction;
import io.krillstream.survey.estimator.Estimator;
import io.krillstream.survey.result.Result;
import jakarta.enterprise.context.ApplicationScoped;
import java.sql.SQLException;
import org.jboss.logging.Logger;

/** An estimator's stored results, and its unmet requests, as the source of its topics. Nothing of one survey is fitted again. */
@ApplicationScoped
class StoredResults implements TopicSource {
    private static final Logger LOG = Logger.getLogger(StoredResults.class);

    private final Estimator<?, ?> estimator;

    StoredResults(Estimator<?, ?> estimator) {
        this.estimator = estimator;
    }

    @Override
    public void publishAgain(Transaction transaction) throws SQLException {
        transaction.publish(Announcements.ofKinds(estimator));
        new SynthesisLedger(transaction).forgetPublished();
        for (String name : ProjectedSurvey.names(transaction)) {
            try {
                publishAgain(transaction, name);
            } catch (IllegalArgumentException unreadable) {
                LOG.errorf(
                        "The stored results of %s cannot be read. Rebuild this estimator: %s",
                        name, unreadable.getMessage());
            }
        }
    }

    private void publishAgain(Transaction transaction, String name) throws SQLException {
        ProjectedSurvey survey = ProjectedSurvey.lock(transaction, name);
        UnitLedger ledger = new UnitLedger(transaction, name);
        for (Result result : ledger.results()) {
            transaction.publish(Announcements.of(estimator.kind(), result, null));
        }
        transaction.publish(ledger.states().stream()
                .filter(UnitState::isPending)
                .map(state -> Announcements.of(estimator.kind(), new FitRequest(state.unit(), state.revision(), null)))
                .toList());
        ledger.forgetAdvice();
        SurveyReport.publish(transaction, estimator, survey, ledger);
    }
}
