package io.krillstream.messaging.fit.workers;

import io.krillstream.messaging.fit.store.IntervalsMigration;
import io.krillstream.messaging.fit.store.SurveyMemory;
import io.krillstream.messaging.outbox.Database;
import io.krillstream.survey.estimator.Estimator;
import io.krillstream.survey.estimator.Follower;
import io.krillstream.survey.estimator.Model;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.flyway.FlywayConfigurationCustomizer;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;

/** Sets up the loop, its migration and its metric for the model that the service's app produces. */
@Singleton
class ModelSetup {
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

    /** Kafka's lag leaves out the requests that have already been fetched, so the waiting units are counted here. */
    static void measure(@Observes StartupEvent start, Database database, MeterRegistry metrics) {
        database.registerCount(
                "krill.units.pending", "select count(*) from unit where result_revision < revision", metrics);
    }
}
