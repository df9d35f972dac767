package io.krillstream.messaging.fit.workers;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import io.krillstream.survey.Names;
import io.krillstream.survey.result.Provenance;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.result.Stage;
import io.krillstream.survey.result.Status;
import java.util.List;
import org.junit.jupiter.api.Test;

class AnnouncementsTest {
    @Test
    void sendsAResultUnderAMegabyteAsItIs() {
        Result result = result("growth", "S", 990_000);

        assertThat(Announcements.sendable("growth", result)).isSameAs(result);
    }

    @Test
    void failsALargerResultWithARemedyThatAppliesToIt() {
        Result unit = Announcements.sendable("growth", result("growth", "S", 1_000_000));
        Result series = Announcements.sendable("growth", result("growth-series", Names.ALL_SURVEYS, 1_000_000));

        assertThat(List.of(unit, series)).extracting(Result::status).containsOnly(Status.FAILED);
        assertThat(unit.reason()).endsWith("Use fewer length classes");
        assertThat(series.reason()).endsWith("Choose fewer surveys");
    }

    private static Result result(String kind, String survey, int bytes) {
        JsonNodeFactory json = JsonNodeFactory.instance;
        return new Result(
                kind,
                survey,
                null,
                null,
                Status.ESTIMATED,
                null,
                1,
                Stage.FINAL,
                List.of(),
                json.textNode("x".repeat(bytes)),
                List.of(),
                json.objectNode(),
                new Provenance("digest", 1, "test"));
    }
}
