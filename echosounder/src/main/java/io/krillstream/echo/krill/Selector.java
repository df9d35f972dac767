package io.krillstream.echo.krill;

import io.krillstream.echo.filters.PingColumn;

/** Chooses the echoes that may be krill, ping by ping. */
interface Selector {

    /**
     * Takes the next ping.
     *
     * @param before the ping's neighbours. At an end of the sequence, the ping itself stands in
     */
    void select(PingColumn before, PingColumn column, PingColumn after, IntervalTotals totals);

    /** Decides all that is still open. */
    void finish();
}
