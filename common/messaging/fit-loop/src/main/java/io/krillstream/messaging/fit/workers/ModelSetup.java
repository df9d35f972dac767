package io.krillstream.messaging.fit.workers;

import io.krillstream.messaging.fit.store.IntervalsMigration;
import io.krillstream.messaging.fit.store.SurveyMemory;
import io.krillstream.messaging.kafka.Outgoing;
import io.krillstream.messaging.outbox.BackgroundWork;
import io.krillstream.messaging.outbox.Database;
import io.krillstream.messaging.outbox.OutboxRelay;
import io.krillstream.survey.estimator.Estimator;
import io.krillstream.survey.estimator.Follower;
import io.krillstream.survey.estimator.Model;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.flyway.FlywayConfigurationCustomizer;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.util.List;

/** Sets up the loop, its migration, its metric and its background work for the model that the service's app produces. */
@Singleton
class ModelSetup {
    private static final long REMINDER_SECONDS = 10;

    @Produces
    @Singleton
    static ModelRole role(Model model, SurveyMemory memory) {
        return model instanceof Follower<?, ?, ?> follower
                ? new FollowerRole(follower)
                : new EstimatorRole((Estimator<?, ?>) model, memory);
    }

    @Produces
    @Singleton
    static FlywayConfigurationCustomizer migrations(ModelRole role) {
        return flyway -> flyway.javaMigrations(new IntervalsMigration(role.storedRecords()));
    }

    /** Announces the kinds at every start, since a new release may have other settings. No fit waits for that. */
    static void announce(
            @Observes StartupEvent start,
            BackgroundWork background,
            FitConfig config,
            Model model,
            Database database,
            OutboxRelay relay) {
        if (config.announceKinds()) {
            background.once("describing the kinds of estimate", () -> {
                List<Outgoing> records = Announcements.ofKinds(model);
                database.useTransaction("announce the kinds of estimate", handle -> relay.enqueue(handle, records));
            });
        }
    }

    /** Asks again while a renewal is due, since a replica of another build may take the request. */
    static void remind(@Observes StartupEvent start, BackgroundWork background, RenewalWorker renewal) {
        background.every(REMINDER_SECONDS, "looking for results of another version", renewal::requestIfDue);
    }

    /** Kafka's lag leaves out the requests that have already been fetched, so the waiting units are counted here. */
    static void measure(@Observes StartupEvent start, Database database, MeterRegistry metrics) {
        database.registerCount(
                "krill.units.pending", "select count(*) from unit where result_revision < revision", metrics);
    }
}
