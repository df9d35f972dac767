package io.krillstream.messaging.fit.workers;

import static org.assertj.core.api.Assertions.assertThat;

import io.krillstream.exchange.event.CloudEvent;
import io.krillstream.exchange.event.DeadLetter;
import io.krillstream.exchange.event.Progress;
import io.krillstream.exchange.event.SurveyChange;
import io.krillstream.exchange.event.SurveyEvent;
import io.krillstream.exchange.event.Topics;
import io.krillstream.messaging.fit.simulated.HaulCounter;
import io.krillstream.messaging.fit.store.SurveyMemory;
import io.krillstream.messaging.kafka.DeadLetters;
import io.krillstream.messaging.kafka.MessagingConfig;
import io.krillstream.messaging.kafka.Outgoing;
import io.krillstream.messaging.kafka.Publisher;
import io.krillstream.messaging.outbox.Database;
import io.krillstream.messaging.outbox.OutboxRelay;
import io.krillstream.survey.SurveyRecord;
import io.krillstream.survey.estimator.Follower;
import io.krillstream.survey.estimator.Model;
import io.krillstream.survey.internal.Release;
import io.krillstream.survey.result.Result;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.common.TopicPartition;

/** The workers and the relay of a service, taking turns on one thread. A list is its broker. */
final class FitLoop {
    static final String EARLIER = "0.0.1";

    private record Config(
            String service, Optional<String> estimator, int partitions, OptionalInt threads, Duration timeLimit)
            implements MessagingConfig, FitConfig {
        @Override
        public boolean announceKinds() {
            return true;
        }

        @Override
        public OptionalInt replicas() {
            return OptionalInt.empty();
        }
    }

    private final List<Outgoing> sent = new ArrayList<>();
    private final Map<String, Long> revisions = new HashMap<>();
    private final OutboxRelay relay;
    private final Database database;
    private final Model model;
    private final FollowedResultsListener listener;
    private final Runnable start;
    private SurveyProjector projector;
    private FitWorker worker;
    private RenewalWorker renewal;
    private int delivered;
    private int deaths;

    FitLoop(Database database) {
        this(database, new HaulCounter());
    }

    FitLoop(Database database, Model model) {
        Config config = new Config(model.kind(), Optional.empty(), 1, OptionalInt.of(1), Duration.ofMinutes(1));
        MeterRegistry metrics = new SimpleMeterRegistry();
        Publisher broker = sent::addAll;
        DeadLetters deadLetters = new DeadLetters(config, broker, metrics);
        relay = new OutboxRelay(database, broker, deadLetters, metrics);
        this.database = database;
        this.model = model;
        listener = new FollowedResultsListener(database, relay, deadLetters);
        start = () -> {
            SurveyMemory memory = new SurveyMemory();
            Attempts attempts = new Attempts(database, metrics);
            ModelRole role = ModelSetup.role(model, memory);
            FitRunner runner = new FitRunner(config, metrics);
            projector = new SurveyProjector(role, database, relay, deadLetters, attempts);
            renewal = new RenewalWorker(role, database, relay, attempts, runner, projector);
            worker = new FitWorker(
                    role,
                    database,
                    relay,
                    deadLetters,
                    attempts,
                    runner,
                    new SynthesisWorker(role, database, relay, memory, attempts, runner),
                    renewal);
        };
        restart();
    }

    /** Forgets all that is in memory. */
    void restart() {
        start.run();
    }

    /** Makes it as if an earlier release had done all the work so far. */
    private void makeEarlier() {
        database.useTransaction("make the results older", handle -> {
            handle.execute("update unit set result = replace(result, ?, ?)", Release.VERSION, EARLIER);
            handle.execute("update survey set version = null, synthesis_version = null");
        });
        sent.replaceAll(record ->
                new Outgoing(record.topic(), record.key(), record.value().replace(Release.VERSION, EARLIER)));
    }

    /** Takes over the tables and topics of another build. */
    FitLoop upgradedTo(Model next) {
        makeEarlier();
        FitLoop upgraded = new FitLoop(database, next);
        upgraded.sent.addAll(sent);
        upgraded.delivered = delivered;
        upgraded.revisions.putAll(revisions);
        upgraded.remind();
        return upgraded;
    }

    /** As a service does at its start, and from time to time. */
    void remind() {
        renewal.requestIfDue();
    }

