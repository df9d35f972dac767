package io.krillstream.yield;

import io.krillstream.messaging.fit.workers.FollowedResultsListener;
import io.krillstream.yield.model.internal.analysis.YieldModel;
import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.eclipse.microprofile.reactive.messaging.Incoming;

/** Hands the model to the fit loop, and with it the results of the estimators that it follows. */
@Singleton
record YieldService(FollowedResultsListener listener) {
    private static final YieldModel MODEL = new YieldModel();

    @Produces
    @Singleton
    static YieldModel model() {
        return MODEL;
    }

    @Incoming("followed")
    @Blocking("follower")
    void follow(ConsumerRecords<String, String> batch) {
        listener.take(MODEL, batch);
    }
}
