package io.krillstream.ingest.formats.internal.ledger;

import io.krillstream.ingest.formats.internal.hauls.SummedHauls;
import io.krillstream.ingest.formats.internal.text.Namesakes;
import io.krillstream.survey.Haul;
import io.krillstream.survey.SurveyRecord;
import io.krillstream.survey.internal.Json;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Recognises a haul under another name, by its catch. */
final class SameHauls {
    // Two real catches of this size do not agree in the count at every length.
    private static final int MIN_KRILL = 20;
    private static final int MIN_LENGTHS = 6;
    // Nor do those of this size, from one place and one volume of water. Smaller ones may be two nets of one tow.
    private static final int MIN_LENGTHS_OF_A_TOW = 3;

    private static final double MIN_SHARE_OF_A_MENDED_CATCH = 0.8;
    private static final long MIN_KRILL_A_LENGTH = 3;

    private enum Likeness {
        SAME,
        SUSPECT,
        /** A stratum with no hauls is often given another's length frequency. Only several such catches are suspect. */
        BORROWED,
        /** An empty or small catch is suspect only in the company of hauls that were renamed. */
        UNTELLING,
        OTHER
    }

    private SameHauls() {}

    static List<Match> between(List<SurveyRecord> earlier, List<SurveyRecord> later) {
        Map<Integer, List<Integer>> earlierByCatch = new HashMap<>();
        for (int i = 0; i < earlier.size(); i++) {
            if (earlier.get(i) instanceof Haul haul) {
                earlierByCatch
                        .computeIfAbsent(fingerprint(haul), key -> new ArrayList<>())
                        .add(i);
            }
        }
        Map<Likeness, List<Match>> found = new EnumMap<>(Likeness.class);
        for (int j = 0; j < later.size() && !earlierByCatch.isEmpty(); j++) {
            if (!(later.get(j) instanceof Haul now)) {
                continue;
            }
            List<Integer> candidates = earlierByCatch.getOrDefault(fingerprint(now), List.of());
            // A haul that keeps its name is not a renaming of another with the same catch.
            if (candidates.stream().noneMatch(i -> earlier.get(i).key().equals(now.key()))) {
                for (int i : candidates) {
                    Likeness likeness = likeness((Haul) earlier.get(i), now);
                    found.computeIfAbsent(likeness, any -> new ArrayList<>())
                            .add(new Match(i, j, likeness == Likeness.SAME));
                }
            }
        }
        List<Match> matches = new ArrayList<>(found.getOrDefault(Likeness.SAME, List.of()));
        matches.addAll(renamedAndMended(earlier, later));
        matches.addAll(found.getOrDefault(Likeness.SUSPECT, List.of()));
        List<Match> borrowed = found.getOrDefault(Likeness.BORROWED, List.of());
        if (borrowed.stream()
                        .map(match -> fingerprint((Haul) later.get(match.later())))
                        .distinct()
                        .count()
                > 1) {
            matches.addAll(borrowed);
        }
        // One that has kept its place among the renamed hauls, and all but its name, is the same too.
        Set<Integer> shifts =
                matches.stream().filter(Match::certain).map(SameHauls::shift).collect(Collectors.toSet());
        for (Match match : matches.isEmpty() ? List.<Match>of() : found.getOrDefault(Likeness.UNTELLING, List.of())) {
            Haul now = (Haul) later.get(match.later());
            boolean same = shifts.contains(shift(match))
                    && Namesakes.named(earlier.get(match.earlier()), now.haul()).equals(now);
            matches.add(new Match(match.earlier(), match.later(), same));
        }
        return matches;
    }

    /** What tells a haul's tow apart from others, and so survives a new name together with a corrected count. */
    static Stream<String> towMarks(Haul haul) {
        String name = "name " + haul.key().toLowerCase(Locale.ROOT);
        if (haul.position() == null && (haul.date() == null || haul.volumeM3() == null)) {
            return Stream.of(name);
        }
        return Stream.of(name, "tow " + Json.write(Arrays.asList(haul.date(), haul.volumeM3(), haul.position())));
    }

