package io.krillstream.ingest.formats.internal.ledger;

import io.krillstream.exchange.upload.Sample;
import io.krillstream.survey.Stratum;
import io.krillstream.survey.SurveyRecord;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * Works out which records stand, from the blocks alone. So the outcome of an undo is that of a history without the
 * revision, and the order of several undos makes no difference.
 */
public final class Standing {
    private final Ledger ledger;
    private int removed;

    public Standing(Ledger ledger) {
        this.ledger = ledger;
    }

    /**
     * Brings the blocks into line with the revisions that are undone now. Returns how many records the revision holds.
     *
     * @param revision the one that has just been undone, or brought back
     */
    public int undo(long revision, Set<Long> undone) {
        Set<Long> replaced = new HashSet<>();
        Set<Long> affected = new TreeSet<>(Set.of(revision));
        List<Ledger.Replacement> replacements = ledger.replacements().stream()
                .sorted(Comparator.comparingLong(Ledger.Replacement::later).reversed())
                .toList();
        // An undone version in the middle passes on the place that it had to the version after it.
        Set<Long> outdated = new HashSet<>();
        for (Ledger.Replacement each : replacements) {
            if (!undone.contains(each.later()) || (each.version() && outdated.contains(each.later()))) {
                replaced.add(each.earlier());
                if (each.version()) {
                    outdated.add(each.earlier());
                }
            }
            if (affected.contains(each.later())) {
                affected.add(each.earlier());
            }
        }
        List<Block> changed = new ArrayList<>();
        for (long each : affected) {
            Block.State state = undone.contains(each)
                    ? Block.State.UNDONE
                    : replaced.contains(each) ? Block.State.REPLACED : Block.State.COUNTS;
            changed.addAll(setState(each, state));
        }
        settleAround(changed);
        return ledger.ofRevision(revision).stream()
                .filter(block -> !block.is(Block.Trait.DELETION))
                .mapToInt(Block::size)
                .sum();
    }

    /** Whether any upload has had this haul or transect. */
    public boolean knows(Sample sample) {
        return !ledger.near(List.of(Span.named(sample))).isEmpty();
    }

    /** Takes out the records of an exclusion that has just come into force, under all their names. */
    public void leaveOut(Ledger.Exclusion exclusion) {
        List<Block> named = ledger.near(List.of(Span.named(exclusion.sample())));
        Set<Block> holders = new LinkedHashSet<>(named);
        Set<String> otherKeys = new HashSet<>();
        for (Block block : named.stream().filter(Block::holds).toList()) {
            List<SurveyRecord> out =
                    ledger.records(block).stream().filter(exclusion::covers).toList();
            for (Block other : ledger.near(Span.sought(out))) {
                if (other.revision() != block.revision() && block.isAfter(other) && !block.is(Block.Trait.BY_KEY)) {
                    List<SurveyRecord> earlier = ledger.records(other);
                    Match.between(earlier, out, false).stream()
                            .filter(Match::certain)
                            .map(match -> earlier.get(match.earlier()))
                            .filter(record -> !exclusion.covers(record) && !isHeldLater(other, record))
                            .forEach(record -> otherKeys.add(record.key()));
                }
            }
        }
        ledger.exclude(exclusion, otherKeys);
        settle(holders);
    }

    /** For a change that can touch any record, such as a restore. */
    public void settleAll() {
        settle(ledger.all().stream().filter(Block::holds).toList());
    }

    /** How many records this has ended. */
    int removed() {
        return removed;
    }

    /** Returns the blocks whose state this has changed. */
    List<Block> setState(long revision, Block.State state) {
        List<Block> changed = ledger.ofRevision(revision).stream()
                .filter(block -> block.state() != state)
                .map(block -> block.with(block.id(), state))
                .toList();
        if (!changed.isEmpty()) {
            ledger.setState(revision, state);
        }
        return changed;
    }

    /** Settles some blocks, and those whose records they may have hidden or may now hide. */
    void settleAround(List<Block> changed) {
        Set<Block> all = new LinkedHashSet<>(changed);
        for (Block block : changed) {
            ledger.near(Span.sought(ledger.records(block))).stream()
                    .filter(Block::holds)
                    .forEach(all::add);
        }
        settle(all);
    }

