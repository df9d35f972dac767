package io.krillstream.echo.track;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.krillstream.echo.Voyage;
import io.krillstream.echo.raw.Ping;
import io.krillstream.echo.run.EchoInterval;
import io.krillstream.echo.setup.Ticks;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Sounders that put other pings between their CW ones. */
class PingSequencesTest {

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 10})
    void passivePingsAreBridged(int every) throws IOException {
        Voyage voyage = new Voyage();
        voyage.samples = 300;
        voyage.water = (ping, depthM) -> voyage.passive ? -140 : depthM > 30 && depthM < 40 ? -55 : -120;
        for (int ping = 0; ping < 700; ping++) {
            voyage.passive = ping % every == 1;
            voyage.sail(1, 10, 0);
        }
        List<EchoInterval> intervals = voyage.intervals(folder, Voyage.setup("'depthM': {'min': 20, 'max': 50}"));

        assertThat(intervals)
                .hasSize(2)
                .allSatisfy(each -> assertThat(each.nasc()).isCloseTo(Voyage.nasc(-55, 10), withinPercentage(2)));
        assertThat(intervals.get(0).distanceNmi()).isCloseTo(1, within(0.01));
    }

    /** The letters are pulses of 0.256, 1.024 and 2.048 ms, five seconds apart. A dot is a ping that is skipped. */
    @ParameterizedTest
    @CsvSource({
        "BABABAB, B.B.B.B",
        "ABABABA, AB.B.BA",
        "BCABCAB, B..B..B",
        "ACACACA, A.A.A.A",
        "BBBAAAAAAAAABBB, BBBAAAAAAAAABBB",
        "AAAABAAAA, AAAA.AAAA"
    })
    void pulseNearestTheStandardIsUsedAndALastingChangeIsFollowed(String sent, String used) {
        StringBuilder seen = new StringBuilder();
        Navigator navigator = new Navigator(
                Voyage.setup("").settings(),
                List.of(),
                (ping, others, motion) -> seen.append(motion.otherPulse ? '.' : sent.charAt(seen.length())));
        for (int i = 0; i < sent.length(); i++) {
            Ping ping = ping(Ping.MAIN, 5 * i, false);
            ping.pulseS = new double[] {0.000256, 0.001024, 0.002048}[sent.charAt(i) - 'A'];
            navigator.ping(ping);
        }
        navigator.finish();

        assertThat(seen).hasToString(used);
    }

    @Test
    void partnerIsTheNearestActivePing() {
        List<Long> partners = new ArrayList<>();
        Navigator navigator = new Navigator(
                Voyage.setup("").settings(),
                List.of(),
                (ping, others, motion) -> partners.add(others[Ping.AT_38].ticks - ping.ticks));
        navigator.ping(ping(Ping.MAIN, 0, false));
        navigator.ping(ping(Ping.AT_38, 0, true));
        navigator.ping(ping(Ping.AT_38, 1, false));
        navigator.finish();

        assertThat(partners).containsExactly(Ticks.A_SECOND);
    }

    private static Ping ping(int role, int second, boolean passive) {
        Ping ping = new Ping.Pool().take(10);
        ping.role = role;
        ping.ticks = Voyage.START + Ticks.ofSeconds(second);
        ping.passive = passive;
        return ping;
    }
}
