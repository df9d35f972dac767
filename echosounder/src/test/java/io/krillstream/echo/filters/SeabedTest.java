package io.krillstream.echo.filters;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.krillstream.echo.Voyage;
import io.krillstream.echo.calibration.Calibrations;
import io.krillstream.echo.run.EchoSetup;
import io.krillstream.echo.setup.EchoSettings;
import io.krillstream.echo.setup.SeabedLine;
import io.krillstream.echo.setup.Ticks;
import io.krillstream.echo.simulated.RawBytes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Simulated recordings with a layer of krill from 50 to 60 m, and what lies below it. */
class SeabedTest {

    private static final double KRILL = Voyage.nasc(-55, 10);

    private final Voyage voyage = new Voyage();

    @TempDir
    Path folder;

    @Test
    void softSeabedIsFollowedUpFromTheDeepAndPastInterference() throws IOException {
        sail((ping, depthM) ->
                ping % 9 == 4 && depthM > 30 && depthM < 32 ? -10 : depthM > 280 - ping / 2 ? -33 : -120);

        assertThat(nasc(Voyage.setup(""))).isCloseTo(KRILL, withinPercentage(2));
        assertThat(voyage.codes()).isEmpty();
    }

    @Test
    void denseSwarmInDeepWaterIsKrillButIsCutDownWithAWarning() throws IOException {
        sail((ping, depthM) -> ping >= 100 && ping < 140 && depthM > 100 && depthM < 120 ? -33 : -120);

        assertThat(nasc(Voyage.setup("'cleaning': {'highDb': -30}")))
                .isCloseTo(KRILL + Voyage.nasc(-33, 20) / 10, withinPercentage(2));
        assertThat(voyage.codes()).isEmpty();
        assertThat(nasc(Voyage.setup(""))).isCloseTo(KRILL + Voyage.nasc(-40, 20) / 10, withinPercentage(2));
        assertThat(voyage.codes()).containsExactly("swarms_weakened");
    }

    @Test
    void swarmAsStrongAsTheSeabedIsDoubted() throws IOException {
        sail((ping, depthM) -> ping >= 100 && ping < 140 && depthM > 100 && depthM < 120 ? -22 : -120);
        nasc(Voyage.setup(""));

        assertThat(voyage.codes()).contains("seabed_uncertain");
    }

    /** The krill lie below the sounder's seabed, and above the line. */
    @Test
    void lineComesBeforeTheSoundersSeabedAndThatBeforeThePick() throws IOException {
        sail((ping, depthM) -> depthM > 150 ? -10 : -120);
        Files.write(
                folder.resolve("a.bot"),
                RawBytes.joined(IntStream.range(0, 400)
                        .mapToObj(ping -> RawBytes.datagram(
                                "BOT0",
                                Voyage.START + Ticks.ofSeconds(ping),
                                RawBytes.body(12).putInt(1).putDouble(54).array()))
                        .toList()));

        assertThat(nasc(Voyage.setup(""))).isZero();
        assertThat(voyage.codes()).containsExactly("seabed_too_shallow");
        voyage.warnings.clear();
        assertThat(nasc(withLine("EVBD 3 9.0", "2", "20250110 0559000000  100.5 3", "20250110 0700000000  140 3")))
                .isCloseTo(KRILL, withinPercentage(2));
        assertThat(voyage.codes()).isEmpty();
        nasc(withLine("EVBD 3 9.0", "2", "20250110 0500000000 200 3", "20250110 0700000000 200 3"));
        assertThat(voyage.codes()).contains("strong_echoes");
    }

    @Test
    void seabedTooSoftToPickIsDoubted() throws IOException {
        sail((ping, depthM) -> depthM > 150 ? -41 - (depthM - 150) : -120);

        assertThat(voyage.intervals(folder, Voyage.setup("")))
                .hasSize(2)
                .allMatch(each -> each.doubts().contains("soft_seabed"));
    }

    @Test
    void recordingThatStopsInMidWaterIsDoubted() throws IOException {
        voyage.samples = 500;
        sail((ping, depthM) -> -120);
        nasc(Voyage.setup(""));

        assertThat(voyage.codes()).containsExactly("range_too_short");
    }

    private static EchoSetup withLine(String... lines) {
        return new EchoSetup(
                EchoSettings.DEFAULTS, Calibrations.IN_SOUNDER, SeabedLine.parse("line", Stream.of(lines)), null, null);
    }

    private void sail(DoubleBinaryOperator below) {
        voyage.water = (ping, depthM) -> depthM > 50 && depthM < 60 ? -55 : below.applyAsDouble(ping, depthM);
        voyage.sail(400, 10, 0);
    }

    private double nasc(EchoSetup setup) throws IOException {
        return voyage.intervals(folder, setup).stream()
                        .mapToDouble(each -> each.nasc() * each.distanceNmi())
                        .sum()
                / (400 / 360.0);
    }
}
