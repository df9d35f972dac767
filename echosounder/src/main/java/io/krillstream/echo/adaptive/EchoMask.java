package io.krillstream.echo.adaptive;

import io.krillstream.echo.filters.Cells;
import io.krillstream.echo.filters.PingColumn;
import io.krillstream.echo.filters.PingFilter;
import io.krillstream.echo.filters.RowBits;
import io.krillstream.echo.filters.SlidingFilter;
import io.krillstream.echo.raw.Ping;
import io.krillstream.echo.setup.Decibels;
import io.krillstream.echo.setup.EchoSettings;
import java.util.Arrays;

/**
 * Keeps the echoes that last for three pings, and empties the rest. Near the threshold it keeps what the template does:
 * samples above it, within three of a solid block of 3 by 3. An echo whose mean is clearly above the threshold and the
 * noise is kept whole, weak samples included, so that its energy has no bias.
 */
final class EchoMask extends SlidingFilter {

    private static final int REACH = 3;
    private static final int RING = 16;
    private static final double CLEARLY_DB = 3;

    // Where most of the water scatters over a quarter of the threshold, chance alone makes patches that are so much
    // stronger.
    private static final float DIFFUSE = 0.25f;
    private static final float CLEARLY_IN_DIFFUSE = 1.5f;

    // Single samples are judged only where the threshold is so many times the noise.
    private static final float QUIET = 2.5f;

    // How many standard deviations of noise three cells must stand out by in each of three pings, and a box in all.
    private static final float CELL_DEVIATIONS = 3.2f;
    private static final float BOX_DEVIATIONS = 6.5f;
    private static final int BOX_REACH = 4;

    // Boxes are not taken in bursts, whose noise is so many times the steady noise. That may rise by a share each ping.
    private static final float BURST = 4;
    private static final float RISE = 1.1f;

    private final int rows;
    private final int rowsACell;
    private final int size;
    private final float low;
    private final float solid;

    // By ping: samples above the threshold and their cores, then the same of cells, then boxes that stand out of noise.
    private final long[][] above;
    private final long[][] cores;
    private final long[][] solidCells;
    private final long[][] boxes;
    private final long[] cellMarks;
    private final long[] lasting;
    private final float[] sums;
    private float steadyNoise;
    private long marked;
    private long cored;

    EchoMask(EchoSettings settings, int rows, int rowsACell, PingFilter next) {
        super(2 * REACH, REACH, next);
        double lowDb = Math.max(settings.cleaning().lowDb(), settings.swarms().thresholdDb());
        this.rows = rows;
        this.rowsACell = rowsACell;
        this.size = rows / rowsACell;
        this.low = (float) Decibels.linear(lowDb);
        this.solid = (float) Decibels.linear(lowDb + CLEARLY_DB);
        this.above = new long[RING][RowBits.words(rows)];
        this.cores = new long[RING][RowBits.words(rows)];
        this.solidCells = new long[RING][RowBits.words(size)];
        this.boxes = new long[RING][RowBits.words(size)];
        this.cellMarks = new long[RowBits.words(size)];
        this.lasting = new long[RowBits.words(size)];
        this.sums = new float[size];
    }

    @Override
    protected void settle(long ping) {
        while (marked <= ping + REACH + 1 && has(marked)) {
            long newest = marked++;
            markSamples(at(newest), above[slot(newest)]);
            markCells(at(newest), solidCells[slot(newest)]);
        }
        for (; cored <= ping + REACH && has(cored); cored++) {
            RowBits.erode(cores[slot(cored)], above[slot(cored - 1)], above[slot(cored)], above[slot(cored + 1)], rows);
            markBoxes(cored, boxes[slot(cored)]);
        }
        PingColumn column = at(ping);
        column.echoes = column.echoes.length == above[0].length ? column.echoes : new long[above[0].length];
        Arrays.fill(column.echoes, 0);
        Arrays.fill(cellMarks, 0);
        for (long near = ping - REACH; near <= ping + REACH; near++) {
            RowBits.add(column.echoes, cores[slot(near)]);
            RowBits.add(cellMarks, boxes[slot(near)]);
        }
        RowBits.spread(column.echoes, REACH);
        RowBits.spread(cellMarks, BOX_REACH);
        addLasting(ping);
        long[] samples = above[slot(ping)];
        for (int word = 0; word < samples.length; word++) {
            column.echoes[word] &= samples[word];
        }
        markRows(column.echoes);
        for (int role = 0; role < Ping.ROLES && column.leftOut == null; role++) {
            if (column.clean[role].length > 0) {
                clean(column, role);
            }
        }
        // Swarms are joined across the samples that speckle has emptied.
        RowBits.spread(column.echoes, 1);
    }

    private void markSamples(PingColumn column, long[] marks) {
        Cells cells = column.cells[Ping.MAIN];
        int quiet = Math.min(firstNoisy(cells, low / QUIET), column.keptTo / rowsACell + REACH);
        RowBits.mark(marks, column.raw[Ping.MAIN], quiet * rowsACell, low / cells.amplified);
        for (int cell = 0; cell < quiet; cell++) {
            if (cells.isSpike(cell)) {
                RowBits.set(marks, cell * rowsACell, (cell + 1) * rowsACell, cells.despiked[cell] >= low);
            }
        }
    }

