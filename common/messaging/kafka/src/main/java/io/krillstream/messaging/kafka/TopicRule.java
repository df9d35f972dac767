package io.krillstream.messaging.kafka;

import io.krillstream.survey.internal.Words;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.kafka.common.config.TopicConfig;

/** What a topic's settings must be, if it is not to lose records. */
enum TopicRule {
    /** Every record counts, so none may be deleted or compacted away. */
    WHOLE,

    /** The last record of each key counts. */
    COMPACTED,

    /** Kept whole at first, but no result depends on it, so an operator may shorten it. */
    LOG;

    private static final String FOR_EVER = "-1";
    private static final int ENOUGH_REPLICAS = 3;

    /** The copies that a topic should have, unless the operator has named a number. */
    static int usualReplicas(int brokers) {
        return Math.min(ENOUGH_REPLICAS, brokers);
    }

    /** The settings of a new topic. With three copies a record is confirmed by two, so one broker may be lost. */
    Map<String, String> settings(int replicas) {
        Map<String, String> settings = new TreeMap<>(retention());
        if (replicas >= ENOUGH_REPLICAS) {
            settings.put(TopicConfig.MIN_IN_SYNC_REPLICAS_CONFIG, "2");
        }
        return settings;
    }

    /** The settings to change in a topic that would lose records. None if it would not. */
    Map<String, String> corrections(Map<String, String> actual) {
        String policy = actual.getOrDefault(TopicConfig.CLEANUP_POLICY_CONFIG, "");
        boolean expires = policy.contains(TopicConfig.CLEANUP_POLICY_DELETE)
                && !(FOR_EVER.equals(actual.get(TopicConfig.RETENTION_MS_CONFIG))
                        && FOR_EVER.equals(actual.get(TopicConfig.RETENTION_BYTES_CONFIG)));
        boolean compacts = policy.contains(TopicConfig.CLEANUP_POLICY_COMPACT);
        boolean loses = switch (this) {
            case WHOLE -> expires || compacts;
            case COMPACTED -> expires;
            case LOG -> false;
        };
        return loses ? retention() : Map.of();
    }

    /** Why the loss of one broker could lose records, though there are brokers enough. Only an operator can mend that. */
    static Optional<String> replicationFault(int replicas, int wanted, Map<String, String> actual) {
        if (replicas < wanted) {
            return Optional.of("has " + Words.count(replicas, "replica") + ", where it should have " + wanted
                    + ". Reassign its partitions, or set krill.topics.replicas");
        }
        return replicas >= ENOUGH_REPLICAS && "1".equals(actual.get(TopicConfig.MIN_IN_SYNC_REPLICAS_CONFIG))
                ? Optional.of("confirms a record that only one broker has. Set its min.insync.replicas to 2")
                : Optional.empty();
    }

    private Map<String, String> retention() {
        return this == COMPACTED
                ? Map.of(TopicConfig.CLEANUP_POLICY_CONFIG, TopicConfig.CLEANUP_POLICY_COMPACT)
                : Map.of(
                        TopicConfig.CLEANUP_POLICY_CONFIG, TopicConfig.CLEANUP_POLICY_DELETE,
                        TopicConfig.RETENTION_MS_CONFIG, FOR_EVER,
                        TopicConfig.RETENTION_BYTES_CONFIG, FOR_EVER);
    }
}
