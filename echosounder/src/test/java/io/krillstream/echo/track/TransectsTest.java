package io.krillstream.echo.track;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.krillstream.echo.Voyage;
import io.krillstream.echo.calibration.Calibrations;
import io.krillstream.echo.run.EchoInterval;
import io.krillstream.echo.run.EchoSetup;
import io.krillstream.echo.setup.LoggedTransect;
import io.krillstream.echo.setup.SeabedLine;
import io.krillstream.echo.simulated.RawBytes;
import io.krillstream.echo.simulated.SimulatedCruise;
import io.krillstream.survey.Position;
import io.krillstream.survey.internal.Words;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Simulated tracks over one even layer of krill, so that a ping taken as zero would show. At 10 knots a mile is 360 pings. */
class TransectsTest {

    private static final EchoSetup SETUP = Voyage.setup("'depthM': {'min': 20, 'max': 55}");

    private final Voyage voyage = new Voyage();

    @TempDir
    Path folder;

    TransectsTest() {
        voyage.samples = 300;
        voyage.water = (ping, depthM) -> voyage.passive ? -140 : depthM > 30 && depthM < 40 ? -55 : -120;
    }

    @Test
    void stationPassivePingsAndAWildFixLeaveOneTransectWithItsOwnMean() throws IOException {
        voyage.place = new Position(-60, 179.97);
        voyage.sail(500, 10, 90).sail(300, 0.5, 200).sail(300, 10, 90);
        voyage.datagrams.add(RawBytes.fix(voyage.now() - 1000, new Position(60, 179)));
        voyage.passive = true;
        voyage.sail(100, 10, 90).passive = false;
        List<EchoInterval> intervals = voyage.sail(300, 10, 90).intervals(folder, SETUP);

        assertThat(intervals).extracting(EchoInterval::transect).containsOnly("T20250110-060000");
        assertThat(intervals)
                .allSatisfy(each -> assertThat(each.nasc()).isCloseTo(Voyage.nasc(-55, 10), withinPercentage(2)));
        assertThat(intervals.stream().mapToDouble(EchoInterval::distanceNmi).sum())
                .isBetween(1030 / 360.0, 1100 / 360.0);
    }

    /** The ends of the gentle turn count, where the ship is within 20 degrees of its line. */
    @Test
    void turnsAndShortCrossingsAreLeftOut() throws IOException {
        voyage.sail(600, 10, 0).sail(250, 10, 90).sail(600, 10, 180);
        IntStream.range(0, 90).forEach(step -> voyage.sail(2, 10, 180 + step));
        List<EchoInterval> intervals = voyage.sail(600, 10, 270).intervals(folder, SETUP);

        assertThat(intervals.stream()
                        .collect(Collectors.groupingBy(
                                EchoInterval::transect, Collectors.summingDouble(EchoInterval::distanceNmi)))
                        .values())
                .hasSize(3)
                .allSatisfy(nmi -> assertThat(nmi).isBetween(1.4, 640 / 360.0));
    }

    @Test
    void logNamesTheTransectsAndLeavesOutTheRest() throws IOException {
        List<LoggedTransect> log = List.of(
                new LoggedTransect(
                        "B", SimulatedCruise.START.plusSeconds(500), SimulatedCruise.START.plusSeconds(589), "NORTH"),
                new LoggedTransect(
                        "A", SimulatedCruise.START.plusSeconds(100), SimulatedCruise.START.plusSeconds(279), null));
        List<EchoInterval> intervals = voyage.sail(700, 10, 0)
                .intervals(
                        folder, new EchoSetup(SETUP.settings(), Calibrations.IN_SOUNDER, SeabedLine.NONE, log, null));

        assertThat(intervals)
                .extracting(each -> each.transect() + " " + each.stratum() + " " + Words.rounded(each.distanceNmi(), 2))
                .containsExactly("A null 0.5", "B NORTH 0.25");
    }

    @Test
    void fileThatIsThereTwiceCountsOnce() throws IOException {
        List<EchoInterval> once = voyage.sail(800, 10, 0).intervals(folder, SETUP);

        assertThat(voyage.intervals(
                        List.of(
                                folder.resolve("a.raw"),
                                Files.copy(folder.resolve("a.raw"), folder.resolve("copy.raw"))),
                        SETUP))
                .isEqualTo(once);
        assertThat(voyage.codes()).contains("pings_out_of_order");
    }
}
