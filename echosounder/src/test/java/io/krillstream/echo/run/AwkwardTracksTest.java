package io.krillstream.echo.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.krillstream.echo.Voyage;
import io.krillstream.echo.setup.Ticks;
import io.krillstream.echo.simulated.RawBytes;
import io.krillstream.survey.Position;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Simulated recordings whose pings or fixes are not what the method expects. */
class AwkwardTracksTest {

    private final Voyage voyage = new Voyage();

    @TempDir
    Path folder;

    @Test
    void jitterOfTheFixesAddsNoDistance() throws IOException {
        Random random = new Random(1);
        voyage.sail(720, 5, 0);
        for (int ping = 0; ping < 720; ping++) {
            voyage.datagrams.set(
                    2 * ping,
                    RawBytes.fix(
                            Voyage.START + Ticks.ofSeconds(ping),
                            new Position(
                                    -60 + (ping * 5.0 / 3600 + 3 * random.nextGaussian() / 1852) / 60,
                                    -45 + 6 * random.nextGaussian() / 1852 / 60)));
        }

        List<EchoInterval> intervals = intervals();
        double hours = intervals.stream()
                        .mapToLong(each ->
                                Duration.between(each.start(), each.end()).toSeconds() + 1)
                        .sum()
                / 3600.0;

        assertThat(hours).isGreaterThan(0.19);
        assertThat(intervals.stream().mapToDouble(EchoInterval::distanceNmi).sum() / hours)
                .isCloseTo(5, withinPercentage(1));
    }

    @Test
    void layerWithEveryThirdPingWeakenedIsWhole() throws IOException {
        voyage.water = (ping, depthM) -> depthM > 50 && depthM < 70 ? (ping % 3 == 1 ? -75 : -55) : -120;
        voyage.sail(300, 10, 0);

        assertThat(intervals())
                .singleElement()
                .satisfies(each -> assertThat(each.nasc()).isCloseTo(Voyage.nasc(-55, 20), withinPercentage(2)));
    }

    @Test
    void slowerPingsStandForMoreTrack() throws IOException {
        voyage.water = (ping, depthM) -> ping < 150 && depthM > 50 && depthM < 70 ? -55 : -120;
        voyage.sail(300, 10, 0);
        drop(index -> index > 300 && index % 2 == 1 && index % 6 != 1);

        assertThat(intervals())
                .singleElement()
                .satisfies(each -> assertThat(each.nasc()).isCloseTo(Voyage.nasc(-55, 20) / 2, withinPercentage(2)));
    }

    @Test
    void longLossOfPositionsIsSaid() throws IOException {
        voyage.sail(900, 10, 0);
        drop(index -> index > 600 && index < 1200 && index % 2 == 0);
        intervals();

        assertThat(voyage.codes()).containsExactly("pings_without_position");
    }

    @Test
    void twoPingsBetweenPassiveOnesAreNoZero() throws IOException {
        voyage.water = (ping, depthM) -> depthM > 50 && depthM < 70 ? -55 : -120;
        for (int seconds : new int[] {250, 20, 2, 20, 250}) {
            voyage.passive = seconds == 20;
            voyage.sail(seconds, 10, 0);
        }

        assertThat(intervals()).hasSize(2).allMatch(each -> each.nasc() > 0);
    }

    private void drop(IntPredicate unwanted) {
        List<byte[]> all = List.copyOf(voyage.datagrams);
        voyage.datagrams.clear();
        IntStream.range(0, all.size())
                .filter(unwanted.negate())
                .mapToObj(all::get)
                .forEach(voyage.datagrams::add);
    }

    private List<EchoInterval> intervals() throws IOException {
        return voyage.intervals(folder, Voyage.setup("'track': {'leastTransectNmi': 0}"));
    }
}
