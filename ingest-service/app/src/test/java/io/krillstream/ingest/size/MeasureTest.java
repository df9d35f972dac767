package io.krillstream.ingest.size;

import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.Proxy;
import org.junit.jupiter.api.Test;

class MeasureTest {
    private static final SurveyLimits TEN_OF_EACH = (SurveyLimits) Proxy.newProxyInstance(
            MeasureTest.class.getClassLoader(), new Class<?>[] {SurveyLimits.class}, (proxy, method, arguments) -> 10L);

    @Test
    void surveyMayReachItsLimitButNotPassIt() {
        assertThatNoException().isThrownBy(() -> Measure.INTERVALS.require("S", 0, 10, TEN_OF_EACH));
        assertThatThrownBy(() -> Measure.INTERVALS.require("S", 10, 11, TEN_OF_EACH))
                .hasMessageStartingWith("survey S would have 11 acoustic intervals, and the limit is 10");
    }

    @Test
    void surveyFromBeforeTheLimitsMayBeCorrectedButNotGrow() {
        assertThatNoException().isThrownBy(() -> Measure.HAULS.require("S", 20, 20, TEN_OF_EACH));
        assertThatThrownBy(() -> Measure.HAULS.require("S", 20, 21, TEN_OF_EACH))
                .isInstanceOf(SurveyTooLargeException.class);
    }
}
