package io.krillstream.messaging.fit.rules;

import static io.krillstream.messaging.fit.simulated.HaulCounter.BREAKS_INPUTS;
import static io.krillstream.messaging.fit.simulated.HaulCounter.BREAKS_UNITS;
import static io.krillstream.messaging.fit.simulated.HaulCounter.haul;
import static org.assertj.core.api.Assertions.assertThat;

import io.krillstream.messaging.fit.simulated.HaulCounter;
import io.krillstream.survey.Haul;
import io.krillstream.survey.Survey;
import io.krillstream.survey.estimator.Estimation;
import io.krillstream.survey.result.Unit;
import io.krillstream.survey.settings.Settings;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ChangedUnitsTest {
    private static final Unit SURVEY = new Unit("S", null, null);
    private static final Unit NORTH = new Unit("S", "north", null);
    private static final Unit SOUTH = new Unit("S", "south", null);
    private static final Haul IN_NORTH = haul("S", "north", "1");
    private static final Haul IN_SOUTH = haul("S", "south", "2");

    @Test
    void newHaulChangesOnlyItsOwnUnit() {
        assertThat(changed(fitted(IN_NORTH, IN_SOUTH), IN_NORTH, IN_SOUTH, haul("S", "south", "3")))
                .containsOnlyKeys(SOUTH);
    }

    @Test
    void unitThatLosesItsHaulsIsWithdrawnOnce() {
        assertThat(changed(fitted(IN_NORTH, IN_SOUTH), IN_NORTH)).isEqualTo(Map.of(SOUTH, UnitState.WITHDRAWN));
        assertThat(changed(List.of(new UnitState(SOUTH, UnitState.WITHDRAWN, 2, 2))))
                .isEmpty();
    }

    @Test
    void bugInInputsChangesOnlyItsOwnUnit() {
        assertThat(changed(fitted(IN_NORTH, IN_SOUTH), IN_NORTH, IN_SOUTH, haul("S", "south", BREAKS_INPUTS)))
                .containsOnlyKeys(SOUTH);
    }

    @Test
    void bugInUnitsChangesTheSurveyAndEveryStandingUnitAndWithdrawsNone() {
        List<UnitState> before = List.of(fitted(IN_NORTH).get(0), new UnitState(SOUTH, UnitState.WITHDRAWN, 1, 1));

        assertThat(changed(before, IN_NORTH, haul("S", "north", BREAKS_UNITS)))
                .containsOnlyKeys(SURVEY, NORTH)
                .doesNotContainValue(UnitState.WITHDRAWN);
    }

    @Test
    void mendedSurveyHasItsFailureWithdrawnAndItsUnitsFitted() {
        assertThat(changed(fitted(IN_NORTH, haul("S", "north", BREAKS_UNITS)), IN_NORTH))
                .containsOnlyKeys(SURVEY, NORTH)
                .containsEntry(SURVEY, UnitState.WITHDRAWN);
    }

    private static List<UnitState> fitted(Haul... hauls) {
        return changed(List.of(), hauls).entrySet().stream()
                .map(unit -> new UnitState(unit.getKey(), unit.getValue(), 1, 1))
                .toList();
    }

    private static Map<Unit, String> changed(List<UnitState> before, Haul... hauls) {
        return ChangedUnits.between(
                before, new Estimation<>(new HaulCounter(), Survey.of("S", List.of(hauls)), Settings.DEFAULTS));
    }
}
