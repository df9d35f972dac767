package io.krillstream.messaging.kafka;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AlterConfigOp;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.clients.admin.TopicDescription;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.errors.AuthorizationException;
import org.apache.kafka.common.errors.PolicyViolationException;
import org.jboss.logging.Logger;

/** Holds a topic to its rule. A fault is no reason not to start, since PostgreSQL has all that the topics do. */
record TopicCheck(Admin admin, int wantedReplicas) {
    private static final Logger LOG = Logger.getLogger(TopicCheck.class);

    /** Mends what it may, and returns the faults that remain. */
    List<String> faultsOf(TopicDescription topic, TopicRule rule) throws InterruptedException, ExecutionException {
        ConfigResource resource = new ConfigResource(ConfigResource.Type.TOPIC, topic.name());
        Map<String, String> actual = new HashMap<>();
        try {
            requireNonNull(admin.describeConfigs(List.of(resource)).values().get(resource))
                    .get()
                    .entries()
                    .forEach(entry -> actual.put(entry.name(), String.valueOf(entry.value())));
        } catch (ExecutionException e) {
            requireRefusal(e);
            LOG.warnf("The settings of %s cannot be checked. Allow this service DescribeConfigs on it", topic.name());
        }
        List<String> faults = new ArrayList<>();
        mend(resource, rule.corrections(actual)).ifPresent(faults::add);
        int replicas = topic.partitions().stream()
                .mapToInt(partition -> partition.replicas().size())
                .min()
                .orElse(0);
        TopicRule.replicationFault(replicas, wantedReplicas, actual).ifPresent(faults::add);
        return faults.stream()
                .map(fault -> "The topic " + topic.name() + " " + fault)
                .toList();
    }

    private Optional<String> mend(ConfigResource topic, Map<String, String> corrections)
            throws InterruptedException, ExecutionException {
        if (corrections.isEmpty()) {
            return Optional.empty();
        }
        List<AlterConfigOp> changes = corrections.entrySet().stream()
                .map(setting -> new AlterConfigOp(
                        new ConfigEntry(setting.getKey(), setting.getValue()), AlterConfigOp.OpType.SET))
                .toList();
        try {
            admin.incrementalAlterConfigs(Map.of(topic, changes)).all().get();
            LOG.warnf(
                    "The topic %s would have lost records, and now has %s. If it has lost some, run krill admin restore-topics",
                    topic.name(), new TreeMap<>(corrections));
            return Optional.empty();
        } catch (ExecutionException e) {
            requireRefusal(e);
            return Optional.of(
                    "will lose records, and this service may not change it. Give it " + new TreeMap<>(corrections));
        }
    }

    private static void requireRefusal(ExecutionException failure) throws ExecutionException {
        if (!(failure.getCause() instanceof AuthorizationException
                || failure.getCause() instanceof PolicyViolationException)) {
            throw failure;
        }
    }
}
