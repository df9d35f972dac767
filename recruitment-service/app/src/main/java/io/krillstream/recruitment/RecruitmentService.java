package io.krillstream.recruitment;

import io.krillstream.recruitment.model.RecruitmentEstimator;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;

/** Hands the model to the fit loop, which does the rest. */
@ApplicationScoped
class RecruitmentService {
    @Produces
    @Singleton
    RecruitmentEstimator estimator() {
        return new RecruitmentEstimator();
    }
}
