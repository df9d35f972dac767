package io.krillstream.exchange.event;

import static java.util.Objects.requireNonNull;

import io.krillstream.survey.internal.Require;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One part of one revision of a survey.
 *
 * @param change null for a type of event that this release does not know, which still counts as a part
 */
public record SurveyEvent(
        String survey, long revision, int part, @Nullable SurveyChange change) {
    private static final Map<Class<? extends SurveyChange>, String> TYPES = Map.of(
            SurveyChange.Recorded.class, "io.krillstream.survey.recorded.v1",
            SurveyChange.HaulWithdrawn.class, "io.krillstream.survey.haul-withdrawn.v1",
            SurveyChange.RecordsWithdrawn.class, "io.krillstream.survey.records-withdrawn.v1",
            SurveyChange.SurveyWithdrawn.class, "io.krillstream.survey.withdrawn.v1",
            SurveyChange.Undone.class, "io.krillstream.survey.undone.v1",
            SurveyChange.SettingsChanged.class, "io.krillstream.survey.settings-changed.v1",
            SurveyChange.RevisionClosed.class, "io.krillstream.survey.revision-closed.v1");

    public SurveyEvent {
        Require.that(revision >= 1 && part >= 0, "revisions count from 1 and parts from 0");
        if (change instanceof SurveyChange.Recorded recorded
                && recorded.records().stream()
                        .anyMatch(record -> !record.survey().equals(survey))) {
            throw new IllegalArgumentException("an event of survey " + survey + " holds another survey's record");
        }
    }

    public static String typeOf(Class<? extends SurveyChange> change) {
        return requireNonNull(TYPES.get(change));
    }

    /** The event for one part of a revision. */
    public static CloudEvent write(String survey, long revision, int part, SurveyChange change) {
        return CloudEvent.of("ingest", typeOf(change.getClass()), survey, change)
                .at(revision, part);
    }

    /**
     * Reads an event from the survey topic. Empty for an unknown type that is no part of a revision.
     *
     * @throws IllegalArgumentException if the event is of a known type but cannot be read
     */
    public static Optional<SurveyEvent> read(CloudEvent event) {
        SurveyChange change = TYPES.entrySet().stream()
                .filter(known -> known.getValue().equals(event.type()))
                .<SurveyChange>map(known -> event.dataAs(known.getKey()))
                .findAny()
                .orElse(null);
        if (event.subject() != null && event.revision() != null && event.part() != null) {
            return Optional.of(new SurveyEvent(event.subject(), event.revision(), event.part(), change));
        }
        if (change != null) {
            throw new IllegalArgumentException("a survey event needs a subject, a revision and a part");
        }
        return Optional.empty();
    }
}
