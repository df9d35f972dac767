package io.krillstream.ingest.formats.internal.ledger;

import io.krillstream.survey.SurveyRecord;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds the records from a watched folder that someone ashore has corrected, or taken back. */
final class ShoreCorrections {
    /** For a record that is held already, in an upload that was undone or replaced. */
    static final long TAKEN_BACK = -1;

    private record Version(Block block, SurveyRecord record) {}

    private ShoreCorrections() {}

    /**
     * For each record that must yield, by its place, the rank just below the correction, or {@link #TAKEN_BACK}.
     *
     * @param near the blocks that may hold these samples, the latest first
     */
    static Map<Integer, Long> ranks(
            Ledger ledger, List<SurveyRecord> records, List<Block> near, long revision, boolean deleting) {
        Map<Integer, List<Version>> versions = new HashMap<>();
        for (Block block : near) {
            List<SurveyRecord> earlier = ledger.records(block);
            Match.between(earlier, records, deleting || block.is(Block.Trait.DELETION)).stream()
                    .filter(Match::certain)
                    .forEach(match -> versions.computeIfAbsent(match.later(), place -> new ArrayList<>())
                            .add(new Version(block, earlier.get(match.earlier()))));
        }
        if (!deleting && !near.isEmpty()) {
            // A correction may no longer look like the record that the ship has since renamed.
            Sighting.trace(
                            ledger,
                            records,
                            block -> block.state() != Block.State.UNDONE && block.revision() != revision)
                    .forEach(old -> versions.computeIfAbsent(old.place(), place -> new ArrayList<>())
                            .add(new Version(old.block(), old.record())));
            versions.values().forEach(all -> all.sort(Comparator.comparing(Version::block, Block.LATEST_FIRST)));
        }
        Map<Integer, Long> ranks = new HashMap<>();
        versions.forEach((place, all) -> rankOf(records.get(place), all).ifPresent(rank -> ranks.put(place, rank)));
        if (deleting) {
            ranks.values().removeIf(rank -> rank == TAKEN_BACK);
        }
        return ranks;
    }

    private static Optional<Long> rankOf(SurveyRecord sent, List<Version> all) {
        Version latest = all.get(0);
        if (latest.block().state() != Block.State.COUNTS
                && !latest.block().is(Block.Trait.DELETION)
                && latest.record().equals(sent)) {
            return Optional.of(TAKEN_BACK);
        }
        List<Version> versions = all.stream()
                .filter(each -> each.block().state() != Block.State.UNDONE)
                .toList();
        return versions.stream()
                .filter(each -> each.block().state() == Block.State.COUNTS)
                .findFirst()
                .filter(standing -> !standing.block().is(Block.Trait.WATCHED)
                        && !standing.record().equals(sent))
                .filter(standing -> corrects(standing, versions, sent))
                .map(standing -> standing.block().rank() - 1);
    }

    /** A file sent by hand that only repeats the ship's record corrects nothing. Format version 2 did not say who sent what. */
    private static boolean corrects(Version standing, List<Version> versions, SurveyRecord sent) {
        List<Version> earlier = versions.stream()
                .filter(each -> standing.block().isAfter(each.block()))
                .toList();
        if (standing.block().is(Block.Trait.BY_KEY)) {
            return earlier.stream().anyMatch(each -> each.record().equals(sent));
        }
        return earlier.stream()
                .filter(each -> each.block().is(Block.Trait.WATCHED))
                .findFirst()
                .map(ships -> !ships.record().equals(standing.record()))
                .orElseGet(
                        () -> earlier.stream().anyMatch(each -> !each.record().equals(standing.record())));
    }
}
