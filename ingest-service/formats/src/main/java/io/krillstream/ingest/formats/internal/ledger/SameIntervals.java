package io.krillstream.ingest.formats.internal.ledger;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.krillstream.survey.AcousticInterval;
import io.krillstream.survey.SurveyRecord;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Recognises the stretches of track that a later block has, under whatever names, numbers and cuts. */
final class SameIntervals {
    // Two ships are further apart than this, and two fixes of one ship within an interval are not.
    private static final double SAME_SHIP_NMI = 1;

    // A transect is taken as renamed if so many intervals agree in a value above zero, and they are most of those that
    // could.
    private static final int MIN_AGREEING = 3;

    // The middles of two intervals that follow each other lie about one length apart.
    private static final double MAX_STEP_IN_LENGTHS = 1.5;
    private static final double MIN_KNOTS = 4;

    private record Numbered(
            @Nullable String leg, String transect, @Nullable Long number) {
        Numbered(AcousticInterval interval) {
            this(interval.leg(), interval.transect(), interval.interval());
        }
    }

    private record Placed(int place, AcousticInterval interval) {}

    private final Map<Numbered, List<Placed>> byNumber = new HashMap<>();
    private final Map<Object, List<Placed>> byTimeOrPlace = new HashMap<>();
    private final Map<List<String>, NavigableMap<Instant, Placed>> tracks = new HashMap<>();

    SameIntervals(List<SurveyRecord> later) {
        for (Placed each : intervalsOf(later)) {
            AcousticInterval interval = each.interval();
            if (interval.interval() != null) {
                byNumber.computeIfAbsent(new Numbered(interval), key -> new ArrayList<>())
                        .add(each);
            }
            clues(interval)
                    .forEach(clue -> byTimeOrPlace
                            .computeIfAbsent(clue, key -> new ArrayList<>())
                            .add(each));
            if (interval.time() != null) {
                tracks.computeIfAbsent(nameOf(interval), key -> new TreeMap<>()).put(interval.time(), each);
            }
        }
    }

    List<Match> in(List<SurveyRecord> earlierBlock) {
        List<Placed> earlier = intervalsOf(earlierBlock);
        List<Match> matches = new ArrayList<>();
        Map<List<List<String>>, List<List<Placed>>> byTransects = new HashMap<>();
        for (Placed old : earlier) {
            for (Placed now : byNumber.getOrDefault(new Numbered(old.interval()), List.of())) {
                if (old.interval().time() == null || now.interval().time() == null || agree(old, now)) {
                    matches.add(new Match(old.place(), now.place(), true));
                }
            }
            clues(old.interval())
                    .flatMap(clue -> byTimeOrPlace.getOrDefault(clue, List.of()).stream())
                    .distinct()
                    .filter(now -> couldBeOne(old.interval(), now.interval()))
                    .forEach(now -> byTransects
                            .computeIfAbsent(
                                    List.of(nameOf(old.interval()), nameOf(now.interval())), key -> new ArrayList<>())
                            .add(List.of(old, now)));
        }
        byTransects.values().forEach(pairs -> matches.addAll(judge(pairs)));
        tracks.values().forEach(track -> matches.addAll(cutAnew(earlier, track)));
        return matches;
    }

    static double value(AcousticInterval interval) {
        return requireNonNullElse(interval.nasc(), requireNonNullElse(interval.densityGm2(), 0.0));
    }

    /** Pairs of intervals of two transects that share a time, a position or, with no position, a number. */
    private static List<Match> judge(List<List<Placed>> pairs) {
        long agreeing =
                pairs.stream().filter(pair -> agree(pair.get(0), pair.get(1))).count();
        long telling = pairs.stream()
                .filter(pair ->
                        value(pair.get(0).interval()) + value(pair.get(1).interval()) > 0)
                .count();
        boolean renamed = agreeing >= MIN_AGREEING && 2 * agreeing > telling;
        List<Match> matches = new ArrayList<>();
        for (List<Placed> pair : pairs) {
            AcousticInterval old = pair.get(0).interval();
            AcousticInterval now = pair.get(1).interval();
            boolean sameTime = old.time() != null && old.time().equals(now.time());
            boolean samePlace = old.position() != null && old.position().equals(now.position());
            boolean sameShip = nameOf(old).equals(nameOf(now)) || (old.position() != null && now.position() != null);
            boolean certain =
                    renamed || (sameTime && sameShip) || ((sameTime || samePlace) && agree(pair.get(0), pair.get(1)));
            boolean suspect = sameTime
                    || (samePlace && pairs.size() >= MIN_AGREEING && (old.time() == null || now.time() == null));
            if (certain || suspect) {
                matches.add(new Match(pair.get(0).place(), pair.get(1).place(), certain));
            }
        }
        return matches;
    }