    private void markCells(PingColumn column, long[] marks) {
        Cells cells = column.cells[Ping.MAIN];
        int end = Math.min(cells.count - 1, column.keptTo / rowsACell + REACH);
        float noise = CELL_DEVIATIONS * (float) Math.sqrt(cells.speckle / 3) * cells.noise;
        float[] echo = cells.despiked;
        int top = column.keptFrom / rowsACell;
        int scattering = 0;
        for (int cell = top; cell < end; cell++) {
            scattering += cells.smooth[cell] > DIFFUSE * low ? 1 : 0;
        }
        float least = 2 * scattering > end - top ? CLEARLY_IN_DIFFUSE * solid : solid;
        Arrays.fill(marks, 0);
        for (int cell = 1; cell < end; cell++) {
            float sum = echo[cell - 1] + echo[cell] + echo[cell + 1];
            if (sum > 3 * least && sum > 3 * noise * cells.gains[cell]) {
                marks[cell / Long.SIZE] |= 1L << cell;
            }
        }
    }

    /** Finds echoes that are weaker than the noise, as the mean of 9 cells by 7 pings. Single strong cells are capped. */
    private void markBoxes(long ping, long[] marks) {
        Cells own = at(ping).cells[Ping.MAIN];
        int from = firstNoisy(own, solid / (CELL_DEVIATIONS * (float) Math.sqrt(own.speckle / 3)) / 2);
        Arrays.fill(marks, 0);
        steadyNoise = Math.min(own.noise, steadyNoise > 0 ? RISE * steadyNoise : own.noise);
        if (from == own.count || own.noise > BURST * steadyNoise) {
            return;
        }
        int top = Math.max(0, from - BOX_REACH);
        Arrays.fill(sums, 0);
        double squares = 0;
        int pings = 0;
        for (long near = ping - REACH; near <= ping + REACH; near++) {
            Cells cells = at(near).cells[Ping.MAIN];
            if (has(near) && cells.noise <= BURST * steadyNoise) {
                for (int cell = top; cell < cells.count; cell++) {
                    sums[cell] += Math.min(cells.despiked[cell], 4 * solid + 3 * cells.noiseAt(cell));
                }
                squares += (double) cells.noise * cells.noise;
                pings++;
            }
        }
        int side = 2 * BOX_REACH + 1;
        double deviation = Math.sqrt(own.speckle * side * squares);
        for (int cell = top + BOX_REACH; cell < own.count - BOX_REACH; cell++) {
            double sum = PingColumn.sum(sums, cell - BOX_REACH, cell + BOX_REACH + 1);
            if (sum > solid * side * pings && sum > BOX_DEVIATIONS * deviation * own.gains[cell]) {
                marks[cell / Long.SIZE] |= 1L << cell;
            }
        }
    }

    /** Adds the cells in a solid block of 3 by 3 that this ping is part of, and those just above and below. */
    private void addLasting(long ping) {
        for (int word = 0; word < lasting.length; word++) {
            lasting[word] = 0;
            for (long middle = ping - 1; middle <= ping + 1; middle++) {
                lasting[word] |= has(middle - 1) && has(middle + 1)
                        ? solidCells[slot(middle - 1)][word]
                                & solidCells[slot(middle)][word]
                                & solidCells[slot(middle + 1)][word]
                        : 0;
            }
        }
        RowBits.erode(lasting, lasting, lasting, lasting, size);
        RowBits.spread(lasting, 2);
        RowBits.add(cellMarks, lasting);
    }

    private void markRows(long[] marks) {
        int from = RowBits.next(cellMarks, 0, size, true);
        while (from < size) {
            int to = RowBits.next(cellMarks, from, size, false);
            RowBits.set(marks, from * rowsACell, to * rowsACell, true);
            from = RowBits.next(cellMarks, to, size, true);
        }
    }

    private void clean(PingColumn column, int role) {
        Cells cells = column.cells[role];
        float[] clean = column.clean[role];
        int end = Math.min(column.keptTo, cells.count * rowsACell);
        Arrays.fill(clean, column.keptFrom, column.keptTo, 0);
        for (int row = RowBits.next(column.echoes, column.keptFrom, end, true); row < end; ) {
            for (int to = RowBits.next(column.echoes, row, end, false); row < to; row++) {
                int cell = row / rowsACell;
                clean[row] = cells.isSpike(cell) ? cells.despiked[cell] : column.raw[role][row] - cells.noiseAt(cell);
            }
            row = RowBits.next(column.echoes, row, end, true);
        }
        if (role == Ping.MAIN && column.budgeted) {
            int from = Math.min(end, column.keptFrom) / rowsACell;
            int to = end / rowsACell;
            column.interference =
                    rowsACell * (PingColumn.sum(cells.echo, from, to) - PingColumn.sum(cells.despiked, from, to));
            column.noise = rowsACell * cells.noise * PingColumn.sum(cells.gains, from, to);
        }
    }

    /** The first cell whose noise is above a level. */
    private static int firstNoisy(Cells cells, float level) {
        int found = Arrays.binarySearch(cells.gains, 0, cells.count, level / cells.noise);
        return found < 0 ? -found - 1 : found;
    }

    private int slot(long ping) {
        return (int) (Math.max(0, Math.min(marked - 1, ping)) % RING);
    }
}
