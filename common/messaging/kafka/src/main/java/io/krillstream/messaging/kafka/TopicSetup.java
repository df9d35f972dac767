package io.krillstream.messaging.kafka;

import static java.util.Objects.requireNonNull;

import io.krillstream.exchange.event.Topics;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.StartupEvent;
import io.vertx.core.Vertx;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.interceptor.Interceptor;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.TopicDescription;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.errors.TopicExistsException;
import org.apache.kafka.common.errors.UnknownTopicOrPartitionException;
import org.jboss.logging.Logger;

/** Makes a service's topics and checks them, before its channels start. Then it watches for their loss. */
@ApplicationScoped
public class TopicSetup {
    private static final Logger LOG = Logger.getLogger(TopicSetup.class);
    private static final long WATCH_MILLIS = 15_000;
    private static final int TOPICS_LOST = 4;

    private final Admin admin;
    private final MessagingConfig config;
    private final Map<String, TopicRule> rules = new TreeMap<>(Map.of(
            Topics.SURVEYS, TopicRule.WHOLE,
            Topics.HISTORY, TopicRule.LOG,
            Topics.DEAD_LETTERS, TopicRule.LOG,
            Topics.PROGRESS, TopicRule.COMPACTED,
            Topics.KINDS, TopicRule.COMPACTED,
            Topics.SETTINGS_CHECKS, TopicRule.COMPACTED));
    private final AtomicInteger faults = new AtomicInteger();
    private volatile Map<String, String> ids = Map.of();

    TopicSetup(Admin admin, MessagingConfig config, MeterRegistry metrics) {
        this.admin = admin;
        this.config = config;
        config.estimator().ifPresent(kind -> {
            rules.put(Topics.results(kind), TopicRule.COMPACTED);
            rules.put(Topics.work(kind), TopicRule.COMPACTED);
        });
        metrics.gauge("krill.topic.faults", faults);
    }

    /** The broker's id of each topic, by name. A topic that has been made again has another. */
    public Map<String, String> ids() {
        return ids;
    }

    void start(@Observes @Priority(Interceptor.Priority.LIBRARY_BEFORE - 10) StartupEvent start, Vertx vertx) {
        Outages.outlast("create and check the topics", () -> {
            int brokers = admin.describeCluster().nodes().get().size();
            int replicas = config.replicas().orElse(TopicRule.usualReplicas(brokers));
            createMissing(replicas);
            Map<String, TopicDescription> topics =
                    admin.describeTopics(rules.keySet()).allTopicNames().get();
            List<String> found = new ArrayList<>();
            for (TopicDescription topic : topics.values()) {
                found.addAll(new TopicCheck(admin, replicas).faultsOf(topic, requireNonNull(rules.get(topic.name()))));
            }
            found.forEach(LOG::error);
            faults.set(found.size());
            ids = idsOf(topics);
        });
        vertx.setPeriodic(WATCH_MILLIS, tick -> stopIfLost());
    }

    private void createMissing(int replicas) throws InterruptedException, ExecutionException {
        Set<String> present = admin.listTopics().names().get();
        List<NewTopic> missing = rules.entrySet().stream()
                .filter(topic -> !present.contains(topic.getKey()))
                .map(topic -> new NewTopic(topic.getKey(), config.partitions(), (short) replicas)
                        .configs(topic.getValue().settings(replicas)))
                .toList();
        for (KafkaFuture<Void> creation : admin.createTopics(missing).values().values()) {
            try {
                creation.get();
            } catch (ExecutionException e) {
                if (!(e.getCause() instanceof TopicExistsException)) {
                    throw e;
                }
            }
        }
    }

    /** A consumer would keep its place in the old topic, and pass over the first records of the new one. */
    @SuppressWarnings("FutureReturnValueIgnored")
    private void stopIfLost() {
        admin.describeTopics(rules.keySet())
                .topicNameValues()
                .forEach((name, described) -> described.whenComplete((topic, failure) -> {
                    if (failure instanceof UnknownTopicOrPartitionException
                            || (topic != null && !topic.topicId().toString().equals(ids.get(name)))) {
                        LOG.errorf(
                                "The broker has lost the topic %s. This service stops, and will make it again when it starts",
                                name);
                        Quarkus.asyncExit(TOPICS_LOST);
                    }
                }));
    }

    private static Map<String, String> idsOf(Map<String, TopicDescription> topics) {
        return topics.values().stream()
                .collect(Collectors.toMap(
                        TopicDescription::name, topic -> topic.topicId().toString()));
    }
}
