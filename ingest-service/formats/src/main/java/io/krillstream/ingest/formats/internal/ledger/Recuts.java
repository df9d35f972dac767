package io.krillstream.ingest.formats.internal.ledger;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.krillstream.ingest.formats.internal.ledger.Track.Entry;
import io.krillstream.survey.Position;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Recognises the intervals whose stretch of track a later block has cut anew: finer, coarser or from another start. */
final class Recuts {
    // Two fixes of one ship at one time are this close, plus a share of the interval for the bends within it.
    private static final double SAME_SHIP_NMI = 0.2;
    private static final double BEND_IN_LENGTHS = 0.1;
    // A time and a position may be those of opposite ends of an interval. Beyond that and this, it is another ship.
    private static final double OTHER_SHIP_NMI = 0.5;
    // Two intervals that follow each other lie about one length apart.
    private static final double MAX_STEP_IN_LENGTHS = 1.5;
    // A longer step is a break in the transect, and not only a slow mile.
    private static final double MAX_STEP_OVER_USUAL = 4;
    private static final double SAME_LENGTH_RATIO = 1.2;

    private Recuts() {}

    /** The old intervals whose times fall between two successive new ones, and with them those within a step of an end. */
    static List<Match> byTimes(Track old, Track now) {
        List<Entry> timed =
                now.entries().stream().filter(each -> each.time() != null).toList();
        List<Entry> olds = old.entries().stream()
                .filter(each ->
                        each.time() != null && now.indexesWith(each.time()).isEmpty())
                .toList();
        if (timed.size() < 2
                || olds.isEmpty()
                || seconds(olds.get(olds.size() - 1), timed.get(0)) > 0
                || seconds(timed.get(timed.size() - 1), olds.get(0)) > 0) {
            return List.of();
        }
        double usualSeconds = IntStream.range(1, timed.size())
                .mapToDouble(i -> seconds(timed.get(i - 1), timed.get(i)))
                .sorted()
                .toArray()[(timed.size() - 2) / 2];
        List<Match> inside = new ArrayList<>();
        List<Match> atEnds = new ArrayList<>();
        int next = 0;
        for (Entry each : olds) {
            while (next < timed.size() && seconds(timed.get(next), each) > 0) {
                next++;
            }
            Optional<Match> within = covering(each, timed, next, usualSeconds);
            within.ifPresent(inside::add);
            if (within.isEmpty()) {
                covering(each, timed, next - 1, usualSeconds).ifPresent(atEnds::add);
                covering(each, timed, next + 1, usualSeconds).ifPresent(atEnds::add);
            }
        }
        inside.addAll(inside.isEmpty() ? List.of() : atEnds);
        return inside;
    }

    /**
     * Judges two intervals that were recorded at one time.
     *
     * @param expected where the new one's ship was at the old one's time
     * @param verified whether the new one is known to cover that time
     */
    static Optional<Match> atOneTime(Entry old, Entry now, @Nullable Position expected, boolean verified) {
        Position stated = old.position();
        if (stated == null || expected == null) {
            return old.isOnAnotherLegThan(now)
                    ? Optional.empty()
                    : Optional.of(old.match(now, verified && old.isOnLineOf(now)));
        }
        double apartNmi = stated.distanceNmi(expected);
        double lengthNmi = Math.max(lengthNmi(old), lengthNmi(now));
        boolean sameShip = apartNmi <= SAME_SHIP_NMI + BEND_IN_LENGTHS * lengthNmi;
        return sameShip || (apartNmi <= OTHER_SHIP_NMI + lengthNmi && !old.isOnAnotherLegThan(now))
                ? Optional.of(old.match(now, verified && (sameShip || old.isOnLineOf(now))))
                : Optional.empty();
    }

    /** Of one transect, where there are no times to compare. Its numbers say nothing once their lengths or places differ. */
    static List<Match> withoutTimes(Track old, Track now) {
        Entry first = now.first();
        List<Entry> olds = old.entries().stream()
                .filter(each -> (each.time() == null || first.time() == null) && each.isOnLineOf(first))
                .toList();
        int cutAnew = 0;
        for (Entry each : olds) {
            for (int index : now.indexesWith(each.number())) {
                cutAnew += isCutAlike(each, now.entries().get(index)) ? -1 : 1;
            }
        }
        double newNmi = now.entries().stream().mapToDouble(Recuts::lengthNmi).sum();
        boolean sameStart =
                first.number() != null && first.number().equals(old.first().number());
        double sailedNmi = 0;
        List<Match> matches = new ArrayList<>();
        for (Entry each : olds) {
            if (cutAnew > 0) {
                boolean placed = each.position() != null && first.position() != null;
                boolean covered = placed
                        ? now.entries().stream()
                                .anyMatch(other -> other.position() != null && !each.isBeyond(lengthNmi(other), other))
                        : (sameStart && sailedNmi + lengthNmi(each) / 2 < newNmi);
                matches.add(each.match(first, covered));
            } else if (each.number() == null || first.number() == null) {
                matches.add(each.match(first, false));
            }
            sailedNmi += lengthNmi(each);
        }
        return matches;
    }

    /** By the step that leads to the new interval {@code to}, which reaches as far again on either side. */
    private static Optional<Match> covering(Entry old, List<Entry> track, int to, double usualSeconds) {
        if (to < 1 || to >= track.size()) {
            return Optional.empty();
        }
        Entry before = track.get(to - 1);
        Entry after = track.get(to);
        double stepSeconds = seconds(before, after);
        double fraction = seconds(before, old) / stepSeconds;
        Position from = before.position();
        Position until = after.position();
        double lengthNmi = Math.max(lengthNmi(before), lengthNmi(after));
        boolean numbered = before.number() != null && after.number() != null;
        boolean measured = from != null && until != null && lengthNmi > 0;
        boolean successive = !(numbered
                        && Math.abs(requireNonNull(after.number()) - requireNonNull(before.number())) != 1)
                && !(measured && before.isBeyond(MAX_STEP_IN_LENGTHS * lengthNmi, after))
                && stepSeconds <= (numbered || measured ? MAX_STEP_OVER_USUAL : MAX_STEP_IN_LENGTHS) * usualSeconds;
        return successive && fraction > -1 && fraction < 2
                ? atOneTime(
                        old,
                        fraction <= 0.5 ? before : after,
                        from == null || until == null ? null : from.towards(until, fraction),
                        numbered || measured)
                : Optional.empty();
    }

    private static boolean isCutAlike(Entry old, Entry now) {
        double shorterNmi = Math.min(lengthNmi(old), lengthNmi(now));
        return shorterNmi > 0
                ? Math.max(lengthNmi(old), lengthNmi(now)) <= SAME_LENGTH_RATIO * shorterNmi
                : !old.isBeyond(SameIntervals.ROUNDING_NMI, now);
    }

    /** Zero if it is not stated. */
    private static double lengthNmi(Entry entry) {
        return requireNonNullElse(entry.interval().distanceNmi(), 0.0);
    }

    private static double seconds(Entry from, Entry to) {
        return Duration.between(from.time(), to.time()).toMillis() / 1000.0;
    }
}
