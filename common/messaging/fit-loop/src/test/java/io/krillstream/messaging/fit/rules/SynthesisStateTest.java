package io.krillstream.messaging.fit.rules;

import static io.krillstream.messaging.fit.simulated.HaulCounter.haul;
import static org.assertj.core.api.Assertions.assertThat;

import io.krillstream.messaging.fit.simulated.HaulCounter;
import io.krillstream.survey.Haul;
import io.krillstream.survey.Survey;
import io.krillstream.survey.estimator.SurveyArchive;
import io.krillstream.survey.estimator.SynthesisRun;
import io.krillstream.survey.settings.Settings;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SynthesisStateTest {
    private static final Haul SOUND = haul("S", "north", "1");
    private static final Haul FAULTY = haul("S", "north", HaulCounter.BREAKS_SYNTHESIS);

    @Test
    void isDueOnceASurveyHasMovedOnAndNoUnitIsPending() {
        assertThat(new SynthesisState(5, 4, false, Map.of()).isDue()).isTrue();
        assertThat(new SynthesisState(5, 4, true, Map.of()).isDue()).isFalse();
        assertThat(new SynthesisState(5, 5, false, Map.of()).isDue()).isFalse();
    }

    @Test
    void firstResultNeedsInputsOrAFailure() {
        SynthesisState none = new SynthesisState(1, 0, false, Map.of());

        assertThat(none.needsNewResult(total())).isFalse();
        assertThat(none.needsNewResult(total(SOUND))).isTrue();
        assertThat(none.needsNewResult(total(FAULTY))).isTrue();
    }

    @Test
    void publishedResultIsMadeAgainOnlyIfItsInputsDiffer() {
        assertThat(after(total(SOUND)).needsNewResult(total(SOUND))).isFalse();
        assertThat(after(total(SOUND)).needsNewResult(total())).isTrue();
        assertThat(after(total(SOUND)).needsNewResult(total(FAULTY))).isTrue();
        assertThat(after(total(FAULTY)).needsNewResult(total(SOUND))).isTrue();
    }

    private static SynthesisState after(SynthesisRun published) {
        return new SynthesisState(2, 1, false, Map.of(published.kind(), published.inputDigest()));
    }

    private static SynthesisRun total(Haul... hauls) {
        HaulCounter estimator = new HaulCounter();
        return SynthesisRun.of(
                estimator.syntheses().get(0),
                new SurveyArchive(estimator, Survey.group(List.of(hauls)), Settings.DEFAULTS, 1, result -> {}),
                Settings.DEFAULTS);
    }
}
