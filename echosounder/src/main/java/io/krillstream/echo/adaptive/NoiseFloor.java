package io.krillstream.echo.adaptive;

import static io.krillstream.echo.filters.Cells.BAND;

import io.krillstream.echo.filters.Cells;
import io.krillstream.echo.filters.PingColumn;
import io.krillstream.echo.filters.PingFilter;
import io.krillstream.echo.setup.Decibels;
import java.util.Arrays;

/**
 * Cuts one channel into cells, and subtracts each ping's own noise, so that bursts go with the steady noise. Noise is
 * the same at every range before the time-varied gain, so the quietest bands of the raw samples show it.
 */
final class NoiseFloor implements PingFilter {

    // The quietest band is quieter than the noise by chance, so the estimate is the mean of those near it.
    private static final float NEAR_QUIETEST = 2;
    private static final float NEAR_MEAN = 1.6f;

    private static final int PINGS_OF_SPECKLE = 32;
    private static final float MIN_SPECKLE = 0.1f;
    private static final double SAME_ABSORPTION = 1e-4;

    private final int role;
    private final PingFilter next;
    private final int rowsACell;
    private float[] gains = new float[0];
    private float[] inverses = new float[0];
    private double absorption = Double.NaN;
    private float speckle = 1;
    private int measured;

    NoiseFloor(int role, int rowsACell, PingFilter next) {
        this.role = role;
        this.rowsACell = rowsACell;
        this.next = next;
    }

    @Override
    public void push(PingColumn column) {
        Cells cells = cut(column);
        // The first band holds the transducer's ringing.
        int firstBand = 1 + column.first / (BAND * rowsACell);
        int bands = cells.count / BAND;
        int quietest = firstBand;
        for (int band = firstBand; band < bands; band++) {
            quietest = cells.bands[band] < cells.bands[quietest] ? band : quietest;
        }
        cells.noise = 0;
        if (firstBand < bands) {
            float rough = meanBelow(cells, firstBand, NEAR_QUIETEST * cells.bands[quietest]);
            cells.noise = meanBelow(cells, firstBand, NEAR_MEAN * rough);
            measureSpeckle(cells, quietest);
        }
        cells.speckle = Math.max(MIN_SPECKLE, speckle);
        float noise = cells.noise;
        float[] echo = cells.echo;
        for (int cell = 0; cell < cells.count; cell++) {
            echo[cell] -= noise * gains[cell];
        }
        for (int band = 0; band < cells.bands.length; band++) {
            cells.bands[band] = band >= firstBand && band < bands ? cells.bands[band] - noise : 0;
        }
        cells.smoothen(0, echo.length);
        next.push(column);
    }

    @Override
    public void finish() {
        next.finish();
    }

    private Cells cut(PingColumn column) {
        int size = column.rows / rowsACell;
        if (!(Math.abs(column.absorption[role] - absorption) < SAME_ABSORPTION)) {
            setGains(column, size);
        }
        Cells cells = column.cells[role];
        if (cells.echo.length != size) {
            cells.echo = new float[size];
            cells.smooth = new float[size];
            cells.despiked = new float[size];
            cells.bands = new float[size / BAND];
        }
        cells.gains = gains;
        cells.count = column.reached[role] / rowsACell;
        cells.amplified = 1;
        float[] sv = column.raw[role];
        float share = 1f / rowsACell;
        float[] echo = cells.echo;
        Arrays.fill(echo, 0);
        // With the cells in the inner loop, the additions do not wait for each other.
        int row = 0;
        for (; row + 4 <= rowsACell; row += 4) {
            for (int cell = 0, at = row; cell < cells.count; cell++, at += rowsACell) {
                echo[cell] += share * ((sv[at] + sv[at + 1]) + (sv[at + 2] + sv[at + 3]));
            }
        }
        for (; row < rowsACell; row++) {
            for (int cell = 0, at = row; cell < cells.count; cell++, at += rowsACell) {
                echo[cell] += share * sv[at];
            }
        }
        for (int band = 0; band < cells.count / BAND; band++) {
            float sum = 0;
            for (int cell = band * BAND; cell < (band + 1) * BAND; cell++) {
                sum += cells.echo[cell] * inverses[cell];
            }
            cells.bands[band] = sum / BAND;
        }
        return cells;
    }

    private static float meanBelow(Cells cells, int firstBand, float most) {
        float sum = 0;
        int count = 0;
        for (int band = firstBand; band < cells.count / BAND; band++) {
            sum += cells.bands[band] <= most ? cells.bands[band] : 0;
            count += cells.bands[band] <= most ? 1 : 0;
        }
        return sum / count;
    }

    private void measureSpeckle(Cells cells, int band) {
        if (cells.bands[band] > 0) {
            float squares = 0;
            for (int cell = band * BAND; cell < (band + 1) * BAND; cell++) {
                float deviation = cells.echo[cell] * inverses[cell] / cells.bands[band] - 1;
                squares += deviation * deviation;
            }
            measured = Math.min(PINGS_OF_SPECKLE, measured + 1);
            speckle += (squares / (BAND - 1) - speckle) / measured;
        }
    }

    private void setGains(PingColumn column, int size) {
        absorption = column.absorption[role];
        gains = new float[size];
        inverses = new float[size];
        for (int cell = 0; cell < size; cell++) {
            double rangeM = Math.max(1, ((cell + 0.5) * rowsACell - 0.5) * column.stepM);
            gains[cell] = (float) Math.min(1e30, rangeM * rangeM * Decibels.linear(2 * absorption * rangeM));
            inverses[cell] = 1 / gains[cell];
        }
    }
}
