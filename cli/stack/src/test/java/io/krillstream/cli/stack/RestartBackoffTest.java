package io.krillstream.cli.stack;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class RestartBackoffTest {
    private final RestartBackoff restarts = new RestartBackoff();

    @Test
    void pauseDoublesToHalfAMinuteAndALongLifeEndsThat() {
        Duration now = Duration.ZERO;
        for (int seconds : List.of(1, 2, 4, 8, 16, 30, 30)) {
            restarts.died("growth", now);
            now = now.plusSeconds(seconds);
            assertThat(restarts.isDue("growth", now.minusMillis(1))).isFalse();
            assertThat(restarts.isDue("growth", now)).isTrue();
        }

        assertThat(restarts.died("biomass", now)).isEqualTo(1);
        assertThat(restarts.died("growth", now.plusMinutes(3))).isEqualTo(1);
    }
}
