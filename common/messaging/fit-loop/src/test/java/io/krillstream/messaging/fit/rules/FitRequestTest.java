package io.krillstream.messaging.fit.rules;

import static org.assertj.core.api.Assertions.assertThat;

import io.krillstream.survey.result.Unit;
import java.util.List;
import org.junit.jupiter.api.Test;

class FitRequestTest {
    private static final Unit NORTH = new Unit("S", "north", null);
    private static final FitRequest AT_THREE = new FitRequest(NORTH, 3, null);

    @Test
    void openRequestIsFittedAtTheUnitsLatestInput() {
        UnitState movedOn = new UnitState(NORTH, "digest", 5, 2);

        assertThat(AT_THREE.unmetIn(List.of(movedOn))).contains(movedOn);
    }

    @Test
    void resultOfItsRevisionMeetsItThoughTheUnitIsPendingAgain() {
        assertThat(AT_THREE.unmetIn(List.of(new UnitState(NORTH, "digest", 5, 3))))
                .isEmpty();
    }

    @Test
    void requestFromBeforeARebuildFindsNothingToFit() {
        UnitState notYetThere = new UnitState(NORTH, "digest", 1, 1);
        UnitState another = new UnitState(new Unit("S", "south", null), "digest", 3, 0);

        assertThat(AT_THREE.unmetIn(List.of(notYetThere, another))).isEmpty();
    }
}
