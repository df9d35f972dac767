package io.krillstream.dashboard.api;

import static io.krillstream.dashboard.FakeBroker.growth;
import static org.assertj.core.api.Assertions.assertThat;

import io.krillstream.dashboard.DashboardTestBase;
import io.krillstream.survey.internal.Json;
import io.quarkus.test.junit.QuarkusTest;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class EventResourceTest extends DashboardTestBase {
    @Test
    void eventsAreTheCurrentResultsThenReadyThenEachChange() throws Exception {
        broker.deliver(growth("Streamed", 1));
        try (Stream<String> stream = open("/api/events")) {
            Iterator<String> lines = stream.iterator();
            assertThat(readThrough(lines, "event:ready"))
                    .containsSequence("event:result", "data:" + Json.write(growth("Streamed", 1)));

            broker.deliver(growth("Streamed", 1));
            broker.deliver(growth("Streamed", 2));

            readThrough(lines, "event:result");
            assertThat(lines.next())
                    .as("the repeat is not sent")
                    .isEqualTo("data:" + Json.write(growth("Streamed", 2)));
        }
    }

    @Test
    void briefEventsHaveFactsAndNoEstimate() throws Exception {
        try (Stream<String> stream = open("/api/events?brief=true")) {
            Iterator<String> lines = stream.iterator();
            readThrough(lines, "event:ready");

            broker.deliver(growth("Briefly", 1));

            readThrough(lines, "event:result");
            assertThat(lines.next()).contains("Briefly", "\"estimate\":null", "\"facts\":{\"level\":0.9");
        }
    }

    @Test
    void noticesNameOnlySurveysThatChangeLater() throws Exception {
        broker.deliver(growth("Earlier", 1));
        try (Stream<String> stream = open("/api/notices")) {
            Iterator<String> lines = stream.iterator();
            assertThat(readThrough(lines, "event:ready")).doesNotContain("event:changed");

            broker.deliver(growth("Later", 1));

            readThrough(lines, "event:changed");
            assertThat(lines.next()).isEqualTo("data:\"Later\"");
        }
    }

    private Stream<String> open(String path) throws Exception {
        return get(path, HttpResponse.BodyHandlers.ofLines()).body();
    }

    private static List<String> readThrough(Iterator<String> lines, String last) {
        List<String> read = new ArrayList<>();
        do {
            read.add(lines.next());
        } while (!read.get(read.size() - 1).equals(last));
        return read;
    }
}
