package io.krillstream.ingest.formats.internal.columns;

import org.jspecify.annotations.Nullable;

/**
 * A column of ours that a heading may match.
 *
 * @param rank of two headings for one column, that with the higher rank is taken. Below zero it is a guess
 * @param unit as the heading states it
 * @param onlyIn the one kind of table in which the heading means this, if it is not all that have the column
 */
public record HeadingMatch(
        Column column,
        int rank,
        @Nullable MeasurementUnit unit,
        @Nullable TableKind onlyIn) {
    public static final int MAPPED = 2;
    public static final int OWN = 1;
    static final int SYNONYM = 0;
    static final int BEST_GUESS = -1;

    /** A guess gives way to an option, and the user is told of it. */
    public boolean isGuess() {
        return rank < 0;
    }

    public boolean holdsIn(TableKind table) {
        return onlyIn == null ? column.isIn(table) : onlyIn == table;
    }

    HeadingMatch in(@Nullable MeasurementUnit other) {
        return new HeadingMatch(column, rank, other, onlyIn);
    }
}
