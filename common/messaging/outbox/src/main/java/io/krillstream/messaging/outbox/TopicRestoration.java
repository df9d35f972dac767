package io.krillstream.messaging.outbox;

import io.krillstream.messaging.kafka.Defects;
import io.krillstream.messaging.kafka.TopicSetup;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import javax.sql.DataSource;
import org.jboss.logging.Logger;

/** Notices at the start that the broker has lost topics, and fills them again when an operator asks for it. */
@ApplicationScoped
class TopicRestoration {
    private static final Logger LOG = Logger.getLogger(TopicRestoration.class);
    private static final long POLL_SECONDS = 2;

    private final DataSource database;
    private final TopicSource source;
    private final OutboxRelay relay;
    private final ScheduledExecutorService thread =
            Executors.newSingleThreadScheduledExecutor(task -> new Thread(task, "topic-restoration"));

    TopicRestoration(DataSource database, TopicSource source, OutboxRelay relay) {
        this.database = database;
        this.source = source;
        this.relay = relay;
    }

    @SuppressWarnings("FutureReturnValueIgnored")
    void start(@Observes StartupEvent event, TopicSetup topics, MeterRegistry metrics) {
        List<String> lost =
                Transaction.run(database, "look for lost topics", transaction -> remember(transaction, topics.ids()));
        if (!lost.isEmpty()) {
            LOG.errorf("The broker has lost what was on %s. Run krill admin restore-topics", String.join(", ", lost));
        }
        CountGauge.register("krill.topics.lost", "select count(*) from known_topic where lost", database, metrics);
        thread.scheduleWithFixedDelay(
                () -> Defects.contain("restoring the topics", this::restoreIfAsked, reason -> {}),
                0,
                POLL_SECONDS,
                TimeUnit.SECONDS);
    }

    void stop(@Observes ShutdownEvent event) {
        thread.shutdownNow();
    }

    /** Returns the topics that have been made anew since this service first knew them, and not yet restored. */
    private static List<String> remember(Transaction transaction, Map<String, String> ids) throws SQLException {
        transaction.updateEach(
                """
                insert into known_topic (name, id) values (?, ?)
                on conflict (name) do update set id = excluded.id, lost = known_topic.lost or known_topic.id <> excluded.id
                """,
                new TreeMap<>(ids)
                        .entrySet().stream()
                                .map(topic -> List.of(topic.getKey(), topic.getValue()))
                                .toList());
        return transaction.query("select name from known_topic where lost order by name", row -> row.getString(1));
    }

    private void restoreIfAsked() {
        boolean restored = Transaction.run(database, "restore the topics", transaction -> {
            if (transaction.update("delete from restore_request") == 0) {
                return false;
            }
            source.publishAgain(transaction);
            transaction.update("update known_topic set lost = false");
            return true;
        });
        if (restored) {
            LOG.info("This service's topics are being filled again from its tables");
            relay.wake();
        }
    }
}
