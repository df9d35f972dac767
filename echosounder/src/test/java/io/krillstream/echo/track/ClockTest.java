package io.krillstream.echo.track;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.krillstream.echo.Voyage;
import io.krillstream.echo.run.EchoInterval;
import io.krillstream.echo.run.EchoSetup;
import io.krillstream.echo.setup.Fix;
import io.krillstream.echo.setup.SeabedLine;
import io.krillstream.echo.setup.Ticks;
import io.krillstream.echo.simulated.RawBytes;
import io.krillstream.echo.simulated.SimulatedCruise;
import io.krillstream.survey.Position;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Two miles due north over an even layer, with a fix and a ping each second, and something wrong with the times. */
class ClockTest {

    private static final int SECONDS = 720;
    private static final Instant START = SimulatedCruise.START;

    private final Voyage voyage = new Voyage();
    private final EchoSetup setup = Voyage.setup("'depthM': {'min': 20, 'max': 50}");

    @TempDir
    Path folder;

    ClockTest() {
        voyage.samples = 300;
        voyage.water = (ping, depthM) -> depthM > 30 && depthM < 40 ? -55 : -120;
        voyage.sail(SECONDS, 10, 0);
    }

    /** Seven hours behind, the clock is before midnight. Thirteen ahead is New Zealand's summer time. */
    @ParameterizedTest
    @ValueSource(ints = {-180, 44, 3, -7 * 3600, -6 * 3600 - 300, 12 * 3600, 13 * 3600})
    void timeOfDayIsThatOfTheGps(int aheadS) throws IOException {
        setClock(second -> aheadS);

        assertWholeAndInUtc(0);
        assertThat(voyage.codes()).contains("clock_corrected");
    }

    @Test
    void offsetThatLatencyExplainsLeavesTheStamps() throws IOException {
        setClock(second -> 1.5);

        assertThat(intervals().get(0).start()).isEqualTo(START.plusMillis(1500));
        assertThat(voyage.codes()).doesNotContain("clock_corrected");
    }

    /** The last has a receiver whose week number has rolled over. */
    @ParameterizedTest
    @CsvSource({"1, 0", "-9000, 0", "365, 0", "0, -7168"})
    void dayIsThatOfTheGpsUnlessItHasRolledOver(int clockAheadDays, int gpsAheadDays) throws IOException {
        DateTimeFormatter zda = DateTimeFormatter.ofPattern("'$GPZDA,'HHmmss,dd,MM,yyyy,,", Locale.ROOT)
                .withZone(ZoneOffset.UTC);
        for (int second = SECONDS - 1; second >= 0; second -= 5) {
            Instant gps = START.plusSeconds(second + 86_400L * gpsAheadDays);
            voyage.datagrams.add(2 * second, RawBytes.sentence(ticks(second), zda.format(gps)));
        }
        setClock(second -> 86_400.0 * clockAheadDays + 60);

        assertWholeAndInUtc(0);
    }

    @Test
    void gpsTimeThatStandsStillIsNoTime() throws IOException {
        for (int second = 0; second < SECONDS; second++) {
            String place = String.format(Locale.ROOT, "%.5f,S,04500.0,W", 6010 - second / 360.0);
            voyage.datagrams.set(2 * second, RawBytes.sentence(ticks(second), "$GPGGA,000000," + place + ",1"));
        }

        assertWholeAndInUtc(0);
    }

    @ParameterizedTest
    @ValueSource(ints = {-3 * 3600, -20, 3 * 3600})
    void clockThatIsResetCostsAFewPings(int stepS) throws IOException {
        setClock(second -> second < 300 ? -stepS : 0);

        assertWholeAndInUtc(4);
    }

    @Test
    void driftCostsNothing() throws IOException {
        setClock(second -> 5 + second / 1000.0);

        assertThat(miles(intervals())).isCloseTo(2, within(0.01));
    }

    /** Datagram 600 is a fix, and 601 a ping. */
    @ParameterizedTest
    @CsvSource({"601, 3600", "601, -3600", "601, 4", "601, 9000000", "600, 3600", "600, -3600", "600, 30"})
    void oneWrongStampCostsNoTrack(int datagram, int aheadS) throws IOException {
        shift(voyage.datagrams.get(datagram), aheadS);

        assertWholeAndInUtc(0);
        assertThat(intervals()).hasSize(2);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 8})
    void briefWrongGpsTimeCostsNothing(int fixes) throws IOException {
        for (int second = 300; second < 300 + fixes; second++) {
            voyage.datagrams.set(2 * second, RawBytes.fix(ticks(second + 3600), place(second)));
            shift(voyage.datagrams.get(2 * second), -3600);
        }

        assertWholeAndInUtc(0);
    }

    @Test
    void echoviewLineIsInTheSoundersClock() throws IOException {
        setClock(second -> 3 * 3600);
        SeabedLine line = SeabedLine.parse(
                "a.evl", Stream.of("EVBD 3 9", "2", "20250110 0900000000 40 3", "20250110 0915000000 40 3"));
        EchoSetup withLine = new EchoSetup(setup.settings(), setup.calibrations(), line, null, null);

        assertThat(voyage.intervals(folder, withLine).get(0).nasc())
                .isCloseTo(Voyage.nasc(-55, 5), withinPercentage(5));
        setClock(second -> -3 * 3600);
        assertThatThrownBy(() -> voyage.intervals(folder, withLine))
                .hasMessageContaining("a.evl gives the seabed for none of the pings");
    }

    @Test
    void fileWithNoGpsSaysSoAndTakesATable() throws IOException {
        IntStream.range(0, SECONDS).forEach(voyage.datagrams::remove);
        List<Fix> table = IntStream.of(-300, 0, 300, 400, 600, 900)
                .mapToObj(second -> new Fix(
                        ticks(second), second == 400 ? 60 : place(second).latitude(), -45))
                .toList();

        assertThatThrownBy(this::intervals).hasMessageContaining("no GPS").hasMessageContaining("--track");
        assertThat(miles(voyage.intervals(folder, setup.withTrack(table, false))))
                .isCloseTo(2, within(0.01));
    }

    private void assertWholeAndInUtc(int lostPings) throws IOException {
        List<EchoInterval> intervals = intervals();

        assertThat(miles(intervals)).isCloseTo(2, within((lostPings + 1.5) / 360));
        assertThat(intervals.get(0).start()).isEqualTo(START);
        assertThat(intervals.get(intervals.size() - 1).end())
                .isCloseTo(START.plusSeconds(SECONDS - 1), within(300, ChronoUnit.MILLIS));
    }

    private List<EchoInterval> intervals() throws IOException {
        return voyage.intervals(folder, setup);
    }

    private void setClock(IntToDoubleFunction aheadS) {
        for (int i = 0; i < voyage.datagrams.size(); i++) {
            shift(voyage.datagrams.get(i), aheadS.applyAsDouble(i / 2));
        }
    }

    private static void shift(byte[] datagram, double seconds) {
        ByteBuffer bytes = ByteBuffer.wrap(datagram).order(ByteOrder.LITTLE_ENDIAN);
        bytes.putLong(8, bytes.getLong(8) + Ticks.ofSeconds(seconds));
    }

    private static double miles(List<EchoInterval> intervals) {
        return intervals.stream().mapToDouble(EchoInterval::distanceNmi).sum();
    }

    private static long ticks(int second) {
        return Voyage.START + Ticks.ofSeconds(second);
    }

    private static Position place(int second) {
        return new Position(-60 + second / 360.0 / 60, -45);
    }
}
