package io.krillstream.messaging.fit.rules;

import io.krillstream.exchange.event.CloudEvent;
import io.krillstream.exchange.event.SurveyChange;
import io.krillstream.exchange.event.SurveyEvent;
import java.util.Optional;

/** A survey event that has been found readable, with its text as it came. */
public record Arrival(String survey, long revision, int part, boolean closing, String json) {
    public static Optional<Arrival> of(CloudEvent event) {
        return SurveyEvent.read(event)
                .map(read -> new Arrival(
                        read.survey(),
                        read.revision(),
                        read.part(),
                        read.change() instanceof SurveyChange.RevisionClosed,
                        event.toJson()));
    }
}
