package io.krillstream.messaging.kafka;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import io.smallrye.config.WithName;
import java.util.Optional;
import java.util.OptionalInt;

/** The properties that every service has. */
@ConfigMapping(prefix = "krill")
public interface MessagingConfig {
    /** The service's name, which is also that of its schema and part of its consumer groups'. */
    String service();

    /** The kind of estimate, in a service that makes one. */
    Optional<String> estimator();

    /** The partitions of a topic that the service creates, and so the most replicas that can share work. */
    @WithName("topics.partitions")
    @WithDefault("4")
    int partitions();

    /** The copies of each partition. If absent, three, or as many as there are brokers. */
    @WithName("topics.replicas")
    OptionalInt replicas();
}
