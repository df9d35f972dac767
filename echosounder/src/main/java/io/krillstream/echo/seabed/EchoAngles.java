package io.krillstream.echo.seabed;

import io.krillstream.echo.filters.Cells;
import io.krillstream.echo.filters.PingColumn;
import io.krillstream.echo.raw.Ping;

/**
 * Tells a surface from a volume by the split-beam angles. Krill echo from anywhere within the main lobe. The seabed's
 * echo keeps to one direction at first, and its tail then comes from outside the lobe. Angles are in electrical steps.
 */
final class EchoAngles {

    // Scatterers that fill the lobe have a root mean square of about 30 steps, and noise has 74.
    private static final double WITHIN_LOBE = 42;
    private static final double OUTSIDE_LOBE = 55;
    private static final double COHERENT = 14;
    private static final double CLEAR_OF_NOISE = 10;

    /** What the angles of an echo show. */
    enum Scatter {
        SURFACE,
        VOLUME,
        UNKNOWN
    }

    private EchoAngles() {}

    /** Of the echo that begins at a cell, as most of the pings show it. */
    static Scatter of(Stack stack, int cell) {
        int surface = 0;
        int volume = 0;
        for (int ping = 0; ping < stack.columns.size(); ping++) {
            Scatter scatter = of(stack.columns.get(ping), cell + stack.shiftOf(ping));
            surface += scatter == Scatter.SURFACE ? 1 : 0;
            volume += scatter == Scatter.VOLUME ? 1 : 0;
        }
        return 2 * surface >= stack.columns.size()
                ? Scatter.SURFACE
                : 2 * volume > stack.columns.size() ? Scatter.VOLUME : Scatter.UNKNOWN;
    }

    /** The water above the echo shows what this file's angles are like. */
    private static Scatter of(PingColumn column, int cell) {
        Cells cells = column.cells[Ping.MAIN];
        if (!column.hasAngles || cell < 8 || cell + 7 > cells.count) {
            return Scatter.UNKNOWN;
        }
        double change = spread(column, cell + 1, cell + 4, true);
        if (change < COHERENT) {
            return spread(column, cell - 7, cell - 2, true) > 3 * change + 5 ? Scatter.SURFACE : Scatter.UNKNOWN;
        }
        if (cells.mean(cell + 2, cell + 6) < CLEAR_OF_NOISE * cells.noiseAt(cell)) {
            return Scatter.UNKNOWN;
        }
        double tail = spread(column, cell + 2, cell + 6, false);
        if (tail > OUTSIDE_LOBE && spread(column, cell - 7, cell - 2, false) < WITHIN_LOBE) {
            return Scatter.SURFACE;
        }
        return tail < WITHIN_LOBE && spread(column, cell + 2, cell + 6, true) > 1.2 * tail
                ? Scatter.VOLUME
                : Scatter.UNKNOWN;
    }

    /** The root mean square of both angles over some cells, or of their change over a cell, which is about a pulse. */
    private static double spread(PingColumn column, int from, int to, boolean ofChange) {
        int rowsACell = column.rowsACell;
        int first = Math.max(column.first, from * rowsACell);
        int end = (ofChange ? to - 1 : to) * rowsACell;
        long squares = 0;
        for (int row = first; row < end; row++) {
            int other = ofChange ? column.angles[row + rowsACell] : 0;
            int along = (byte) ((column.angles[row] >> 8) - (other >> 8));
            int athwart = (byte) (column.angles[row] - other);
            squares += along * along + athwart * athwart;
        }
        return Math.sqrt(squares / (2.0 * Math.max(1, end - first)));
    }
}
