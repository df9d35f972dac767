package io.krillstream.messaging.fit.rules;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.krillstream.exchange.event.CloudEvent;
import io.krillstream.survey.result.Unit;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A unit to fit, the revision at which its input changed, and when ingest stored that. */
public record FitRequest(
        Unit unit,
        long revision,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Instant arrived) {
    /** Asks for the results across surveys, and any of another version, to be looked at. */
    public static final FitRequest SYNTHESES = new FitRequest(Unit.ALL_SURVEYS, 0, null);

    private static final String TYPE = "io.krillstream.fit-request.v1";

    public FitRequest {
        requireNonNull(unit, "unit");
    }

    public static Optional<FitRequest> read(CloudEvent event) {
        return event.type().equals(TYPE) ? Optional.of(event.dataAs(FitRequest.class)) : Optional.empty();
    }

    public CloudEvent asEvent(String kind) {
        return CloudEvent.of(kind, TYPE, unit.survey(), this);
    }

    /**
     * The unit's state, unless a stored result has met this request. It is fitted at its latest input, which also meets
     * the newer requests behind this one. To leave the work to the newest request would starve a unit whose hauls come
     * faster than the queue moves.
     */
    public Optional<UnitState> unmetIn(List<UnitState> states) {
        return states.stream()
                .filter(state -> state.unit().equals(unit) && state.isPending() && state.resultRevision() < revision)
                .findAny();
    }
}
