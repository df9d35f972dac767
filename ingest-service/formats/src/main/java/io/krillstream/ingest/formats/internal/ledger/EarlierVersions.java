package io.krillstream.ingest.formats.internal.ledger;

import io.krillstream.exchange.upload.NewVersion;
import io.krillstream.exchange.upload.Sample;
import io.krillstream.survey.SurveyRecord;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/** Notes what an upload repeats of earlier ones, and so finds those that it is a new version of. */
final class EarlierVersions {
    /** An earlier upload, or all the batches of a watched file. */
    private record Source(String file, long revision) {
        Source(Block block) {
            this(block.file(), block.is(Block.Trait.WATCHED) ? 0 : block.revision());
        }
    }

    /** By place in an earlier block. */
    private record Seen(BitSet resembled, BitSet repeated, BitSet identical) {}

    /**
     * An upload of which most is repeated.
     *
     * @param whole whether all of it is
     * @param unchanged whether all of it is, with no correction
     * @param lacking how many of its records are not, and would otherwise go on counting
     */
    record Earlier(
            List<Block> blocks, int size, boolean whole, boolean unchanged, int lacking, List<String> examples) {}

    private final Ledger ledger;
    private final Map<Block, Seen> seen = new HashMap<>();

    EarlierVersions(Ledger ledger) {
        this.ledger = ledger;
    }

    void note(Block earlier, Match match, boolean identical) {
        Seen places = seen.computeIfAbsent(earlier, block -> new Seen(new BitSet(), new BitSet(), new BitSet()));
        places.resembled().set(match.earlier());
        if (match.certain()) {
            places.repeated().set(match.earlier());
        }
        if (identical) {
            places.identical().set(match.earlier());
        }
    }

    /** Whether the latest upload to hold any of these records had this name, and just these records. */
    boolean isRepeat(String file, int size) {
        List<Block> latest = seen.keySet().stream()
                .min(Block.LATEST_FIRST)
                .map(block -> ledger.ofRevision(block.revision()))
                .orElse(List.of());
        // An upload of format version 2 replaced records only by key, so the same file again can mend what it left.
        return !latest.isEmpty()
                && !latest.get(0).is(Block.Trait.BY_KEY)
                && latest.get(0).file().equals(file)
                && sizeOf(latest) == size
                && count(latest, Seen::identical) == size;
    }

    List<Earlier> find(long ownRevision) {
        List<Earlier> found = new ArrayList<>();
        for (Source source : seen.keySet().stream()
                .sorted(Block.LATEST_FIRST)
                .map(Source::new)
                .distinct()
                .toList()) {
            List<Block> blocks = (source.revision() == 0
                            ? ledger.ofFile(source.file())
                            : ledger.ofRevision(source.revision()))
                    .stream()
                            .filter(block -> block.holds()
                                    && block.revision() != ownRevision
                                    && new Source(block).equals(source))
                            .toList();
            if (2 * count(blocks, Seen::resembled) > sizeOf(blocks)) {
                found.add(compare(blocks));
            }
        }
        return found;
    }

    private Earlier compare(List<Block> blocks) {
        int lacking = 0;
        List<String> examples = new ArrayList<>();
        List<Exclusion> exclusions = ledger.exclusions();
        for (Block block : blocks.stream()
                .filter(each -> count(List.of(each), Seen::repeated) < each.size())
                .toList()) {
            BitSet accountedFor = new Standing(ledger).outdatedIn(block);
            Optional.ofNullable(seen.get(block)).map(Seen::repeated).ifPresent(accountedFor::or);
            List<SurveyRecord> records = ledger.records(block);
            for (int i = accountedFor.nextClearBit(0); i < records.size(); i = accountedFor.nextClearBit(i + 1)) {
                SurveyRecord record = records.get(i);
                if (exclusions.stream().noneMatch(exclusion -> exclusion.covers(record, block.revision()))
                        && lacking++ < NewVersion.LISTED) {
                    examples.add(Sample.describe(record));
                }
            }
        }
        return new Earlier(
                blocks,
                sizeOf(blocks),
                count(blocks, Seen::repeated) == sizeOf(blocks),
                count(blocks, Seen::identical) == sizeOf(blocks),
                lacking,
                examples);
    }

    private int count(List<Block> blocks, Function<Seen, BitSet> places) {
        return blocks.stream()
                .map(seen::get)
                .filter(Objects::nonNull)
                .map(places)
                .mapToInt(BitSet::cardinality)
                .sum();
    }

    private static int sizeOf(List<Block> blocks) {
        return blocks.stream().mapToInt(Block::size).sum();
    }
}