    /** Loses all that the broker had, and fills it again from the tables. */
    void restoreTopics() {
        while (relay.sendSome() > 0) {
            sent.clear();
        }
        sent.clear();
        delivered = 0;
        database.useTransaction(
                "restore", new StoredResults(ModelSetup.role(model, new SurveyMemory()), relay)::publishAgain);
        settle();
    }

    /** How often a lack of memory has ended the process. */
    int deaths() {
        return deaths;
    }

    /** A record that was being acted on at a death comes again after the restart. */
    private void deliver(Runnable delivery) {
        try {
            delivery.run();
        } catch (OutOfMemoryError death) {
            assertThat(++deaths).isLessThan(50);
            restart();
            deliver(delivery);
        }
    }

    /** Uploads records of one survey, and does all the work that follows. */
    void upload(SurveyRecord... records) {
        revise(records[0].survey(), SurveyChange.Recorded.of(List.of(records)));
    }

    void withdraw(String survey, String haul) {
        revise(survey, new SurveyChange.HaulWithdrawn(null, haul));
    }

    void revise(String survey, SurveyChange change) {
        project(nextRevision(survey, change));
        settle();
    }

    List<CloudEvent> nextRevision(String survey, SurveyChange change) {
        long revision = revisions.merge(survey, 1L, Long::sum);
        return List.of(
                SurveyEvent.write(survey, revision, 0, change),
                SurveyEvent.write(survey, revision, 1, new SurveyChange.RevisionClosed()));
    }

    void project(List<CloudEvent> events) {
        List<ConsumerRecord<String, String>> records = events.stream()
                .map(event -> new ConsumerRecord<>(Topics.SURVEYS, 0, 0, event.subject(), event.toJson()))
                .toList();
        deliver(() -> projector.project(
                new ConsumerRecords<>(Map.of(new TopicPartition(Topics.SURVEYS, 0), records), Map.of())));
    }

    /** Sends the outbox and meets the requests in it, until there are no more. */
    void settle() {
        settleUntil(() -> false);
    }

    /** The same, but it stops as soon as a condition holds. */
    void settleUntil(BooleanSupplier reached) {
        int limit = delivered + 10_000;
        while ((relay.sendSome() > 0 || delivered < sent.size()) && !reached.getAsBoolean()) {
            assertThat(delivered).as("records without end").isLessThan(limit);
            Outgoing next = sent.get(delivered++);
            if (next.topic().equals(Topics.work(model.kind()))) {
                deliver(() -> worker.work(new ConsumerRecord<>(next.topic(), 0, delivered, next.key(), next.value())));
            }
        }
    }

    /** Gives a follower what an estimator has sent to some of its topics. */
    void hear(FitLoop estimator, String... topics) {
        List<ConsumerRecord<String, String>> records = estimator.sent.stream()
                .filter(record -> List.of(topics).contains(record.topic()))
                .map(record -> new ConsumerRecord<>(record.topic(), 0, 0, record.key(), record.value()))
                .toList();
        listener.take(
                (Follower<?, ?, ?>) model,
                new ConsumerRecords<>(Map.of(new TopicPartition(topics[0], 0), records), Map.of()));
        settle();
    }

    List<Result> published() {
        return on(Topics.results(model.kind()), Result.class);
    }

    /** What a reader makes of the results: by key, the count, or else the status and reason. */
    Map<String, String> current() {
        Map<String, String> shown = new TreeMap<>();
        newest().forEach((key, result) -> shown.put(key, describe(result)));
        return shown;
    }

    /** By key, the result of the highest revision, and the later of equals. */
    Map<String, Result> newest() {
        Map<String, Result> newest = new HashMap<>();
        published()
                .forEach(result -> newest.merge(
                        result.key(), result, (known, next) -> known.revision() > next.revision() ? known : next));
        return newest;
    }

    /** The builds that the reports have named, in order. */
    List<Progress.Build> builds() {
        return on(Topics.PROGRESS, Progress.class).stream()
                .map(Progress::build)
                .filter(Objects::nonNull)
                .toList();
    }

    List<DeadLetter> deadLetters() {
        return on(Topics.DEAD_LETTERS, DeadLetter.class);
    }

    private static String describe(Result result) {
        return switch (result.status()) {
            case ESTIMATED -> result.estimate().path("hauls").asText();
            case WITHDRAWN -> "withdrawn";
            default -> result.status() + ": " + result.reason();
        };
    }

    private <T> List<T> on(String topic, Class<T> type) {
        return sent.stream()
                .filter(record -> record.topic().equals(topic))
                .map(record -> CloudEvent.parse(record.value()).dataAs(type))
                .toList();
    }
}
