package io.krillstream.ingest.formats.internal.ledger;

import static io.krillstream.ingest.formats.internal.text.Namesakes.sampleOf;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.krillstream.exchange.upload.Sample;
import io.krillstream.ingest.formats.internal.text.Namesakes;
import io.krillstream.ingest.formats.internal.warnings.FileWarning;
import io.krillstream.survey.AcousticInterval;
import io.krillstream.survey.Haul;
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

/**
 * Keeps apart the samples of two strata that each number theirs from 1. A haul or transect whose name is taken by
 * another sample, in another stratum, gets its own stratum before its name. One that has only moved keeps its name.
 */
final class OwnNumbering {
    private static final int MIN_HAULS_OF_A_NUMBERING = 3;

    private final Ledger ledger;
    private final Map<Sample, Boolean> renaming = new HashMap<>();
    private final Map<String, Integer> votesByStratum = new HashMap<>();
    private final Set<String> newNames = new LinkedHashSet<>();
    private final Set<String> moves = new LinkedHashSet<>();

    OwnNumbering(Ledger ledger) {
        this.ledger = ledger;
    }

    /** @param held the records of earlier blocks that may have these names, the latest first */
    List<SurveyRecord> apply(List<SurveyRecord> records, List<SurveyRecord> held) {
        Map<String, SurveyRecord> byName = new HashMap<>();
        held.forEach(record -> byName.putIfAbsent(nameOf(record), record));
        Map<Sample, Integer> votesToRename = new LinkedHashMap<>();
        for (SurveyRecord record : byName.isEmpty() ? List.<SurveyRecord>of() : records) {
            Sample sample = sampleOf(record);
            SurveyRecord other = byName.get(nameOf(record));
            if (sample != null && other != null && !sample.equals(sampleOf(other)) && !areAtOtherTimes(record, other)) {
                int vote = vote(record, other, records.size() == 1);
                votesToRename.merge(sample, vote, Integer::sum);
                votesByStratum.merge(requireNonNull(sample.stratum()), vote, Integer::sum);
            }
        }
        findEarlierRenamings(records);
        votesToRename.forEach((sample, own) -> {
            // An empty haul or transect tells nothing, and goes with the rest of its stratum.
            boolean withTheRest = own >= 0 && votesByStratum.getOrDefault(sample.stratum(), 0) > 0;
            boolean rename =
                    renaming.merge(sample, withTheRest || (own > 0 && sample.haul() == null), Boolean::logicalOr);
            (rename ? newNames : moves).add(rename ? Namesakes.qualified(sample).inWords() : sample.inWords());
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
                ? Namesakes.named(record, name.substring(prefix.length())).key()
                : record.key();
    }

    /** A sample that was renamed once keeps that name, in every later file. */
    private void findEarlierRenamings(List<SurveyRecord> records) {
        List<Sample> unknown = records.stream()
                .map(Namesakes::sampleOf)
                .filter(sample -> sample != null && !renaming.containsKey(sample))
                .distinct()
                .toList();
        Set<Sample> held =
                ledger
                        .near(unknown.stream()
                                .map(sample -> Span.named(Namesakes.qualified(sample)))
                                .toList())
                        .stream()
                        .filter(Block::holds)
                        .flatMap(block -> ledger.records(block).stream())
                        .map(Namesakes::sampleOf)
                        .filter(Objects::nonNull)
                        .collect(Collectors.toSet());
        unknown.forEach(sample -> renaming.put(sample, held.contains(Namesakes.qualified(sample))));
    }

    private SurveyRecord renamed(SurveyRecord record) {
        Sample sample = sampleOf(record);
        if (sample == null || !renaming.getOrDefault(sample, false)) {
            return record;
        }
        return Namesakes.afterItsStratum(record);
    }

    /** A lone empty haul that begins a stratum is that stratum's own, and has not left another that has further hauls. */
    private int vote(SurveyRecord record, SurveyRecord other, boolean alone) {
        if (mendsASlip(record, other)) {
            return -1;
        }
        int vote = difference(record, other);
        boolean begins = vote == 0
                && alone
                && record instanceof Haul haul
                && other instanceof Haul old
                && SameHauls.isEmpty(haul)
                && haulsIn(haul.stratum()) == 0
                && haulsIn(old.stratum()) > 1;
        return begins ? 1 : vote;
    }

    /** Whether a haul fills a gap in its stratum's numbering, and its namesake is the only haul of a mistyped stratum. */
    private boolean mendsASlip(SurveyRecord record, SurveyRecord other) {
        return record instanceof Haul haul
                && other instanceof Haul old
                && !Track.differ(haul.date(), old.date())
                && !Track.differ(haul.position(), old.position())
                && haulsIn(old.stratum()) == 1
                && haulsIn(haul.stratum()) >= MIN_HAULS_OF_A_NUMBERING;
    }

    /** Counted only as far as the rules above need. */
    private long haulsIn(String stratum) {
        return ledger.near(List.of(Span.ofHaulsIn(stratum))).stream()
                .filter(Block::holds)
                .flatMap(block -> ledger.records(block).stream())
                .filter(record -> record instanceof Haul haul && haul.stratum().equals(stratum))
                .map(SurveyRecord::key)
                .distinct()
                .limit(MIN_HAULS_OF_A_NUMBERING)
                .count();
    }

    /** 1 if two records with one name are different samples, -1 if they are the same, and 0 if nothing tells. */
    private static int difference(SurveyRecord record, SurveyRecord other) {
        if (record instanceof Haul haul && other instanceof Haul old) {
            boolean likeCatches = SameHauls.haveLikeCatches(haul, old);
            if ((likeCatches && SameHauls.isTelling(haul))
                    || (haul.position() != null && haul.position().equals(old.position()))) {
                return -1;
            }
            boolean untelling = (likeCatches || (SameHauls.isEmpty(haul) && SameHauls.isEmpty(old)))
                    && !Track.differ(haul.date(), old.date())
                    && !Track.differ(haul.volumeM3(), old.volumeM3())
                    && !Track.differ(haul.position(), old.position());
            return untelling ? 0 : 1;
        }
        AcousticInterval interval = (AcousticInterval) record;
        AcousticInterval old = (AcousticInterval) other;
        boolean sameValue = SameIntervals.value(interval) == SameIntervals.value(old);
        if (interval.position() != null && old.position() != null) {
            boolean near = interval.position().distanceNmi(old.position()) <= SameIntervals.ROUNDING_NMI;
            return interval.position().equals(old.position()) || (near && sameValue) ? -1 : 1;
        }
        return !sameValue ? 1 : SameIntervals.value(old) > 0 ? -1 : 0;
    }

    /** Their keys then differ, so neither takes the other's place. */
    private static boolean areAtOtherTimes(SurveyRecord record, SurveyRecord other) {
        return record instanceof AcousticInterval interval
                && other instanceof AcousticInterval old
                && Track.differ(interval.time(), old.time());
    }

    /** The key, but for the time of a numbered interval. */
    private static String nameOf(SurveyRecord record) {
        return record instanceof AcousticInterval interval && interval.interval() != null
                ? Names.key(
                        interval.leg(), interval.transect(), interval.interval().toString())
                : record.key();
    }
}
