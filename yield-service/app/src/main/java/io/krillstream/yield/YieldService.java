package io.krillstream.yield;

import io.krillstream.messaging.fit.workers.FollowedResultsListener;
import io.krillstream.yield.model.internal.analysis.YieldModel;
import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.eclipse.microprofile.reactive.messaging.Incoming;

/** Hands the model to the fit loop, and with it the results of the estimators that it follows. */
@ApplicationScoped
class YieldService {
    private static final YieldModel MODEL = new YieldModel();

    private final FollowedResultsListener listener;

    YieldService(FollowedResultsListener listener) {
        this.listener = listener;
    }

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
