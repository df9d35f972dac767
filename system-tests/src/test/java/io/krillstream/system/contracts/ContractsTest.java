package io.krillstream.system.contracts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import com.fasterxml.jackson.databind.JsonNode;
import io.krillstream.exchange.event.CloudEvent;
import io.krillstream.exchange.event.DeadLetter;
import io.krillstream.exchange.event.HistoryEntry;
import io.krillstream.exchange.event.KindAnnouncement;
import io.krillstream.exchange.event.Progress;
import io.krillstream.exchange.event.SettingsCheck;
import io.krillstream.exchange.event.SurveyEvent;
import io.krillstream.survey.internal.Json;
import io.krillstream.survey.result.Result;
import io.krillstream.system.support.Contracts;
import io.krillstream.system.support.FrozenJson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Events as the release that brought them wrote them. A sample is never changed: every later build has to read it. */
class ContractsTest {
    private static List<String> samples() throws IOException {
        List<String> samples = new ArrayList<>(Files.readAllLines(Path.of("src/test/resources/v1/events.jsonl")));
        samples.addAll(Files.readAllLines(Path.of("src/test/resources/later-events.jsonl")));
        return samples;
    }

    @Test
    void everyTypeHasASampleThatFitsItsSchemaAndIsInTheAsyncApi() throws IOException {
        assertThat(samples())
                .allMatch(Contracts::holds)
                .noneMatch(event -> Contracts.holds(event.replace("\"data\":", "\"other\":")));
        assertThat(samples().stream()
                        .map(event -> CloudEvent.parse(event).type())
                        .distinct())
                .containsExactlyInAnyOrderElementsOf(Contracts.types());
        assertThat(Contracts.FOLDER.resolve("asyncapi.yaml")).content().contains(Contracts.types());
    }

    @Test
    void samplesAreStillReadWithNothingLost() throws IOException {
        Map<String, Class<?>> types = Map.of(
                CloudEvent.RESULT,
                Result.class,
                CloudEvent.PROGRESS,
                Progress.class,
                CloudEvent.HISTORY,
                HistoryEntry.class,
                CloudEvent.KIND,
                KindAnnouncement.class,
                SettingsCheck.QUESTION,
                SettingsCheck.Question.class,
                SettingsCheck.ANSWER,
                SettingsCheck.Answer.class,
                CloudEvent.DEAD_LETTER,
                DeadLetter.class);
        for (CloudEvent event : samples().stream()
                .map(CloudEvent::parse)
                .filter(each -> !each.type().contains("fit-request"))
                .toList()) {
            Object read = types.containsKey(event.type())
                    ? event.dataAs(types.get(event.type()))
                    : SurveyEvent.read(event).orElseThrow().change();
            new FrozenJson(event.data()).assertKeptIn(Json.read(Json.write(read), JsonNode.class));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'counts': [1], 'settings': {}, 'leg': null}",
                "{'warnings': [], 'counts': [1], 'leg': null}",
                "{'warnings': [], 'counts': [1], 'settings': {}}",
                "{'warnings': null, 'counts': [1], 'settings': {}, 'leg': null}",
                "{'warnings': [], 'counts': [1, 1], 'settings': {}, 'leg': null}",
                "{'warnings': [], 'counts': [2], 'settings': {}, 'leg': null}"
            })
    void fieldMayBeAddedButNotDroppedOrChanged(String changed) {
        FrozenJson sample = new FrozenJson(json("{'warnings': [], 'counts': [1], 'settings': {}, 'leg': null}"));

        sample.assertKeptIn(json("{'warnings': [], 'counts': [1], 'settings': {'seed': 1}, 'leg': null, 'more': 1}"));
        assertThatExceptionOfType(AssertionError.class).isThrownBy(() -> sample.assertKeptIn(json(changed)));
    }

    private static JsonNode json(String singlyQuoted) {
        return Json.read(singlyQuoted.replace('\'', '"'), JsonNode.class);
    }
}