    /** Hauls of one tow, or named alike but for capitals, whose large catches agree at nearly every length. */
    private static List<Match> renamedAndMended(List<SurveyRecord> earlier, List<SurveyRecord> later) {
        Set<String> earlierKeys = earlier.stream()
                .filter(Haul.class::isInstance)
                .map(SurveyRecord::key)
                .collect(Collectors.toSet());
        Map<String, List<Integer>> newByMark = new HashMap<>();
        for (int j = 0; j < later.size() && !earlierKeys.isEmpty(); j++) {
            if (later.get(j) instanceof Haul now && !earlierKeys.contains(now.key()) && isTelling(now)) {
                for (String mark : towMarks(now).toList()) {
                    newByMark.computeIfAbsent(mark, key -> new ArrayList<>()).add(j);
                }
            }
        }
        List<Match> matches = new ArrayList<>();
        for (int i = 0; i < earlier.size() && !newByMark.isEmpty(); i++) {
            if (earlier.get(i) instanceof Haul old) {
                for (int j : towMarks(old)
                        .flatMap(mark -> newByMark.getOrDefault(mark, List.of()).stream())
                        .toList()) {
                    Haul now = (Haul) later.get(j);
                    if (old.stratum().equals(now.stratum()) && agreeingShare(old, now) >= MIN_SHARE_OF_A_MENDED_CATCH) {
                        // Small counts agree by chance more easily, so the sender is asked.
                        matches.add(new Match(
                                i,
                                j,
                                old.measured()
                                        >= MIN_KRILL_A_LENGTH
                                                * amountsByLength(old).size()));
                    }
                }
            }
        }
        return matches;
    }

    /** Whether a catch is so large that no other haul has the like. */
    static boolean isTelling(Haul haul) {
        return amountsByLength(haul).size() >= MIN_LENGTHS
                && (haul.measurements().isEmpty() || haul.measured() >= MIN_KRILL);
    }

    static boolean isEmpty(Haul haul) {
        return haul.measurements().isEmpty() && haul.densities().isEmpty();
    }

    /** The same in every process and release, since it is stored. */
    static int fingerprint(Haul haul) {
        return amountsByLength(haul).hashCode();
    }

    /** Whether most of the catch is the same, as it is after a correction. */
    static boolean haveLikeCatches(Haul one, Haul other) {
        return agreeingShare(one, other) > 0.5;
    }

    /** The share of the lengths at which two catches have the same count. */
    private static double agreeingShare(Haul one, Haul other) {
        Set<Map.Entry<Double, Double>> shared =
                new HashSet<>(amountsByLength(one).entrySet());
        int rows = shared.size();
        Map<Double, Double> others = amountsByLength(other);
        shared.retainAll(others.entrySet());
        return (double) shared.size() / Math.max(1, Math.max(rows, others.size()));
    }

    private static int shift(Match match) {
        return match.later() - match.earlier();
    }

    private static boolean mayBeOne(Haul one, Haul other) {
        return !Track.differ(one.date(), other.date())
                && (one.position() == null
                        || other.position() == null
                        || one.position().distanceNmi(other.position()) <= SameIntervals.ROUNDING_NMI)
                && amountsByLength(one).equals(amountsByLength(other));
    }

    private static Likeness likeness(Haul one, Haul other) {
        if (!mayBeOne(one, other)) {
            return Likeness.OTHER;
        }
        boolean sameStratum = one.stratum().equals(other.stratum());
        if (isTelling(one)) {
            boolean placed = (one.date() != null && other.date() != null)
                    || (one.position() != null && other.position() != null);
            return sameStratum || placed ? Likeness.SAME : Likeness.BORROWED;
        }
        int lengths = amountsByLength(one).size();
        boolean sameName = OwnNumbering.keyAsSent(one).equals(OwnNumbering.keyAsSent(other))
                || (lengths > 1
                        && Objects.equals(one.leg(), other.leg())
                        && partsOfName(one).equals(partsOfName(other)));
        if (sameStratum && sameName) {
            return Likeness.SAME;
        }
        if (lengths > 0 && isSameTow(one, other)) {
            return lengths >= MIN_LENGTHS_OF_A_TOW ? Likeness.SAME : Likeness.SUSPECT;
        }
        return sameStratum ? Likeness.UNTELLING : Likeness.OTHER;
    }

    static boolean isSameTow(Haul one, Haul other) {
        return one.position() != null
                && one.position().equals(other.position())
                && one.volumeM3() != null
                && one.volumeM3().equals(other.volumeM3());
    }

    /** So 78-2 has the parts of 2-78. */
    private static List<String> partsOfName(Haul haul) {
        return Stream.of(haul.haul().split("[-_ ]")).sorted().toList();
    }

    /** Sex, stage and mass are left aside, since a later file may add them. */
    private static Map<Double, Double> amountsByLength(Haul haul) {
        return SummedHauls.numbers(List.of(haul));
    }
}
