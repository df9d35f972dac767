package io.krillstream.ingest.formats.internal.ledger;

import static java.util.Objects.requireNonNullElse;

import io.krillstream.survey.AcousticInterval;
import io.krillstream.survey.SurveyRecord;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Finds the blocks that some records must be compared with. Where a ship crosses one place again and again, many blocks
 * lie near each other. But the samples of one upload are distinct. So if its blocks with the same numbers or times have
 * all of these records, its other blocks are passed over.
 */
final class Neighbours {
    private static final int FEW = 3;

    private Neighbours() {}

    static List<Block> of(Ledger ledger, List<SurveyRecord> records, Predicate<Block> wanted) {
        List<Span> spans = Span.sought(records);
        List<Block> near = ledger.near(spans).stream().filter(wanted).toList();
        if (near.size() <= FEW) {
            return near;
        }
        Set<Block> inLine = ledger
                .near(spans.stream().filter(Span::isOfNumbersOrTimes).toList())
                .stream()
                .filter(wanted)
                .collect(Collectors.toSet());
        Set<Long> explained = new HashSet<>();
        inLine.stream().collect(Collectors.groupingBy(Block::revision)).forEach((revision, blocks) -> {
            Set<Object> held = blocks.stream()
                    .flatMap(block -> ledger.records(block).stream())
                    .map(Neighbours::stretchOf)
                    .collect(Collectors.toSet());
            if (records.stream().map(Neighbours::stretchOf).allMatch(held::contains)) {
                explained.add(revision);
            }
        });
        return near.stream()
                .filter(block -> inLine.contains(block) || !explained.contains(block.revision()))
                .toList();
    }

    private static Object stretchOf(SurveyRecord record) {
        if (record instanceof AcousticInterval interval && interval.position() != null) {
            return List.of(
                    interval.position(),
                    requireNonNullElse(interval.interval(), requireNonNullElse(interval.time(), "")));
        }
        return record;
    }
}
