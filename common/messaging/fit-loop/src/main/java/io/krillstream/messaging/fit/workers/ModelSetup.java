package io.krillstream.messaging.fit.workers;

import io.krillstream.messaging.fit.store.IntervalsMigration;
import io.krillstream.messaging.fit.store.SurveyMemory;
import io.krillstream.survey.estimator.Estimator;
import io.krillstream.survey.estimator.Follower;
import io.krillstream.survey.estimator.Model;
import io.quarkus.flyway.FlywayConfigurationCustomizer;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;

/** Fits the loop, and the migration of its tables, to the model that the service's app produces. */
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
}
