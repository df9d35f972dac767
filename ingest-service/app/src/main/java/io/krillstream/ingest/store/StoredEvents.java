package io.krillstream.ingest.store;

import io.krillstream.exchange.event.Topics;
import io.krillstream.messaging.outbox.TopicSource;
import io.krillstream.messaging.outbox.Transaction;
import jakarta.enterprise.context.ApplicationScoped;
import java.sql.SQLException;

/** Every event as it was first published, as the source of the survey topic. */
@ApplicationScoped
class StoredEvents implements TopicSource {
    @Override
    public void publishAgain(Transaction transaction) throws SQLException {
        transaction.update(
                "insert into outbox (topic, record_key, payload) select ?, survey, payload from survey_event order by survey, revision, part",
                Topics.SURVEYS);
    }
}
