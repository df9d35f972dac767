package io.krillstream.ingest.formats.internal.ledger;

import static java.util.Objects.requireNonNullElse;

import io.krillstream.exchange.upload.Sample;
import io.krillstream.ingest.formats.internal.warnings.FileWarning;
import io.krillstream.survey.AcousticInterval;
import io.krillstream.survey.AcousticIntervalBuilder;
import io.krillstream.survey.Haul;
import io.krillstream.survey.HaulBuilder;
import io.krillstream.survey.Names;
import io.krillstream.survey.SurveyRecord;
import io.krillstream.survey.internal.Words;
import io.krillstream.survey.result.Warning;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Keeps apart the samples of two strata that each number theirs from 1. A haul or transect whose name is taken by
 * another sample, in another stratum, gets its own stratum before its name. One that has only moved keeps its name.
 */
final class OwnNumbering {
    private final Ledger ledger;
    private final Map<Sample, Boolean> renaming = new HashMap<>();
    private final Set<String> newNames = new LinkedHashSet<>();
    private final Set<String> moves = new LinkedHashSet<>();

    OwnNumbering(Ledger ledger) {
        this.ledger = ledger;
    }

    /** @param held the records of earlier blocks that may have these names, the latest first */
    List<SurveyRecord> apply(List<SurveyRecord> records, List<SurveyRecord> held) {
        Map<String, SurveyRecord> byName = new HashMap<>();
        held.forEach(record -> byName.putIfAbsent(nameOf(record), record));
        // Hauls are judged together by stratum, and intervals by transect, since one empty sample tells nothing.
        Map<Object, Integer> votesToRename = new HashMap<>();
        Map<Sample, Object> clashes = new LinkedHashMap<>();
        for (SurveyRecord record : byName.isEmpty() ? List.<SurveyRecord>of() : records) {
            Sample sample = sampleOf(record);
            SurveyRecord other = byName.get(nameOf(record));
            if (sample != null && other != null && !sample.equals(sampleOf(other))) {
                Object jury = record instanceof Haul haul ? haul.stratum() : sample;
                int vote = difference(record, other);
                votesToRename.merge(jury, vote, Integer::sum);
                if (vote >= 0 || record instanceof AcousticInterval) {
                    clashes.put(sample, jury);
                } else {
                    moves.add(sample.inWords());
                }
            }
        }
        findEarlierRenamings(records);
        clashes.forEach((sample, jury) -> {
            boolean rename = renaming.merge(sample, votesToRename.getOrDefault(jury, 0) > 0, Boolean::logicalOr);
            (rename ? newNames : moves).add(rename ? qualified(sample).inWords() : sample.inWords());
        });
        return renaming.containsValue(true)
                ? records.stream().map(this::renamed).toList()
                : records;
    }

    Stream<Warning> warnings() {
        return Stream.concat(
                Stream.of(newNames)
                        .filter(names -> !names.isEmpty())
                        .map(names -> FileWarning.OWN_NUMBERING.warning(
                                "another stratum has other samples with the same names, so these are kept as "
                                        + Words.some(List.copyOf(names)))),
                Stream.of(moves)
                        .filter(names -> !names.isEmpty())
                        .map(names -> FileWarning.STRATUM_CHANGED.warning(
                                "these were in another stratum, and have moved: " + Words.some(List.copyOf(names)))));
    }

    /** The key that a record had in its file. */
    static String keyAsSent(SurveyRecord record) {
        Sample sample = sampleOf(record);
        String prefix = sample == null ? "" : sample.stratum() + " ";
        String name = sample == null ? "" : requireNonNullElse(sample.haul(), sample.transect());
        return sample != null && name.startsWith(prefix)
                ? named(record, name.substring(prefix.length())).key()
                : record.key();
    }

    /** A sample that was renamed once keeps that name, in every later file. */
    private void findEarlierRenamings(List<SurveyRecord> records) {
        List<Sample> unknown = records.stream()
                .map(OwnNumbering::sampleOf)
                .filter(sample -> sample != null && !renaming.containsKey(sample))
                .distinct()
                .toList();
        Set<Sample> held = ledger
                .near(unknown.stream()
                        .map(sample -> Span.named(qualified(sample)))
                        .toList())
                .stream()
                .filter(Block::holds)
                .flatMap(block -> ledger.records(block).stream())
                .map(OwnNumbering::sampleOf)
                .filter(Objects::nonNull)
                .collect(Collectors.toSet());
        unknown.forEach(sample -> renaming.put(sample, held.contains(qualified(sample))));
    }

    private SurveyRecord renamed(SurveyRecord record) {
        Sample sample = sampleOf(record);
        if (sample == null || !renaming.getOrDefault(sample, false)) {
            return record;
        }
        return named(record, sample.stratum() + " " + requireNonNullElse(sample.haul(), sample.transect()));
    }

    /** 1 if two records with one name are different samples, -1 if they are the same, and 0 if nothing tells. */
    private static int difference(SurveyRecord record, SurveyRecord other) {
        if (record instanceof Haul haul && other instanceof Haul old) {
            if (SameHauls.haveLikeCatches(haul, old)
                    || (haul.position() != null && haul.position().equals(old.position()))) {
                return -1;
            }
            boolean untelling = SameHauls.isEmpty(haul)
                    && SameHauls.isEmpty(old)
                    && Objects.equals(haul.date(), old.date())
                    && Objects.equals(haul.volumeM3(), old.volumeM3())
                    && Objects.equals(haul.position(), old.position());
            return untelling ? 0 : 1;
        }
        AcousticInterval interval = (AcousticInterval) record;
        AcousticInterval old = (AcousticInterval) other;
        boolean sameValue = SameIntervals.value(interval) == SameIntervals.value(old);
        boolean timed = interval.time() != null && old.time() != null;
        if (timed && !Objects.equals(interval.time(), old.time())) {
            // Their keys differ, so neither takes the other's place.
            return 0;
        }
        if (interval.position() != null && old.position() != null) {
            return interval.position().equals(old.position()) || (timed && sameValue) ? -1 : 1;
        }
        return timed || (sameValue && SameIntervals.value(old) > 0) ? -1 : sameValue ? 0 : 1;
    }

    /** The key, but for the time of a numbered interval. */
    private static String nameOf(SurveyRecord record) {
        return record instanceof AcousticInterval interval && interval.interval() != null
                ? Names.key(
                        interval.leg(), interval.transect(), interval.interval().toString())
                : record.key();
    }

    private static @Nullable Sample sampleOf(SurveyRecord record) {
        if (record instanceof Haul haul) {
            return new Sample(haul.leg(), haul.haul(), null, haul.stratum());
        }
        return record instanceof AcousticInterval interval
                ? new Sample(interval.leg(), null, interval.transect(), interval.stratum())
                : null;
    }

    private static Sample qualified(Sample sample) {
        String prefix = sample.stratum() + " ";
        return sample.haul() == null
                ? new Sample(sample.leg(), null, prefix + sample.transect(), sample.stratum())
                : new Sample(sample.leg(), prefix + sample.haul(), null, sample.stratum());
    }

    private static SurveyRecord named(SurveyRecord record, String name) {
        return record instanceof Haul haul
                ? HaulBuilder.builder(haul).haul(name).build()
                : AcousticIntervalBuilder.builder((AcousticInterval) record)
                        .transect(name)
                        .build();
    }
}