    /** The earlier intervals that fall between two successive ones of a track, and those within half a step of its ends. */
    private static List<Match> cutAnew(List<Placed> earlier, NavigableMap<Instant, Placed> track) {
        List<Match> inside = new ArrayList<>();
        List<Match> atEnds = new ArrayList<>();
        for (Placed old : earlier) {
            Instant time = old.interval().time();
            if (time == null || track.size() < 2 || track.containsKey(time)) {
                continue;
            }
            Placed before = valueOf(track.lowerEntry(time));
            Placed after = valueOf(track.higherEntry(time));
            if (before != null && after != null && areSuccessive(before.interval(), after.interval())) {
                Placed nearer = secondsBetween(old, before) <= secondsBetween(old, after) ? before : after;
                boolean verified = before.interval().interval() != null
                        || before.interval().position() != null;
                covering(old, nearer, verified).ifPresent(inside::add);
            } else {
                atEnd(old, before, track::lowerEntry)
                        .or(() -> atEnd(old, after, track::higherEntry))
                        .ifPresent(atEnds::add);
            }
        }
        return inside.isEmpty()
                ? inside
                : Stream.concat(inside.stream(), atEnds.stream()).toList();
    }

    private static Optional<Match> atEnd(
            Placed old, @Nullable Placed end, Function<Instant, Map.@Nullable Entry<Instant, Placed>> inwards) {
        Placed next = end == null
                ? null
                : valueOf(inwards.apply(requireNonNull(end.interval().time())));
        return end != null
                        && next != null
                        && areSuccessive(end.interval(), next.interval())
                        && 2 * secondsBetween(old, end) < secondsBetween(end, next)
                ? covering(old, end, true)
                : Optional.empty();
    }

    private static Optional<Match> covering(Placed old, Placed now, boolean verified) {
        boolean sameShip = nameOf(old.interval()).equals(nameOf(now.interval()))
                || (old.interval().position() != null && now.interval().position() != null);
        return couldBeOne(old.interval(), now.interval())
                ? Optional.of(new Match(old.place(), now.place(), verified && sameShip))
                : Optional.empty();
    }

    /** Whether no track lies between two intervals of a transect, by all that they state. */
    private static boolean areSuccessive(AcousticInterval one, AcousticInterval next) {
        boolean numbered = one.interval() != null && next.interval() != null;
        if (numbered && Math.abs(requireNonNull(next.interval()) - requireNonNull(one.interval())) != 1) {
            return false;
        }
        if (one.distanceNmi() == null || next.distanceNmi() == null) {
            return numbered;
        }
        double lengthNmi = Math.max(one.distanceNmi(), next.distanceNmi());
        if (one.position() != null && next.position() != null) {
            return one.position().distanceNmi(next.position()) <= MAX_STEP_IN_LENGTHS * lengthNmi;
        }
        double hours = Duration.between(one.time(), next.time()).abs().toSeconds() / 3600.0;
        return hours <= lengthNmi / MIN_KNOTS;
    }

    /** Whether nothing tells two intervals apart but their names, numbers, times and values. */
    private static boolean couldBeOne(AcousticInterval old, AcousticInterval now) {
        double reachNmi = SAME_SHIP_NMI
                + Math.max(requireNonNullElse(old.distanceNmi(), 0.0), requireNonNullElse(now.distanceNmi(), 0.0));
        boolean otherLeg = old.leg() != null && now.leg() != null && !old.leg().equals(now.leg());
        return !(otherLeg
                        && (old.time() == null
                                || now.time() == null
                                || Duration.between(old.time(), now.time())
                                                .abs()
                                                .toHours()
                                        > 0))
                && (old.frequencyKhz() == null
                        || now.frequencyKhz() == null
                        || old.frequencyKhz().equals(now.frequencyKhz()))
                && (old.position() == null
                        || now.position() == null
                        || old.position().distanceNmi(now.position()) <= reachNmi);
    }

    private static boolean agree(Placed old, Placed now) {
        return value(old.interval()) > 0
                && value(old.interval()) == value(now.interval())
                && couldBeOne(old.interval(), now.interval());
    }

    private static Stream<Object> clues(AcousticInterval interval) {
        return Stream.<Object>of(
                        interval.time(), interval.position() == null ? interval.interval() : interval.position())
                .filter(Objects::nonNull);
    }

    private static List<String> nameOf(AcousticInterval interval) {
        return List.of(requireNonNullElse(interval.leg(), ""), interval.transect());
    }

    private static double secondsBetween(Placed one, Placed other) {
        return Duration.between(one.interval().time(), other.interval().time())
                        .abs()
                        .toMillis()
                / 1000.0;
    }

    private static @Nullable Placed valueOf(Map.@Nullable Entry<Instant, Placed> entry) {
        return entry == null ? null : entry.getValue();
    }

    private static List<Placed> intervalsOf(List<SurveyRecord> records) {
        return IntStream.range(0, records.size())
                .filter(place -> records.get(place) instanceof AcousticInterval)
                .mapToObj(place -> new Placed(place, (AcousticInterval) records.get(place)))
                .toList();
    }
}
