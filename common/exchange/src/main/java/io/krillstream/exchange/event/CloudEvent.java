package io.krillstream.exchange.event;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.JsonNode;
import io.krillstream.survey.Names;
import io.krillstream.survey.internal.Json;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A CloudEvent 1.0 in its structured JSON form.
 *
 * @param subject the survey, in events that are about one
 * @param revision on the survey topic, the revision that the event is part of
 * @param part on the survey topic, the event's place in its revision, from 0. The closing event comes last
 * @param traceparent the W3C trace context of the change that the event comes of
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record CloudEvent(
        String specversion,
        String id,
        String source,
        String type,
        @Nullable String subject,
        @Nullable Instant time,
        @Nullable Long revision,
        @Nullable Integer part,
        @Nullable String traceparent,
        JsonNode data) {

    /** The type of an event that holds a {@code Result}. */
    public static final String RESULT = "io.krillstream.result.v1";

    /** The type of an event that holds a {@code Progress}. */
    public static final String PROGRESS = "io.krillstream.progress.v1";

    /** The type of an event that holds a {@link HistoryEntry}. */
    public static final String HISTORY = "io.krillstream.history.v1";

    /** The type of an event that holds a {@link KindAnnouncement}. */
    public static final String KIND = "io.krillstream.kind.v1";

    /** The type of an event that holds a {@link DeadLetter}. */
    public static final String DEAD_LETTER = "io.krillstream.dead-letter.v1";

    public CloudEvent {
        requireNonNull(specversion, "specversion is missing");
        requireNonNull(id, "id is missing");
        requireNonNull(source, "source is missing");
        requireNonNull(type, "type is missing");
        Names.check(subject);
    }

    /** A new event from one of the services. */
    public static CloudEvent of(String service, String type, @Nullable String survey, Object data) {
        return new CloudEvent(
                "1.0",
                UUID.randomUUID().toString(),
                "/krillstream/" + service,
                type,
                survey,
                Instant.now(),
                null,
                null,
                null,
                Json.MAPPER.valueToTree(data));
    }

    /** Reads an event, or throws an {@link IllegalArgumentException} that says why not. */
    public static CloudEvent parse(@Nullable String json) {
        if (json == null) {
            throw new IllegalArgumentException("the record has no value");
        }
        return Json.read(json, CloudEvent.class);
    }

    /** This event as part of a survey's revision. */
    public CloudEvent at(long revision, int part) {
        return new CloudEvent(specversion, id, source, type, subject, time, revision, part, traceparent, data);
    }

    /** This event as part of a trace. */
    public CloudEvent traced(@Nullable String context) {
        return new CloudEvent(specversion, id, source, type, subject, time, revision, part, context, data);
    }

    /** Reads the data, or throws an {@link IllegalArgumentException} that says why not. */
    public <T> T dataAs(Class<T> dataType) {
        return Json.read(data, dataType);
    }

    /** The event as it goes on a topic. */
    public String toJson() {
        return Json.write(this);
    }
}
