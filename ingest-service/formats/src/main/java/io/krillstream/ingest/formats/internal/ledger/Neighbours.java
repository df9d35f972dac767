package io.krillstream.ingest.formats.internal.ledger;

import static java.util.Objects.requireNonNullElse;

import io.krillstream.survey.AcousticInterval;
import io.krillstream.survey.SurveyRecord;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Finds the blocks that some records must be compared with. Where a ship crosses one place again and again, many blocks
 * lie near each other. But the samples of one upload are distinct. So if its blocks with the same numbers or times have
 * all of these records, its other blocks are passed over.
 */
final class Neighbours {
    private Neighbours() {}

    static List<Block> of(Ledger ledger, List<SurveyRecord> records, Predicate<Block> wanted) {
        List<Span> spans = Span.sought(records);
        List<Block> near = ledger.near(spans).stream().filter(wanted).toList();
        if (near.size() < 2 || !records.stream().allMatch(AcousticInterval.class::isInstance)) {
            return near;
        }
        Set<Object> stretches = records.stream().map(Neighbours::stretchOf).collect(Collectors.toSet());
        Set<String> keys = records.stream().map(SurveyRecord::key).collect(Collectors.toSet());
        Set<Block> sharing = new HashSet<>();
        Map<Long, Set<Object>> sharedByRevision = new HashMap<>();
        for (Block block :
                ledger.near(spans.stream().filter(Span::isOfNumbersOrTimes).toList())) {
            for (SurveyRecord held : wanted.test(block) ? ledger.records(block) : List.<SurveyRecord>of()) {
                Object stretch = stretchOf(held);
                if (stretches.contains(stretch)) {
                    sharedByRevision
                            .computeIfAbsent(block.revision(), revision -> new HashSet<>())
                            .add(stretch);
                    sharing.add(block);
                } else if (keys.contains(held.key())) {
                    sharing.add(block);
                }
            }
        }
        return near.stream()
                .filter(block -> sharing.contains(block)
                        || sharedByRevision
                                        .getOrDefault(block.revision(), Set.of())
                                        .size()
                                < stretches.size())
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
