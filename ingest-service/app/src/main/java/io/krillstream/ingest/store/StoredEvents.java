package io.krillstream.ingest.store;

import io.krillstream.exchange.event.Topics;
import io.krillstream.messaging.outbox.TopicSource;
import jakarta.enterprise.context.ApplicationScoped;
import org.jdbi.v3.core.Handle;

/** Every event as it was first published, as the source of the survey topic. */
@ApplicationScoped
class StoredEvents implements TopicSource {
    @Override
    public void publishAgain(Handle handle) {
        handle.createUpdate("""
                insert into outbox (topic, record_key, payload)
                select :topic, survey, payload from survey_event order by survey, revision, part
                """).bind("topic", Topics.SURVEYS).execute();
    }
}
