package io.krillstream.system.echo;

import static io.krillstream.system.echo.EchoData.number;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.krillstream.system.support.Checkout;
import io.krillstream.system.support.Invocation;
import io.krillstream.system.support.NeedsSharedData;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Simulated recordings that another program wrote, through the command with its default settings. A file begins with @. */
@NeedsSharedData
class HardRecordingsTest {

    @ParameterizedTest
    @CsvSource({
        "@ship-noise --calibration sounder, 96.5",
        "@transient --calibration sounder, 94.2",
        "@soft-seabed --calibration sounder, 97.6",
        "@swarm-as-seabed --calibration sounder, 130396",
        "@dense-swarms --calibration sounder, 14602",
        "@interference --calibration sounder, 95.7",
        "@bubbles --calibration sounder, 100.5",
        "@warm-water, 368",
        "@control --depth 20-80, 859",
        "@noise-burst, 0",
        "@dead-pings --depth 20-80, 859",
        "@one-ping-ahead --depth 20-80, 859",
        "@ping-sequence/passive.raw --depth 20-80, 816",
        "@ping-sequence/every-tenth.raw --depth 20-80, 816",
        "@ping-sequence/pulses.raw --depth 20-80, 816",
        "@ping-sequence/cw-and-fm.raw --depth 20-80, 816",
        "@bot-at-other-sound-speed, 206",
        "@surface-line, 156",
        "@surface-line/a.raw @ecs-other-names/ship.ecs, 189"
    })
    void firstMileHasItsRightNasc(String words, double nasc) {
        List<Map<String, String>> rows =
                EchoData.rows(echo(words + " --transect T1").out());

        assertThat(rows).hasSizeBetween(1, 2);
        assertThat(number(rows.get(0), "nasc")).isCloseTo(nasc, within(0.05 * nasc));
    }

    @ParameterizedTest
    @CsvSource({
        "@38-range-short --krill-lengths 25-55, range ends above",
        "@no-gps, GPS",
        "@pulse-not-in-table, gain",
        "@control --seabed @line-unmet/other-day.evl, other-day.evl",
        "@control --seabed @line-unmet/cut-short.evl, cut-short.evl"
    })
    void whatCannotBeKnownGivesNoIntervalAndItsCause(String words, String cause) {
        Invocation run = echo(words + " --transect T1 --depth 20-80");

        assertThat(run.out().lines().skip(1)).isEmpty();
        assertThat(run.err()).contains(cause);
    }

    @Test
    void crossingIsNoTransect() {
        List<Map<String, String>> rows =
                EchoData.rows(echo("@crossing --calibration sounder").out());

        assertThat(rows.stream().map(row -> row.get("transect")).distinct()).hasSize(2);
        assertThat(rows.stream()
                                .mapToDouble(row -> number(row, "nasc") * number(row, "distance_nmi"))
                                .sum()
                        / rows.stream()
                                .mapToDouble(row -> number(row, "distance_nmi"))
                                .sum())
                .isCloseTo(128, within(0.05 * 128));
    }

    @Test
    void logGoesByTheGpsTime() {
        assertThat(EchoData.rows(echo("@clock-not-utc/a.raw --transect-log @clock-not-utc/log.csv --depth 20-80")
                        .out()))
                .isNotEmpty()
                .allSatisfy(row -> assertThat(number(row, "nasc"))
                        .isCloseTo(row.get("transect").equals("T1") ? 859 : 0, within(0.05 * 859)));
    }

    private static Invocation echo(String words) {
        return Invocation.of(Stream.concat(
                        Stream.of("echo"),
                        Arrays.stream(words.split(" ", -1))
                                .map(word -> word.startsWith("@")
                                        ? Checkout.shared("cases/recordings/" + word.substring(1))
                                        : word))
                .toArray(String[]::new));
    }
}
