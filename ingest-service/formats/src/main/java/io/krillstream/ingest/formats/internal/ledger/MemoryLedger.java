package io.krillstream.ingest.formats.internal.ledger;

import io.krillstream.survey.Stratum;
import io.krillstream.survey.SurveyRecord;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A ledger for files that a command reads by itself. */
public class MemoryLedger implements Ledger {
    private record Entry(Span span, int block) {}

    private final List<Block> blocks = new ArrayList<>();
    private final List<List<SurveyRecord>> contents = new ArrayList<>();
    private final Map<String, List<Entry>> byLabel = new HashMap<>();
    private final List<Replacement> replacements = new ArrayList<>();
    private final List<Exclusion> exclusions = new ArrayList<>();
    private final Map<String, SurveyRecord> standing = new HashMap<>();
    private final Map<String, Stratum> strata = new TreeMap<>();
    private final List<String> replaced = new ArrayList<>();

    /** The keys of the records that have changed or ended since the last call. */
    List<String> takeReplaced() {
        List<String> keys = List.copyOf(replaced);
        replaced.clear();
        return keys;
    }

    public Collection<SurveyRecord> standing() {
        return standing.values();
    }

    @Override
    public List<Block> near(Collection<Span> spans) {
        return spans.stream()
                .flatMap(span -> byLabel.getOrDefault(span.label(), List.of()).stream()
                        .filter(entry -> entry.span().overlaps(span)))
                .map(Entry::block)
                .distinct()
                .map(blocks::get)
                .toList();
    }

    @Override
    public List<Block> all() {
        return List.copyOf(blocks);
    }

    @Override
    public List<Block> ofRevision(long revision) {
        return blocks.stream().filter(block -> block.revision() == revision).toList();
    }

    @Override
    public List<Block> ofFile(String file) {
        return blocks.stream().filter(block -> block.file().equals(file)).toList();
    }

    @Override
    public List<SurveyRecord> records(Block block) {
        return contents.get((int) block.id());
    }

    @Override
    public Block add(Block block, List<SurveyRecord> records) {
        int id = blocks.size();
        blocks.add(block.with(id, block.state()));
        contents.add(records);
        Span.of(records)
                .forEach(span -> byLabel.computeIfAbsent(span.label(), label -> new ArrayList<>())
                        .add(new Entry(span, id)));
        return blocks.get(id);
    }

    @Override
    public void setState(long revision, Block.State state) {
        blocks.replaceAll(block -> block.revision() == revision ? block.with(block.id(), state) : block);
    }

    @Override
    public void forget(long revision) {
        // They are the last that were added.
        blocks.removeIf(block -> block.revision() == revision);
        contents.subList(blocks.size(), contents.size()).clear();
        byLabel.values().forEach(entries -> entries.removeIf(entry -> entry.block() >= blocks.size()));
    }

    @Override
    public List<Replacement> replacements() {
        return replacements;
    }

    @Override
    public void add(Replacement replacement) {
        replacements.add(replacement);
    }

    @Override
    public List<Stratum> strata() {
        return List.copyOf(strata.values());
    }

    @Override
    public void put(List<SurveyRecord> records) {
        for (SurveyRecord record : records) {
            SurveyRecord old = standing.put(record.key(), record);
            if (old != null && !old.equals(record)) {
                replaced.add(record.key());
            }
            if (record instanceof Stratum stratum) {
                strata.put(record.key(), stratum);
            }
        }
    }

    @Override
    public int remove(List<String> keys) {
        keys.forEach(strata::remove);
        List<String> ended =
                keys.stream().filter(key -> standing.remove(key) != null).toList();
        replaced.addAll(ended);
        return ended.size();
    }

    @Override
    public List<Exclusion> exclusions() {
        return exclusions;
    }

    @Override
    public void add(Exclusion exclusion, List<Exclusion.Naming> namings) {
        // The exclusion itself holds them.
    }

    @Override
    public boolean isWithdrawn() {
        return false;
    }
}
