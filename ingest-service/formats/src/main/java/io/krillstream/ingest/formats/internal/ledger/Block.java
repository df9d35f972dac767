package io.krillstream.ingest.formats.internal.ledger;

import java.util.Comparator;
import java.util.Set;

/**
 * Some of the records of one upload. A record stands unless a block of higher rank holds the same sample.
 *
 * @param rank orders the blocks. It follows the revision, unless a sender's records yield to a correction made ashore
 * @param size the number of records
 */
public record Block(long id, long revision, long rank, String file, Set<Trait> traits, State state, int size) {
    /** By rank, the highest first. */
    static final Comparator<Block> LATEST_FIRST = Comparator.comparingLong(Block::rank)
            .thenComparingLong(Block::revision)
            .reversed();

    /** The names of these are stored. */
    public enum Trait {
        /** It came from a watched folder. */
        WATCHED,
        /** It withdraws the records with these keys. */
        DELETION,
        /** Its records replace only those with the same key, as in format versions 1 and 2. */
        BY_KEY,
        /** Its records take their stratum from the survey's polygons. */
        LOCATED
    }

    /** The names of these are stored. */
    public enum State {
        COUNTS,
        /** A newer version of its file has taken its place. */
        REPLACED,
        /** The same, and that version has all its records as they are. So it need not be searched. */
        REPEATED,
        UNDONE
    }

    /** The usual rank of a revision's blocks. The odd rank below it is for records that yield to that revision. */
    public static long rankOf(long revision) {
        return 2 * revision;
    }

    public boolean is(Trait trait) {
        return traits.contains(trait);
    }

    /** Whether its records can stand. */
    public boolean holds() {
        return state == State.COUNTS && !is(Trait.DELETION);
    }

    boolean isAfter(Block other) {
        return LATEST_FIRST.compare(this, other) < 0;
    }

    /** This block with another id and state. */
    public Block with(long newId, State newState) {
        return new Block(newId, revision, rank, file, traits, newState, size);
    }
}
