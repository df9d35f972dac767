package io.krillstream.ingest.formats.internal.ledger;

import io.krillstream.exchange.upload.Sample;
import io.krillstream.survey.AcousticInterval;
import io.krillstream.survey.SurveyRecord;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A haul or transect that stays out. It follows the sample through later files, and does not stay with a name that passes to another. */
public final class Exclusion {
    /**
     * From one revision's files on, a name is the sample's, or is not.
     *
     * @param name the key of one record, or the start of the keys of a transect
     */
    public record Naming(String name, long since, boolean leftOut) {}

    private final long revision;
    private final Sample sample;
    private final Map<String, NavigableMap<Long, Boolean>> byName = new HashMap<>();

    public Exclusion(long revision, Sample sample, List<Naming> namings) {
        this.revision = revision;
        this.sample = sample;
        namings.forEach(this::learn);
    }

    public long revision() {
        return revision;
    }

    public Sample sample() {
        return sample;
    }

    /** Whether a record is left out, as one revision sent it. */
    boolean covers(SurveyRecord record, long sentIn) {
        if (byName.isEmpty()) {
            return sample.covers(record);
        }
        return Stream.of(record.key(), nameOf(record))
                .map(name -> byName.getOrDefault(name, Collections.emptyNavigableMap())
                        .floorEntry(sentIn))
                .filter(Objects::nonNull)
                .max(Map.Entry.comparingByKey())
                .map(Map.Entry::getValue)
                .orElseGet(() -> sample.covers(record));
    }

    /** Gives each of a revision's records the standing that its latest earlier version had. */
    void follow(Ledger ledger, List<SurveyRecord> records, long sentIn, List<Sighting> earlier) {
        Map<Integer, Boolean> inherited = new HashMap<>();
        earlier.stream()
                .sorted(Comparator.comparing(Sighting::block, Block.LATEST_FIRST))
                .forEach(old -> inherited.putIfAbsent(
                        old.place(), covers(old.record(), old.block().revision())));
        List<Naming> namings = new ArrayList<>();
        inherited.keySet().stream()
                .collect(Collectors.groupingBy(place -> nameOf(records.get(place))))
                .forEach((name, places) -> {
                    boolean allAlike =
                            places.stream().map(inherited::get).distinct().count() == 1;
                    for (int place : places) {
                        boolean leftOut = inherited.getOrDefault(place, false);
                        if (leftOut != covers(records.get(place), sentIn)) {
                            namings.add(learn(new Naming(
                                    allAlike ? name : records.get(place).key(), sentIn, leftOut)));
                        }
                    }
                });
        ledger.add(this, namings);
    }

    /** Takes in other versions of the sample, which revisions had sent before it was left out. */
    void extendTo(Ledger ledger, Block block, List<SurveyRecord> records) {
        List<Naming> namings = records.stream()
                .filter(record -> !covers(record, block.revision()))
                .map(record -> new Naming(record.key(), block.revision(), true))
                .toList();
        namings.forEach(this::learn);
        ledger.add(this, namings);
    }

    /** Notes that an undone upload had given the name to another sample, in that revision alone. */
    void exempt(Ledger ledger, Block block) {
        List<Naming> namings = List.of(
                learn(new Naming(sample.keyPrefix(), block.revision(), false)),
                learn(new Naming(sample.keyPrefix(), block.revision() + 1, true)));
        ledger.add(this, namings);
    }

    private Naming learn(Naming naming) {
        byName.computeIfAbsent(naming.name(), name -> new TreeMap<>()).put(naming.since(), naming.leftOut());
        return naming;
    }

    private static String nameOf(SurveyRecord record) {
        return record instanceof AcousticInterval interval
                ? new Sample(interval.leg(), null, interval.transect(), null).keyPrefix()
                : record.key();
    }
}
