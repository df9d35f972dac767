package io.krillstream.ingest.formats.internal.ledger;

import io.krillstream.survey.Stratum;
import io.krillstream.survey.SurveyRecord;
import java.util.Collection;
import java.util.List;

/** Where one survey's blocks, exclusions and standing records are kept. */
public interface Ledger {
    /**
     * An upload that a later one has taken the place of.
     *
     * @param version whether the later is a version of the same file, and not only a larger file that contains it
     */
    record Replacement(long earlier, long later, boolean version) {}

    /** The blocks that have a span which overlaps one of these. */
    List<Block> near(Collection<Span> spans);

    List<Block> all();

    List<Block> ofRevision(long revision);

    /** The blocks of every upload with this file name. */
    List<Block> ofFile(String file);

    List<SurveyRecord> records(Block block);

    /** Keeps a block under {@link Span#of} its records, and returns it with its id. */
    Block add(Block block, List<SurveyRecord> records);

    void setState(long revision, Block.State state);

    /** Drops the blocks of a revision that is not going to be made. */
    void forget(long revision);

    List<Replacement> replacements();

    void add(Replacement replacement);

    /** Those that are in force. */
    List<Exclusion> exclusions();

    /** Keeps what an exclusion has learnt of its sample's names. */
    void add(Exclusion exclusion, List<Exclusion.Naming> namings);

    /** While it is, no record stands. */
    boolean isWithdrawn();

    /** The strata that stand, or did when the survey was withdrawn. */
    List<Stratum> strata();

    /** Makes records stand, each in place of any other with its key. */
    void put(List<SurveyRecord> records);

    /** Ends the records that stand under these keys, and returns how many there were. */
    int remove(List<String> keys);
}
