package io.krillstream.yield;

import io.krillstream.messaging.fit.workers.Following;
import io.krillstream.yield.model.YieldEstimator;
import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.eclipse.microprofile.reactive.messaging.Incoming;

/** Hands the model to the fit loop, and with it the results of the estimators that it follows. */
@ApplicationScoped
class YieldService {

    private final Following following;

    YieldService(Following following) {
        this.following = following;
    }

    @Produces
    @Singleton
    static YieldEstimator estimator() {
        return new YieldEstimator();
    }

    @Incoming("followed")
    @Blocking("follower")
    void follow(ConsumerRecords<String, String> batch) {
        following.take(batch);
    }
}
