package io.krillstream.messaging.fit.rules;

import static java.util.Objects.requireNonNullElse;

import io.krillstream.exchange.event.CloudEvent;
import io.krillstream.exchange.event.SurveyEvent;
import java.time.Instant;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A revision of which every part has arrived, and when it was closed. Nothing is fitted on less. */
public record WholeRevision(
        long number,
        int closingPart,
        Instant closed,
        @Nullable String traceparent) {
    /** An event's place in its revision, from 0. */
    public record EventPlace(int part, boolean closing) {}

    /**
     * The number of the closing part, if it and every part before it have arrived.
     *
     * @param arrived in order, and each part once
     */
    public static OptionalInt closingPart(List<EventPlace> arrived) {
        return IntStream.range(0, arrived.size())
                .filter(i -> arrived.get(i).closing() && arrived.get(i).part() == i)
                .findFirst();
    }

    public static WholeRevision closedBy(CloudEvent closing, Instant now) {
        SurveyEvent event = SurveyEvent.read(closing).orElseThrow();
        return new WholeRevision(
                event.revision(), event.part(), requireNonNullElse(closing.time(), now), closing.traceparent());
    }
}
