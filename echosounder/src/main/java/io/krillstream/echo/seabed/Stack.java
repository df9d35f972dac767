package io.krillstream.echo.seabed;

import io.krillstream.echo.filters.Cells;
import io.krillstream.echo.filters.PingColumn;
import io.krillstream.echo.raw.Ping;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The mean of a few successive pings, in which an echo's shape shows through the speckle. Each cell's two strongest
 * pings are left out, and interference and bursts of noise with them. The pings can be shifted to follow a slope.
 */
final class Stack {

    static final int PINGS = 8;

    // In cells from one ping to the next. Two are about 20 degrees.
    private static final double[] SLOPES = {0, 0.25, -0.25, 0.5, -0.5, 0.8, -0.8, 1.2, -1.2, 1.6, -1.6, 2.2, -2.2, 3, -3
    };

    final List<PingColumn> columns = new ArrayList<>();
    final Cells cells = new Cells();

    /** In cells a ping. */
    double slope;

    private float[] highest = new float[0];
    private float[] second = new float[0];
    private float[] shifted = new float[0];

    PingColumn middle() {
        return columns.get(columns.size() / 2);
    }

    /** Stacks all the cells, with no slope. */
    void level() {
        Cells own = middle().cells[Ping.MAIN];
        if (highest.length != own.echo.length) {
            highest = new float[own.echo.length];
            shifted = new float[highest.length];
            second = new float[highest.length];
            cells.echo = new float[highest.length];
            cells.smooth = new float[highest.length];
        }
        cells.gains = own.gains;
        cells.count = own.count;
        cells.noise = Float.MAX_VALUE;
        columns.forEach(column -> cells.noise = Math.min(cells.noise, column.cells[Ping.MAIN].noise));
        stack(0, 0, cells.count);
    }

    /** Stacks some cells again, along the slope that makes their echo sharpest. */
    void align(int from, int to) {
        double best = 0;
        double sharpest = 0;
        int misses = 0;
        for (int i = 0; i < SLOPES.length && misses < 4; i++) {
            double sharpness = stack(SLOPES[i], Math.max(0, from), Math.min(cells.count, to));
            misses = sharpness > sharpest ? 0 : misses + 1;
            best = sharpness > sharpest ? SLOPES[i] : best;
            sharpest = Math.max(sharpest, sharpness);
        }
        stack(best, Math.max(0, from), Math.min(cells.count, to));
    }

    /** How many cells deeper the echo lies in one of the pings than in the middle one. */
    int shiftOf(int ping) {
        int fromMiddle = ping - columns.size() / 2;
        return (int) Math.round(slope * fromMiddle);
    }

    /** Gives the sum of the squares. */
    private double stack(double along, int from, int to) {
        slope = along;
        float[] sums = cells.echo;
        Arrays.fill(sums, from, to, 0);
        Arrays.fill(highest, from, to, 0);
        Arrays.fill(second, from, to, 0);
        for (int ping = 0; ping < columns.size(); ping++) {
            float[] echo = columns.get(ping).cells[Ping.MAIN].echo;
            int shift = shiftOf(ping);
            int first = Math.max(from, -shift);
            int end = Math.min(to, echo.length - shift);
            if (first < end) {
                // With one index for all the arrays, the compiler adds several cells at once.
                System.arraycopy(echo, first + shift, shifted, first, end - first);
                add(shifted, sums, highest, second, first, end);
            }
        }
        double squares = 0;
        for (int cell = from; cell < to; cell++) {
            sums[cell] = columns.size() > 4
                    ? (sums[cell] - highest[cell] - second[cell]) / (columns.size() - 2)
                    : sums[cell] / columns.size();
            squares += (double) sums[cell] * sums[cell];
        }
        cells.smoothen(from, to);
        return squares;
    }

    private static void add(float[] echo, float[] sums, float[] highest, float[] second, int from, int to) {
        for (int cell = from; cell < to; cell++) {
            sums[cell] += echo[cell];
            second[cell] = Math.max(second[cell], Math.min(highest[cell], echo[cell]));
            highest[cell] = Math.max(highest[cell], echo[cell]);
        }
    }
}
