package io.krillstream.messaging.fit.workers;

import io.krillstream.messaging.kafka.Defects;
import io.krillstream.messaging.kafka.Outgoing;
import io.krillstream.messaging.outbox.Database;
import io.krillstream.messaging.outbox.OutboxRelay;
import io.krillstream.survey.estimator.Model;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jboss.logging.Logger;

/** Publishes what this service estimates at every start, since a new release may have other settings. */
@ApplicationScoped
class KindAnnouncer {
    private static final Logger LOG = Logger.getLogger(KindAnnouncer.class);

    private final Model model;
    private final Database database;
    private final OutboxRelay relay;
    private final boolean wanted;
    private final ExecutorService thread = Executors.newSingleThreadExecutor(task -> new Thread(task, "kinds"));

    KindAnnouncer(Model model, Database database, OutboxRelay relay, FitConfig config) {
        this.wanted = config.announceKinds();
        this.model = model;
        this.database = database;
        this.relay = relay;
    }

    /** No fit needs the schemas, so the start does not wait for them. */
    void start(@Observes StartupEvent event) {
        if (wanted) {
            thread.execute(() -> Defects.failureOf("describing the kinds of estimate", this::announce)
                    .ifPresent(reason -> LOG.warn("The settings form may lack this service's menus")));
        }
        thread.shutdown();
    }

    void stop(@Observes ShutdownEvent event) {
        thread.shutdownNow();
    }

    private void announce() {
        List<Outgoing> records = Announcements.ofKinds(model);
        database.useTransaction("announce the kinds of estimate", handle -> relay.enqueue(handle, records));
    }
}
