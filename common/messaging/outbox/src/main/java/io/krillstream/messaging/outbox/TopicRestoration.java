package io.krillstream.messaging.outbox;

import io.krillstream.messaging.kafka.TopicSetup;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jboss.logging.Logger;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.PreparedBatch;

/** Notices at the start that the broker has lost topics, and fills them again when an operator asks for it. */
@Singleton
record TopicRestoration(Database database, TopicSource source, OutboxRelay relay) {
    private static final Logger LOG = Logger.getLogger(TopicRestoration.class);
    private static final long POLL_SECONDS = 2;

    void start(@Observes StartupEvent event, TopicSetup topics, MeterRegistry metrics, BackgroundWork background) {
        List<String> lost = database.inTransaction("look for lost topics", handle -> remember(handle, topics.ids()));
        if (!lost.isEmpty()) {
            LOG.errorf("The broker has lost what was on %s. Run krill admin restore-topics", String.join(", ", lost));
        }
        database.registerCount("krill.topics.lost", "select count(*) from known_topic where lost", metrics);
        background.every(POLL_SECONDS, "restoring the topics", this::restoreIfAsked);
    }

    /** Returns the topics that have been made anew since this service first knew them, and not yet restored. */
    private static List<String> remember(Handle handle, Map<String, String> ids) {
        PreparedBatch batch = handle.prepareBatch("""
                insert into known_topic (name, id) values (?, ?)
                on conflict (name) do update
                set id = excluded.id, lost = known_topic.lost or known_topic.id <> excluded.id
                """);
        // Replicas lock the rows in the same order, and so cannot deadlock.
        new TreeMap<>(ids).forEach((name, id) -> batch.add(name, id));
        batch.execute();
        return handle.createQuery("select name from known_topic where lost order by name")
                .mapTo(String.class)
                .list();
    }

    private void restoreIfAsked() {
        boolean restored = database.inTransaction("restore the topics", handle -> {
            if (handle.execute("delete from restore_request") == 0) {
                return false;
            }
            source.publishAgain(handle);
            handle.execute("update known_topic set lost = false");
            return true;
        });
        if (restored) {
            LOG.info("This service's topics are being filled again from its tables");
            relay.wake();
        }
    }
}
