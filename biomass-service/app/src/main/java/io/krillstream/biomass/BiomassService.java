package io.krillstream.biomass;

import io.krillstream.biomass.model.BiomassEstimator;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;

/** Hands the model to the fit loop, which does the rest. */
@ApplicationScoped
class BiomassService {
    @Produces
    @Singleton
    BiomassEstimator estimator() {
        return new BiomassEstimator();
    }
}
