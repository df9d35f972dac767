package io.krillstream.ingest.formats.internal.ledger;

import io.krillstream.exchange.upload.Sample;
import io.krillstream.survey.Stratum;
import io.krillstream.survey.SurveyRecord;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Works out which records stand, from the blocks alone. So the outcome of an undo is that of a history without the
 * revision, and the order of several undos makes no difference.
 */
public final class Standing {
    private final Ledger ledger;
    private int removed;

    /** Its records, and those of its rank, need not be traced to later ones. Null if that has not been looked up. */
    private @Nullable Block latestHolding;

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
        // Its sample may have been renamed while the exclusion was undone.
        ledger.exclusions().stream()
                .filter(exclusion -> exclusion.revision() == revision)
                .forEach(this::leaveOut);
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
    public void leaveOut(Exclusion exclusion) {
        Set<Block> holders = new LinkedHashSet<>(ledger.near(List.of(Span.named(exclusion.sample()))));
        for (Block block :
                holders.stream().sorted(Block.LATEST_FIRST.reversed()).toList()) {
            List<SurveyRecord> covered = ledger.records(block).stream()
                    .filter(record -> exclusion.covers(record, block.revision()))
                    .toList();
            // The name means the samples that had it last, and not any that a mistake once gave it to.
            List<SurveyRecord> named = lastUnderTheirKeys(block, covered);
            if (!covered.isEmpty()
                    && named.isEmpty()
                    && block.state() == Block.State.UNDONE
                    && exclusion.sample().haul() != null) {
                exclusion.exempt(ledger, block);
            }
            Map<Block, List<SurveyRecord>> renamed = Sighting.trace(ledger, named, any -> true).stream()
                    .filter(other ->
                            !exclusion.covers(other.record(), other.block().revision()))
                    .collect(Collectors.groupingBy(
                            Sighting::block, Collectors.mapping(Sighting::record, Collectors.toList())));
            renamed.forEach((other, records) -> exclusion.extendTo(ledger, other, lastUnderTheirKeys(other, records)));
            holders.addAll(renamed.keySet());
        }
        settle(holders.stream().filter(Block::holds).toList(), ledger.strata());
    }

    /** For a change that can touch any record, such as a restore. */
    public void settleAll() {
        settle(holding(), ledger.strata());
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
        if (changed.isEmpty() || ledger.isWithdrawn()) {
            return;
        }
        List<Stratum> strataBefore = ledger.strata();
        Set<Block> all = new LinkedHashSet<>();
        Set<Long> revisions = changed.stream().map(Block::revision).collect(Collectors.toSet());
        boolean othersHold = holding().stream().anyMatch(block -> !revisions.contains(block.revision()));
        for (Block block : changed) {
            if (othersHold) {
                all.addAll(holdersAround(block));
            }
            if (block.holds()) {
                all.add(block);
            } else {
                // It can only end records, so it need not wait for the strata, and is still in memory.
                settle(block);
            }
        }
        settle(all, strataBefore);
    }

    private List<Block> holdersAround(Block block) {
        List<SurveyRecord> records = ledger.records(block);
        List<Block> near = Neighbours.of(ledger, records, other -> other.revision() != block.revision());
        List<Sighting> traced = near.isEmpty() ? List.of() : Sighting.traceBeyond(block.revision(), ledger, records);
        return Stream.concat(near.stream(), traced.stream().map(Sighting::block))
                .filter(Block::holds)
                .toList();
    }

    private List<Block> holding() {
        return ledger.all().stream().filter(Block::holds).toList();
    }

    /** Strata go first, since their polygons place other records. */
    void settle(Collection<Block> blocks, List<Stratum> strataBefore) {
        if (ledger.isWithdrawn()) {
            return;
        }
        Set<Block> rest = new LinkedHashSet<>(blocks);
        latestHolding = blocks.isEmpty()
                ? null
                : holding().stream().min(Block.LATEST_FIRST).orElse(null);
        ledger.near(rest.isEmpty() ? List.of() : List.of(Span.ofStrata())).stream()
                .filter(rest::remove)
                .forEach(this::settle);
        if (!strataBefore.equals(ledger.strata())) {
            rest.addAll(located());
        }
        rest.forEach(this::settle);
    }

    private List<Block> located() {
        return holding().stream().filter(block -> block.is(Block.Trait.LOCATED)).toList();
    }

    /** The places of a block's records that a later block deletes, or holds under the same key. */
    BitSet outdatedIn(Block block) {
        List<SurveyRecord> records = ledger.records(block);
        BitSet outdated = new BitSet();
        for (Block other : Neighbours.of(ledger, records, each -> each.isAfter(block))) {
            if (other.state() == Block.State.COUNTS
                    && (other.is(Block.Trait.DELETION)
                            || (other.is(Block.Trait.WATCHED) && other.file().equals(block.file())))) {
                Match.between(records, ledger.records(other), true).forEach(match -> outdated.set(match.earlier()));
            }
        }
        return outdated;
    }

    /** Makes a block's records stand, but for those left out or in no polygon. Returns how many do. */
    int show(Block block, List<SurveyRecord> records, List<String> hiddenKeys) {
        List<Exclusion> exclusions = ledger.exclusions();
        List<Stratum> strata = block.is(Block.Trait.LOCATED) ? ledger.strata() : List.of();
        List<SurveyRecord> shown = new ArrayList<>();
        List<String> hidden = new ArrayList<>(hiddenKeys);
        for (SurveyRecord held : records) {
            SurveyRecord record = block.is(Block.Trait.LOCATED) ? Polygons.place(held, strata) : held;
            if (record == null
                    || exclusions.stream().anyMatch(exclusion -> exclusion.covers(record, block.revision()))) {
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
        Predicate<Block> isLater = other -> other.isAfter(block);
        List<Block> near = Neighbours.of(ledger, records, other -> other.revision() != block.revision());
        for (Block other : near) {
            if (block.holds() ? other.state() == Block.State.COUNTS && isLater.test(other) : other.holds()) {
                List<SurveyRecord> others = ledger.records(other);
                boolean byKey = !block.holds() || other.is(Block.Trait.BY_KEY) || other.is(Block.Trait.DELETION);
                for (Match match : Match.between(records, others, byKey)) {
                    boolean sameKey = records.get(match.earlier())
                            .key()
                            .equals(others.get(match.later()).key());
                    if (sameKey && other.holds()) {
                        decidedElsewhere.set(match.earlier());
                    } else if (match.certain()) {
                        superseded.set(match.earlier());
                    }
                }
            }
        }
        boolean mayHaveSuccessors = latestHolding == null || latestHolding.isAfter(block);
        if (block.holds() && mayHaveSuccessors && !near.isEmpty() && decidedElsewhere.cardinality() < records.size()) {
            Sighting.traceBeyond(block.revision(), ledger, records).stream()
                    .filter(sighting -> sighting.block().holds() && isLater.test(sighting.block()))
                    .forEach(sighting -> superseded.set(sighting.place()));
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

    /** Those of a block's records whose keys have not since passed to other samples. */
    private List<SurveyRecord> lastUnderTheirKeys(Block block, List<SurveyRecord> records) {
        Map<String, SurveyRecord> latest = new HashMap<>();
        Neighbours.of(ledger, records, other -> other.holds() && (other.isAfter(block) || !block.holds())).stream()
                .sorted(Block.LATEST_FIRST)
                .flatMap(other -> ledger.records(other).stream())
                .forEach(record -> latest.putIfAbsent(record.key(), record));
        return records.stream()
                .filter(record -> Sighting.areAlike(record, latest.getOrDefault(record.key(), record)))
                .toList();
    }
}
