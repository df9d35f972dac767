package io.krillstream.messaging.fit.workers;

import io.krillstream.messaging.fit.rules.Arrival;
import io.krillstream.messaging.fit.rules.ChangedUnits;
import io.krillstream.messaging.fit.rules.FitRequest;
import io.krillstream.messaging.fit.rules.WholeRevision;
import io.krillstream.messaging.fit.store.ProjectedSurvey;
import io.krillstream.messaging.kafka.DeadLetters;
import io.krillstream.messaging.kafka.Defects;
import io.krillstream.messaging.kafka.Outgoing;
import io.krillstream.messaging.outbox.Database;
import io.krillstream.messaging.outbox.OutboxRelay;
import io.krillstream.survey.Names;
import io.krillstream.survey.estimator.Estimation;
import io.krillstream.survey.internal.CallResult;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.result.Unit;
import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.jspecify.annotations.Nullable;

/** Reads the survey topic. Each whole revision is applied, and the units it affects are queued, in one transaction. */
@Singleton
record SurveyProjector(
        ModelRole role, Database database, OutboxRelay outbox, DeadLetters deadLetters, Attempts attempts) {
    private static final String CHANNEL = "surveys";

    /** The records of one survey in a batch, and their events. */
    private record Deliveries(List<ConsumerRecord<String, String>> records, List<Arrival> arrivals) {}

    @Incoming(CHANNEL)
    @Blocking("projector")
    void project(ConsumerRecords<String, String> batch) {
        Map<String, Deliveries> bySurvey = new LinkedHashMap<>();
        for (ConsumerRecord<String, String> record : batch) {
            deadLetters.read(record, Arrival::of).ifPresent(arrival -> {
                Deliveries own = bySurvey.computeIfAbsent(
                        arrival.survey(), name -> new Deliveries(new ArrayList<>(), new ArrayList<>()));
                own.records().add(record);
                own.arrivals().add(arrival);
            });
        }
        bySurvey.forEach((survey, own) -> deadLetters.actOn(own.records(), () -> project(survey, own)));
    }

    private void project(String survey, Deliveries deliveries) {
        CallResult<Boolean> kept =
                Defects.contain("keeping the survey's events", () -> keep(survey, deliveries.arrivals()));
        boolean due = kept.orElse(reason -> holdBack(survey, reason));
        kept.failure().ifPresent(reason -> deadLetters.setAside(deliveries.records(), reason));
        while (due) {
            due = takeInOrSkipLoading(survey);
        }
    }

    /** Takes in the revisions that were held back, since this version may be able to. */
    void catchUp(String survey) {
        boolean due = keep(survey, List.of());
        while (due) {
            due = takeInOrSkipLoading(survey);
        }
    }

    /** Puts events in the inbox, and returns whether the next revision is whole. */
    private boolean keep(String name, List<Arrival> arrivals) {
        return database.inTransaction("keep survey events", handle -> {
            ProjectedSurvey survey = ProjectedSurvey.lock(handle, name);
            survey.inbox()
                    .add(arrivals.stream()
                            .filter(arrival -> arrival.revision() > survey.revision())
                            .toList());
            return survey.inbox().whole(survey.revision() + 1).isPresent();
        });
    }

    /**
     * If loading the survey keeps killing the process, its revisions are applied without loading it, so that a later
     * undo can still reach it. Returns whether a whole revision is still waiting.
     */
    private boolean takeInOrSkipLoading(String survey) {
        String reading = "reading the survey " + survey;
        CallResult<Boolean> loaded = attempts.run(reading, () -> takeInOrHoldBack(survey, null));
        boolean due = loaded.orElse(reason -> takeInUnloaded(survey, reason));
        if (loaded.failure().isPresent()) {
            attempts.allowOneTry(reading);
        }
        return due;
    }

    private boolean takeInUnloaded(String survey, String whyNotToLoad) {
        String storing = "storing the survey " + survey;
        CallResult<Boolean> stored = attempts.run(storing, () -> takeInOrHoldBack(survey, whyNotToLoad));
        boolean due = stored.orElse(reason -> holdBack(survey, reason));
        if (stored.failure().isPresent()) {
            attempts.allowOneTry(storing);
        }
        return due;
    }

    private boolean takeInOrHoldBack(String survey, @Nullable String whyNotToLoad) {
        return Defects.contain("taking in the survey's next revision", () -> takeIn(survey, whyNotToLoad))
                .orElse(reason -> holdBack(survey, reason));
    }

    /**
     * Applies the whole revisions, and returns whether one is left. When they are not to be loaded, the newest of
     * several is left for a try of its own, since it may have mended the survey.
     */
    private boolean takeIn(String name, @Nullable String whyNotToLoad) {
        return database.inTransaction("take in survey events", handle -> {
            ProjectedSurvey survey = ProjectedSurvey.lock(handle, name);
            Map<Unit, Outgoing> requests = new TreeMap<>();
            Optional<WholeRevision> next = survey.inbox().whole(survey.revision() + 1);
            while (next.isPresent()) {
                survey.advance(next.get(), role.storedRecords(), whyNotToLoad);
                for (Unit unit : noteChangedUnits(survey)) {
                    requests.put(
                            unit,
                            Announcements.of(role.kind(), new FitRequest(unit, survey.revision(), survey.arrived())));
                }
                next = survey.inbox().whole(survey.revision() + 1);
                if (whyNotToLoad != null
                        && survey.inbox().whole(survey.revision() + 2).isEmpty()) {
                    break;
                }
            }
            outbox.enqueue(handle, List.copyOf(requests.values()));
            outbox.enqueue(handle, role.report(survey));
            return next.isPresent();
        });
    }

    private Set<Unit> noteChangedUnits(ProjectedSurvey survey) {
        if (survey.name().equals(Names.ALL_SURVEYS)) {
            // It holds only settings. A request for a unit of it would be taken for a request to synthesise.
            return Set.of();
        }
        Map<Unit, String> changed = ChangedUnits.between(survey.units().states(), role.estimation(survey));
        survey.units().noteChanges(changed, survey.revision());
        return changed.keySet();
    }

    /**
     * Publishes that a survey cannot move on. The events in its inbox are tried again when the next one comes. The
     * failure has the revision that the survey is held at, so that any later result replaces it.
     *
     * @return false, since no revision is due until then
     */
    private boolean holdBack(String name, String reason) {
        if (name.equals(Names.ALL_SURVEYS)) {
            // It has no unit to report on, so its events become dead letters.
            throw new IllegalStateException(reason);
        }
        database.useTransaction("store a survey's failure", handle -> {
            ProjectedSurvey survey = ProjectedSurvey.lock(handle, name);
            Result failure = Estimation.failing(role.model(), name, reason)
                    .failure(new Unit(name, null, null), survey.revision(), reason);
            survey.units().storeFailure(failure);
            outbox.enqueue(handle, Announcements.of(role.kind(), failure, null));
            outbox.enqueue(handle, role.report(survey));
        });
        return false;
    }
}
