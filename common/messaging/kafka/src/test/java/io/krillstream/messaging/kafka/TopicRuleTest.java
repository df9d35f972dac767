package io.krillstream.messaging.kafka;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TopicRuleTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            WHOLE     | delete         | -1        | -1   | false
            WHOLE     | delete         | 604800000 | -1   | true
            WHOLE     | delete         | -1        | 1000 | true
            WHOLE     | compact        | -1        | -1   | true
            COMPACTED | compact        | 604800000 | -1   | false
            COMPACTED | delete         | -1        | -1   | false
            COMPACTED | delete         | 604800000 | -1   | true
            COMPACTED | compact,delete | 604800000 | -1   | true
            LOG       | delete         | 604800000 | -1   | false
            """)
    void onlyATopicThatWouldLoseRecordsIsCorrected(
            TopicRule rule, String policy, String millis, String bytes, boolean loses) {
        Map<String, String> actual =
                new HashMap<>(Map.of("cleanup.policy", policy, "retention.ms", millis, "retention.bytes", bytes));

        assertThat(rule.corrections(actual).isEmpty()).isNotEqualTo(loses);
        actual.putAll(rule.corrections(actual));
        assertThat(rule.corrections(actual)).isEmpty();
    }

    @Test
    void clusterNeedsThreeCopiesOfWhichTwoConfirm() {
        Map<String, String> confirmedByOne = Map.of("min.insync.replicas", "1");

        assertThat(Stream.of(1, 2, 3, 9).map(TopicRule::usualReplicas)).containsExactly(1, 2, 3, 3);
        assertThat(TopicRule.replicationFault(1, 1, confirmedByOne)).isEmpty();
        assertThat(TopicRule.replicationFault(1, 3, confirmedByOne).orElseThrow())
                .contains("should have 3");
        assertThat(TopicRule.replicationFault(3, 3, confirmedByOne).orElseThrow())
                .contains("min.insync.replicas");
        assertThat(TopicRule.replicationFault(3, 3, TopicRule.WHOLE.settings(3)))
                .isEmpty();
    }
}
