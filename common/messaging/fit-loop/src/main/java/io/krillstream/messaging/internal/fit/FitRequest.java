package io.krillstream.messaging.internal.fit;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.krillstream.messaging.internal.kafka.Outgoing;
import io.krillstream.survey.event.CloudEvent;
import io.krillstream.survey.event.Topics;
import io.krillstream.survey.result.Unit;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A unit to fit, the revision at which its input changed, and when ingest stored that. */
record FitRequest(
        Unit unit,
        long revision,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Instant arrived) {
    private static final String TYPE = "io.krillstream.fit-request.v1";

    FitRequest {
        requireNonNull(unit, "unit");
    }

    static Optional<FitRequest> read(CloudEvent event) {
        return event.type().equals(TYPE) ? Optional.of(event.dataAs(FitRequest.class)) : Optional.empty();
    }

    Outgoing onWorkTopic(String kind) {
        return Outgoing.of(Topics.work(kind), unit.key(), CloudEvent.of(kind, TYPE, unit.survey(), this));
    }
}
