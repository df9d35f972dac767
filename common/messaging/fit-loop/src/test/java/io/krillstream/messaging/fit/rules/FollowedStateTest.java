package io.krillstream.messaging.fit.rules;

import static org.assertj.core.api.Assertions.assertThat;

import io.krillstream.exchange.event.Progress;
import io.krillstream.survey.result.Unit;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class FollowedStateTest {

    private static final Map<String, Set<String>> FOLLOWS = Map.of("counts", Set.of("counts"));
    private static final Unit UNIT = new Unit("S", null, null);
    private static final Progress SURVEY = new Progress(
            "counts",
            "S",
            3,
            null,
            null,
            List.of(),
            List.of(new Progress.UnitRevision("counts", UNIT, 2), new Progress.UnitRevision("unread", UNIT, 3)));
    private static final Progress ALL = new Progress("counts", "*", 1, 4L, null, List.of(), List.of());
    private static final Map<String, Long> ARRIVED = Map.of("counts/" + UNIT.key(), 2L);

    @Test
    void reflectsOnlyTheMomentThatItsReportsAreOf() {
        FollowedState state = new FollowedState(List.of(SURVEY, ALL), ARRIVED);

        assertThat(state.reflects(4, FOLLOWS)).isTrue();
        assertThat(state.reflects(3, FOLLOWS)).isFalse();
        assertThat(state.reflects(5, FOLLOWS)).isFalse();
        assertThat(state.reflects(4, Map.of("silent", Set.of("silent")))).isFalse();
    }

    @Test
    void waitsForEachReportAndEachResultThatItReads() {
        assertThat(new FollowedState(List.of(ALL), ARRIVED).reflects(4, FOLLOWS))
                .isFalse();
        assertThat(new FollowedState(List.of(SURVEY), ARRIVED).reflects(4, FOLLOWS))
                .isFalse();
        assertThat(new FollowedState(List.of(SURVEY, ALL), Map.of("counts/" + UNIT.key(), 1L)).reflects(4, FOLLOWS))
                .isFalse();
    }
}
