package io.krillstream.dashboard.live;

import static io.krillstream.dashboard.FakeBroker.growth;
import static org.assertj.core.api.Assertions.assertThat;

import io.krillstream.dashboard.DashboardTestBase;
import io.krillstream.exchange.event.Topics;
import io.quarkus.runtime.StartupEvent;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.List;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ResultConsumerTest extends DashboardTestBase {
    @Inject
    ResultTopics topics;

    @Test
    void nothingIsServedUntilWhatWasPublishedBeforeTheStartHasBeenRead() throws Exception {
        broker.holdOneRecord();
        topics.start(new StartupEvent());
        for (String route :
                List.of("results", "advice", "briefs", "history", "kinds", "progress", "tables", "events", "notices")) {
            assertThat(get("/api/" + route).statusCode()).as(route).isEqualTo(503);
        }
        assertThat(get("/q/health/ready").statusCode()).isEqualTo(503);

        broker.deliver(growth("Backlog", 1));

        assertThat(json("/api/results?survey=Backlog")).hasSize(1);
        assertThat(get("/q/health/ready").statusCode()).isEqualTo(200);
    }

    @Test
    void unreadableRecordBecomesADeadLetterAndAnUnknownTypeIsIgnored() throws Exception {
        broker.deliverText("not JSON");
        broker.deliver("io.krillstream.of-a-later-release.v1", List.of());
        broker.deliver(growth("After", 1));

        assertThat(broker.published).singleElement().satisfies(letter -> {
            assertThat(letter.topic()).isEqualTo(Topics.DEAD_LETTERS);
            assertThat(letter.value()).contains("not JSON");
        });
        assertThat(json("/api/results?survey=After")).hasSize(1);
    }
}
