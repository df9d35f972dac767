package io.krillstream.dashboard.live;

import static java.util.Objects.requireNonNull;

import io.krillstream.exchange.event.Topics;
import io.krillstream.messaging.kafka.Outages;
import io.quarkus.runtime.StartupEvent;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Default;
import jakarta.interceptor.Interceptor;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ListOffsetsResult;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.TopicPartition;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;
import org.jboss.logging.Logger;

/** Knows which estimators there are, and whether everything they had published at the start has been read. */
@Default
@Readiness
@ApplicationScoped
public class ResultTopics implements HealthCheck {
    private static final Pattern RESULTS = Pattern.compile("krill\\.results\\.([^.]+)\\.v1");
    private static final Logger LOG = Logger.getLogger(ResultTopics.class);

    private final Admin admin;
    private final Vertx vertx;
    private final Map<TopicPartition, Long> unread = new ConcurrentHashMap<>();
    private volatile List<String> estimators = List.of();

    ResultTopics(Admin admin, Vertx vertx) {
        this.admin = admin;
        this.vertx = vertx;
    }

    void start(@Observes @Priority(Interceptor.Priority.LIBRARY_BEFORE - 5) StartupEvent event) {
        Outages.outlast("find the ends of the result topics", this::findEnds);
        vertx.setPeriodic(
                1000,
                tick -> Future.fromCompletionStage(admin.listTopics().names().toCompletionStage())
                        .onSuccess(this::findEstimators)
                        .onFailure(failure -> LOG.debugf("Could not list the topics: %s", failure)));
    }

    public List<String> estimators() {
        return estimators;
    }

    void markRead(ConsumerRecord<?, ?> record) {
        unread.computeIfPresent(
                new TopicPartition(record.topic(), record.partition()),
                (partition, end) -> record.offset() + 1 >= end ? null : end);
    }

    public boolean isCaughtUp() {
        return unread.isEmpty();
    }

    @Override
    public HealthCheckResponse call() {
        return HealthCheckResponse.named("Published results have been read")
                .status(isCaughtUp())
                .build();
    }

    private void findEnds() throws InterruptedException, ExecutionException {
        Set<String> names = admin.listTopics().names().get();
        findEstimators(names);
        List<String> followed = Stream.concat(
                        estimators.stream().map(Topics::results),
                        Stream.of(Topics.PROGRESS, Topics.HISTORY, Topics.KINDS))
                .toList();
        List<TopicPartition> partitions = admin.describeTopics(followed).allTopicNames().get().values().stream()
                .flatMap(topic -> topic.partitions().stream()
                        .map(partition -> new TopicPartition(topic.name(), partition.partition())))
                .toList();
        Map<TopicPartition, ListOffsetsResult.ListOffsetsResultInfo> starts =
                offsets(partitions, OffsetSpec.earliest());
        offsets(partitions, OffsetSpec.latest()).forEach((partition, end) -> {
            if (end.offset() > requireNonNull(starts.get(partition)).offset()) {
                unread.put(partition, end.offset());
            }
        });
    }

    private Map<TopicPartition, ListOffsetsResult.ListOffsetsResultInfo> offsets(
            List<TopicPartition> partitions, OffsetSpec which) throws InterruptedException, ExecutionException {
        return admin.listOffsets(
                        partitions.stream().collect(Collectors.toMap(partition -> partition, partition -> which)))
                .all()
                .get();
    }

    private void findEstimators(Set<String> topics) {
        estimators = topics.stream()
                .map(RESULTS::matcher)
                .filter(Matcher::matches)
                .map(name -> name.group(1))
                .sorted()
                .toList();
    }
}
