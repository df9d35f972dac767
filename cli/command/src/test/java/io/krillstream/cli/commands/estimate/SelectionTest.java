package io.krillstream.cli.commands.estimate;

import static org.assertj.core.api.Assertions.assertThat;

import io.krillstream.survey.result.Unit;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class SelectionTest {
    private static final Unit FAILED = new Unit("bad", null, null);
    private static final Unit WHOLE = new Unit("good", null, "1");
    private static final Unit NORTH = new Unit("good", "north", "1");

    @Test
    void choiceOfStratumOrLegDoesNotHideASurveysFailure() {
        assertThat(chosen(new Selection(null, "north", "1"))).containsExactly(FAILED, NORTH);
    }

    @Test
    void choiceOfAnotherSurveyDoes() {
        assertThat(chosen(new Selection("good", null, null))).containsExactly(WHOLE, NORTH);
    }

    private static List<Unit> chosen(Selection selection) {
        return selection.from(List.of(FAILED, WHOLE, NORTH), Set.of("bad"), "growth");
    }
}
