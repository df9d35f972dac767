package io.krillstream.growth;

import io.krillstream.growth.model.GrowthEstimator;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;

/** Hands the model to the fit loop, which does the rest. */
@ApplicationScoped
class GrowthService {
    @Produces
    @Singleton
    GrowthEstimator estimator() {
        return new GrowthEstimator();
    }
}
