package io.krillstream.echo.adaptive;

import io.krillstream.echo.filters.Cells;
import io.krillstream.echo.filters.PingColumn;
import io.krillstream.echo.filters.PingFilter;
import io.krillstream.echo.filters.SlidingFilter;
import io.krillstream.echo.raw.Ping;
import io.krillstream.echo.setup.Decibels;
import io.krillstream.echo.setup.LeftOut;

/** Leaves out the pings that cannot see all the depths that they are to sum, as those would count as zeros. */
final class BlindPings extends SlidingFilter {

    // A range may fall this share short, as one of 250 m does once the sound speed is calibrated.
    private static final double SHORT_BY = 0.04;

    // Under this much noise a swarm of -58 dB is hard to find.
    private static final float BLINDING = (float) Decibels.linear(-52);

    // Shorter bursts of noise stay. They hide little, and the swarms above them are measured as they are.
    private static final int PINGS_OF_A_BURST = 10;

    BlindPings(PingFilter next) {
        super(PINGS_OF_A_BURST, PINGS_OF_A_BURST, next);
    }

    @Override
    protected void settle(long ping) {
        PingColumn column = at(ping);
        if (column.keptTo == column.keptFrom) {
            column.leaveOut(LeftOut.TOO_SHALLOW);
        }
        for (int role = 0; role < Ping.ROLES; role++) {
            if (column.raw[role].length > 0 && column.reached[role] < (1 - SHORT_BY) * column.keptTo) {
                column.leaveOut(LeftOut.RANGE_SHORT);
            }
        }
        int blind = 0;
        for (long near = ping - PINGS_OF_A_BURST; near <= ping + PINGS_OF_A_BURST && isBlind(column); near++) {
            blind += isBlind(at(near)) ? 1 : 0;
        }
        if (blind > PINGS_OF_A_BURST) {
            column.leaveOut(LeftOut.TOO_NOISY);
        }
    }

    private static boolean isBlind(PingColumn column) {
        Cells cells = column.cells[Ping.MAIN];
        int deepest = Math.min(cells.count, column.keptTo / column.rowsACell) - 1;
        return deepest >= 0 && cells.noiseAt(deepest) > BLINDING * cells.amplified;
    }
}
