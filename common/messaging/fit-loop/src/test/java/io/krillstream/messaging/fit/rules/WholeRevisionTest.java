package io.krillstream.messaging.fit.rules;

import static org.assertj.core.api.Assertions.assertThat;

import io.krillstream.exchange.event.CloudEvent;
import io.krillstream.exchange.event.SurveyChange;
import io.krillstream.exchange.event.SurveyEvent;
import io.krillstream.messaging.fit.rules.WholeRevision.EventPlace;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class WholeRevisionTest {
    private static final EventPlace FIRST = new EventPlace(0, false);
    private static final EventPlace SECOND = new EventPlace(1, false);
    private static final EventPlace CLOSING = new EventPlace(2, true);

    @Test
    void needsItsClosingEventAndEveryPartBefore() {
        assertThat(WholeRevision.closingPart(List.of(FIRST, SECOND, CLOSING))).hasValue(2);
        assertThat(WholeRevision.closingPart(List.of(FIRST, SECOND))).isEmpty();
        assertThat(WholeRevision.closingPart(List.of(FIRST, CLOSING))).isEmpty();
    }

    @Test
    void strayPartAfterTheClosingOneFillsNoGap() {
        assertThat(WholeRevision.closingPart(List.of(FIRST, CLOSING, new EventPlace(3, false))))
                .isEmpty();
    }

    @Test
    void eventOfALaterReleaseCountsAsAPart() {
        CloudEvent unknown = CloudEvent.of("ingest", "io.krillstream.survey.new.v1", "S", Map.of())
                .at(1, 0);
        SurveyChange closed = new SurveyChange.RevisionClosed();
        CloudEvent closing = SurveyEvent.write("S", 1, 1, closed).traced("trace");

        assertThat(Arrival.of(unknown)).contains(new Arrival("S", 1, 0, false, unknown.toJson()));
        assertThat(WholeRevision.closedBy(closing, Instant.EPOCH))
                .isEqualTo(new WholeRevision(1, 1, closing.time(), "trace"));
    }
}
