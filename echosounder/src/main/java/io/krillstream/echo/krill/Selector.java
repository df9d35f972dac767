package io.krillstream.echo.krill;

import io.krillstream.echo.filters.Column;

/** Chooses the echoes that may be krill, ping by ping. */
interface Selector {

    /**
     * Takes the next ping.
     *
     * @param before the ping's neighbours. At an end of the stretch, the ping itself stands in
     * @param fromM with {@code toM}, the part of the track that the ping stands for
     */
    void select(Column before, Column column, Column after, double fromM, double toM, Tally tally);

    /** Decides all that is still open. */
    void finish();
}
