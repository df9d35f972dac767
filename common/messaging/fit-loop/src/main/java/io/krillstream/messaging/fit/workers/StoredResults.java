package io.krillstream.messaging.fit.workers;

import io.krillstream.messaging.fit.rules.FitRequest;
import io.krillstream.messaging.fit.rules.UnitState;
import io.krillstream.messaging.fit.store.ProjectedSurvey;
import io.krillstream.messaging.fit.store.SynthesisLedger;
import io.krillstream.messaging.outbox.OutboxRelay;
import io.krillstream.messaging.outbox.TopicSource;
import io.krillstream.survey.result.Result;
import jakarta.inject.Singleton;
import org.jboss.logging.Logger;
import org.jdbi.v3.core.Handle;

/** Fills a service's topics again from its stored results and unmet requests. No unit is fitted again. */
@Singleton
record StoredResults(ModelRole role, OutboxRelay outbox) implements TopicSource {
    private static final Logger LOG = Logger.getLogger(StoredResults.class);

    @Override
    public void publishAgain(Handle handle) {
        outbox.enqueue(handle, Announcements.ofKinds(role.model()));
        new SynthesisLedger(handle).forgetPublished();
        for (String name : ProjectedSurvey.names(handle)) {
            try {
                publishAgain(handle, ProjectedSurvey.lock(handle, name));
            } catch (IllegalArgumentException unreadable) {
                LOG.errorf(
                        "The stored results of %s cannot be read. Rebuild this estimator: %s",
                        name, unreadable.getMessage());
            }
        }
    }

    private void publishAgain(Handle handle, ProjectedSurvey survey) {
        for (Result result : survey.units().results()) {
            outbox.enqueue(handle, Announcements.of(role.kind(), result, null));
        }
        outbox.enqueue(
                handle,
                survey.units().states().stream()
                        .filter(UnitState::isPending)
                        .map(state ->
                                Announcements.of(role.kind(), new FitRequest(state.unit(), state.revision(), null)))
                        .toList());
        survey.units().forgetAdvice();
        outbox.enqueue(handle, role.report(survey));
    }
}