    /** Strata go first, since their polygons place other records. */
    void settle(Collection<Block> blocks) {
        if (blocks.isEmpty() || ledger.isWithdrawn()) {
            return;
        }
        Set<Block> rest = new LinkedHashSet<>(blocks);
        List<Stratum> before = ledger.strata();
        ledger.near(List.of(Span.ofStrata())).stream().filter(rest::remove).forEach(this::settle);
        if (!before.equals(ledger.strata())) {
            rest.addAll(located());
        }
        rest.forEach(this::settle);
    }

    List<Block> located() {
        return ledger.all().stream()
                .filter(block -> block.holds() && block.is(Block.Trait.LOCATED))
                .toList();
    }

    /** The places of a block's records that a later block deletes, or holds under the same key. */
    BitSet outdatedIn(Block block) {
        List<SurveyRecord> records = ledger.records(block);
        BitSet outdated = new BitSet();
        for (Block other : ledger.near(Span.sought(records))) {
            if (other.state() == Block.State.COUNTS
                    && other.isAfter(block)
                    && (other.is(Block.Trait.DELETION)
                            || (other.is(Block.Trait.WATCHED) && other.file().equals(block.file())))) {
                Match.between(records, ledger.records(other), true).forEach(match -> outdated.set(match.earlier()));
            }
        }
        return outdated;
    }

    /** Makes a block's records stand, but for those left out or in no polygon. Returns how many do. */
    int show(Block block, List<SurveyRecord> records, List<String> hiddenKeys) {
        List<Ledger.Exclusion> exclusions = ledger.exclusions();
        List<Stratum> strata = block.is(Block.Trait.LOCATED) ? ledger.strata() : List.of();
        List<SurveyRecord> shown = new ArrayList<>();
        List<String> hidden = new ArrayList<>(hiddenKeys);
        for (SurveyRecord held : records) {
            SurveyRecord record = block.is(Block.Trait.LOCATED) ? Polygons.place(held, strata) : held;
            if (record == null || exclusions.stream().anyMatch(exclusion -> exclusion.covers(record))) {
                hidden.add(held.key());
            } else {
                shown.add(record);
            }
        }
        removed += ledger.remove(hidden);
        ledger.put(shown);
        return shown.size();
    }

    /** The block of highest rank that holds a key decides it. A key that none holds is ended by any block that had it. */
    private void settle(Block block) {
        List<SurveyRecord> records = ledger.records(block);
        BitSet decidedElsewhere = new BitSet();
        BitSet superseded = new BitSet();
        if (!block.holds()) {
            superseded.set(0, records.size());
        }
        for (Block other : ledger.near(Span.sought(records)).stream()
                .sorted(Block.LATEST_FIRST)
                .toList()) {
            // A renaming outlasts its file's later versions, which may no longer look like the first.
            boolean renames = other.state() == Block.State.REPLACED && other.is(Block.Trait.RENAMES);
            boolean matters = block.holds()
                    ? other.isAfter(block)
                            && other.revision() != block.revision()
                            && (other.state() == Block.State.COUNTS || renames)
                    : other.holds();
            if (!matters || decidedElsewhere.cardinality() == records.size()) {
                continue;
            }
            List<SurveyRecord> others = ledger.records(other);
            boolean byKey = !block.holds() || other.is(Block.Trait.BY_KEY) || other.is(Block.Trait.DELETION);
            for (Match match : Match.between(records, others, byKey)) {
                boolean sameKey = records.get(match.earlier())
                        .key()
                        .equals(others.get(match.later()).key());
                if (sameKey && other.holds()) {
                    decidedElsewhere.set(match.earlier());
                } else if (match.certain() && !(sameKey && renames)) {
                    superseded.set(match.earlier());
                }
            }
        }
        List<SurveyRecord> standing = new ArrayList<>();
        List<String> ended = new ArrayList<>();
        for (int i = decidedElsewhere.nextClearBit(0); i < records.size(); i = decidedElsewhere.nextClearBit(i + 1)) {
            if (superseded.get(i)) {
                ended.add(records.get(i).key());
            } else {
                standing.add(records.get(i));
            }
        }
        show(block, standing, ended);
    }

    /** Whether a record's name has since passed to a record of a later block. */
    private boolean isHeldLater(Block block, SurveyRecord record) {
        return ledger.near(Span.sought(List.of(record))).stream()
                .filter(other -> other.holds() && other.isAfter(block))
                .flatMap(other -> ledger.records(other).stream())
                .anyMatch(other -> other.key().equals(record.key()));
    }
}
