package io.krillstream.echo.raw;

import io.krillstream.echo.setup.RecordingWarning;
import io.krillstream.survey.result.Warning;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;

/**
 * Removes the error that an ES60 or ES70 adds to a channel: a triangle wave of 2,721 pings and ±0.5 dB. As in ESP3, its
 * phase is fitted to the transmit pulse, which is otherwise constant.
 *
 * <p>The pings of each three minutes of the clock share a fit to the 1,800 pings before them, or to the first 1,800
 * after a pause. So the result does not depend on where files end, or on where reading began.
 */
final class TriangleWave {

    private static final int PERIOD = 2721;

    // The pulse's own level is unknown, so a fit needs a crest or trough. This many pings always hold one.
    private static final int FITTED_PINGS = 1800;
    private static final int MIN_PINGS = 200;
    private static final int BLOCK_S = 180;
    private static final int PHASE_STEP = 7;

    // Levels are in counts of power, of which 85 make a decibel.
    private static final double AMPLITUDE = 42.5;
    private static final double MAX_FROM_MEDIAN = 128;
    private static final double MAX_RESIDUAL = 10;
    private static final double MAX_LEVEL_DOUBT = 8;

    private static final double[] WAVE = IntStream.range(0, PERIOD + FITTED_PINGS)
            .mapToDouble(ping -> AMPLITUDE * (Math.abs(4.0 * (ping % PERIOD) / PERIOD - 2) - 1))
            .toArray();

    private static final int ABSENT = -1;
    private static final int UNKNOWN = -2;
    private static final Comparator<Fit> BY_VARIANCE = Comparator.comparingDouble(Fit::variance);
    private static final Warning UNREMOVED = RecordingWarning.TRIANGLE_WAVE.warning(
            "the triangle wave of an ES60 or ES70, an error of up to 0.5 dB, remains in some pings."
                    + " Removing it takes up to 1,800 pings in a row with a steady transmit pulse");

    /** The pulse's own level and the variance about it, once the wave of a phase is taken away. */
    private record Fit(int phase, double level, double variance) {}

    private final Decoding decoding;
    private final TransmitLevels levels;
    private long lastOffset = -1;
    private int number;
    private int fittedFrom = -1;
    private int phase = UNKNOWN;

    TriangleWave(Path path, int place, Decoding decoding) {
        this.decoding = decoding;
        this.levels = new TransmitLevels(path, place);
        levels.addEarlier(decoding, 2 * FITTED_PINGS);
        this.number = levels.size() - 1;
    }

    /** Takes every ping of the channel in turn, with its place in the file. False if it must wait for later pings. */
    boolean removeFrom(Ping ping, long offset, boolean whole) throws IOException {
        number += offset == lastOffset ? 0 : 1;
        lastOffset = offset;
        if (!levels.reaches(number, decoding, whole)) {
            phase = UNKNOWN;
        } else if ((fittedFrom < 0 || !sharesFit(number)) && !refit(whole)) {
            return false;
        }
        ping.triangleWave = phase == UNKNOWN;
        if (ping.triangleWave) {
            decoding.notices().addFirst(UNREMOVED);
        } else if (phase != ABSENT) {
            float gain = (float) Math.pow(2, -WAVE[(number - fittedFrom + phase) % PERIOD] / 256);
            for (int i = ping.first; i < ping.samples; i++) {
                ping.sv[i] *= gain;
            }
        }
        return true;
    }

    private boolean sharesFit(int ping) {
        return levels.follows(ping)
                && (long) levels.seconds(ping) / BLOCK_S == (long) levels.seconds(ping - 1) / BLOCK_S;
    }

    private boolean refit(boolean whole) throws IOException {
        int block = number;
        while (sharesFit(block)) {
            block--;
        }
        int from = block;
        while (block - from < FITTED_PINGS && levels.follows(from)) {
            from--;
        }
        int to = from + 1;
        while (to - from < FITTED_PINGS && levels.reaches(to, decoding, whole) && levels.follows(to)) {
            to++;
        }
        if (!whole && to - from < FITTED_PINGS && to == levels.size()) {
            return false;
        }
        fittedFrom = from;
        phase = phaseOf(IntStream.range(from, to).mapToDouble(levels::level).toArray());
        return true;
    }

    private static int phaseOf(double[] pulses) {
        double median = StatUtils.percentile(
                Arrays.stream(pulses).filter(level -> level > 0).toArray(), 50);
        int[] pings = IntStream.range(0, pulses.length)
                .filter(ping -> pulses[ping] > 0 && Math.abs(pulses[ping] - median) <= MAX_FROM_MEDIAN)
                .toArray();
        if (pings.length < MIN_PINGS) {
            return UNKNOWN;
        }
        Fit[] coarse = IntStream.iterate(0, each -> each < PERIOD, each -> each + PHASE_STEP)
                .mapToObj(each -> fit(pulses, pings, each))
                .toArray(Fit[]::new);
        Fit near = Collections.min(Arrays.asList(coarse), BY_VARIANCE);
        Fit best = IntStream.rangeClosed(near.phase() - PHASE_STEP, near.phase() + PHASE_STEP)
                .mapToObj(each -> fit(pulses, pings, Math.floorMod(each, PERIOD)))
                .min(BY_VARIANCE)
                .orElseThrow();
        double withNoWave = StatUtils.variance(
                Arrays.stream(pings).mapToDouble(ping -> pulses[ping]).toArray());
        if (2 * withNoWave < best.variance()) {
            return ABSENT;
        }
        // Along one slope of the wave many phases fit alike, and each gives the pulse another level.
        double alike = near.variance() + 20 * Math.max(0.5, near.variance()) / pings.length;
        DoubleSummaryStatistics possible = Arrays.stream(coarse)
                .filter(each -> each.variance() <= alike)
                .mapToDouble(Fit::level)
                .summaryStatistics();
        boolean fits = 2 * best.variance() < withNoWave && Math.sqrt(best.variance()) <= MAX_RESIDUAL;
        return fits && possible.getMax() - possible.getMin() <= MAX_LEVEL_DOUBT ? best.phase() : UNKNOWN;
    }

    private static Fit fit(double[] pulses, int[] pings, int phase) {
        double sum = 0;
        double squares = 0;
        for (int ping : pings) {
            double level = pulses[ping] - WAVE[ping + phase];
            sum += level;
            squares += level * level;
        }
        double mean = sum / pings.length;
        return new Fit(phase, mean, Math.max(0, squares / pings.length - mean * mean));
    }
}
