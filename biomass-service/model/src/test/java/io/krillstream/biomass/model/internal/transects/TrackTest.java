package io.krillstream.biomass.model.internal.transects;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.krillstream.biomass.model.BiomassSettings;
import io.krillstream.survey.AcousticInterval;
import io.krillstream.survey.Position;
import io.krillstream.survey.result.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Simulated lines of one-mile intervals, on which a minute of latitude is a mile. */
class TrackTest {
    private static List<AcousticInterval> line(
            String name,
            double longitude,
            int fromMile,
            int toMile,
            IntFunction<Double> distanceNmi,
            IntFunction<Double> nasc) {
        return IntStream.range(0, Math.abs(toMile - fromMile))
                .mapToObj(i -> new AcousticInterval(
                        "S",
                        "A",
                        null,
                        name,
                        (long) i,
                        null,
                        new Position(-60 - (fromMile + i * Math.signum(toMile - fromMile)) / 60.0, longitude),
                        distanceNmi.apply(i),
                        nasc.apply(i),
                        null))
                .toList();
    }

    private static List<AcousticInterval> line(String name, double longitude, int fromMile, int toMile) {
        return line(name, longitude, fromMile, toMile, i -> 1.0, i -> 10.0 + i);
    }

    private static List<String> doubts(List<AcousticInterval> second) {
        return Warning.doubtCodes(new Track(
                        Stream.concat(line("T1", -55, 0, 40).stream(), second.stream())
                                .toList(),
                        BiomassSettings.DEFAULTS)
                .warnings());
    }

    @Test
    void parallelLinesAreSeparateButOneLineTwiceOrInPiecesIsNot() {
        assertThat(doubts(line("T2", -55.1, 39, -1))).isEmpty();
        assertThat(doubts(line("T2", -55, 39, -1))).containsExactly("same_line");
        assertThat(doubts(line("T2", -55, 40, 60))).containsExactly("same_line");
        assertThat(doubts(line("T2", -55, 60, 40))).containsExactly("same_line");
    }

    @Test
    void valuesThatCannotBeKrillGiveNoMean() {
        assertThat(track(line("T", -56, 0, 40, i -> 1.0, i -> i == 7 ? 2e6 : 1)).whyImpossible())
                .get()
                .asString()
                .contains("more than krill can give");
        assertThat(track(line("T", -56, 0, 40, i -> 1.0, i -> i % 9 == 0 ? 9999.0 : 1000.0 * i))
                        .whyImpossible())
                .get()
                .asString()
                .contains("hold 9999");
        assertThat(track(line("T", -56, 0, 40, i -> 1.0, i -> i % 9 == 0 ? 999.0 : 1))
                        .whyImpossible())
                .isPresent();
        assertThat(track(line("T", -56, 0, 40, i -> 1.0, i -> i % 9 == 0 ? 999.0 : 100.0 * i))
                        .whyImpossible())
                .isEmpty();
    }

    @Test
    void readingsOfTheLogGiveWayToThePositions() {
        assertThat(track(line("T", -56, 0, 40, i -> 1.0 + i, i -> (double) i))
                        .transects(IntervalValue.NASC)
                        .mean())
                .isCloseTo(19.5, within(1e-6));
    }

    private static Track track(List<AcousticInterval> intervals) {
        return new Track(intervals, BiomassSettings.DEFAULTS);
    }

    @Test
    void blankIntervalsAreADoubtOnlyWhenThereAreMany() {
        assertThat(doubts(line("T2", -56, 0, 40, i -> 1.0, i -> i < 8 ? null : 1.0)))
                .isEmpty();
        assertThat(doubts(line("T2", -56, 0, 40, i -> 1.0, i -> i < 9 ? null : 1.0)))
                .containsExactly("intervals_without_value");
    }

    /** The ship lay on a swarm for one interval of a hundredth of a mile. The last zero gets the usual mile. */
    @Test
    void oneIntervalWithNoDistanceLeavesTheOthersTheirWeights() {
        List<AcousticInterval> intervals =
                new ArrayList<>(line("T1", -55, 0, 10, i -> i == 0 ? 0.01 : 1, i -> i == 0 ? 1000.0 : 0));
        intervals.add(new AcousticInterval("S", "A", null, "T1", 99L, null, null, null, 0.0, null));

        assertThat(new Track(intervals, BiomassSettings.DEFAULTS)
                        .transects(IntervalValue.NASC)
                        .mean())
                .isCloseTo(10 / 10.01, within(1e-12));
    }
}
