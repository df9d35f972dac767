package io.krillstream.messaging.fit.rules;

import static io.krillstream.messaging.fit.simulated.HaulCounter.haul;
import static org.assertj.core.api.Assertions.assertThat;

import io.krillstream.messaging.fit.simulated.HaulCounter;
import io.krillstream.survey.Survey;
import io.krillstream.survey.estimator.Estimation;
import io.krillstream.survey.result.Unit;
import io.krillstream.survey.settings.Settings;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

class UnitRenewalTest {
    private static final Unit NORTH = new Unit("S", "north", null);
    private static final Estimation<?, ?> AT_FIVE =
            new Estimation<>(new HaulCounter(), Survey.of("S", List.of(haul("S", "north", "1"))), Settings.DEFAULTS);

    @Test
    void sameInputKeepsItsRevisionAndGivesWayOnlyToAChangeOfItsOwn() {
        UnitRenewal renewal =
                next(new UnitState(NORTH, AT_FIVE.inputDigest(NORTH), 2, 2)).orElseThrow();

        assertThat(renewal.revision()).isEqualTo(2);
        assertThat(renewal.isCurrentAt(6, 2)).isTrue();
        assertThat(renewal.isCurrentAt(6, 6)).isFalse();
    }

    @Test
    void otherInputTakesTheSurveysRevisionAndGivesWayToAnyChange() {
        UnitRenewal renewal = next(new UnitState(NORTH, "another digest", 2, 2)).orElseThrow();

        assertThat(renewal.revision()).isEqualTo(5);
        assertThat(renewal.isCurrentAt(5, 2)).isTrue();
        assertThat(renewal.isCurrentAt(6, 2)).isFalse();
    }

    @Test
    void pendingUnitIsLeftToItsWorker() {
        assertThat(next(new UnitState(NORTH, "another digest", 5, 2))).isEmpty();
    }

    private static Optional<UnitRenewal> next(UnitState outdated) {
        return UnitRenewal.next(List.of(outdated), Set.of(NORTH), AT_FIVE, 5);
    }
}
