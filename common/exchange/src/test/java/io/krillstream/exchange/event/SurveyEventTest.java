package io.krillstream.exchange.event;

import static org.assertj.core.api.Assertions.assertThat;

import io.krillstream.survey.Haul;
import io.krillstream.survey.Measurement;
import io.krillstream.survey.Sex;
import io.krillstream.survey.TrawlType;
import java.util.List;
import org.junit.jupiter.api.Test;

class SurveyEventTest {
    @Test
    void eventComesBackAsItWasWrittenWhateverIsAddedToIt() {
        Haul haul = new Haul(
                "S",
                "A",
                "1",
                "H",
                null,
                null,
                null,
                null,
                TrawlType.ROUTINE,
                List.of(new Measurement(30.5, 1, Sex.MALE, 0.2)));
        SurveyChange change = SurveyChange.Recorded.of(List.of(haul));
        String json = SurveyEvent.write("S", 3, 0, change).toJson().replace("\"haul\":", "\"added\":1,\"haul\":");
        assertThat(SurveyEvent.read(CloudEvent.parse(json))).contains(new SurveyEvent("S", 3, 0, change));
    }
}
