package io.krillstream.ingest.formats.internal.ledger;

import static java.util.Objects.requireNonNullElse;

import io.krillstream.ingest.formats.internal.ledger.Track.Entry;
import io.krillstream.survey.AcousticInterval;
import io.krillstream.survey.SurveyRecord;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Recognises the intervals that a later block has under other names, numbers or times. Each pair of transects is lined
 * up by number, by time, by position and by value. Those that were cut anew are left to {@link Recuts}.
 */
final class SameIntervals {
    // So many different values do not agree by chance, where the name, the time or the place agrees too.
    private static final int MIN_VALUES = 3;
    private static final int MIN_VALUES_ALONE = 5;
    private static final int MIN_PAIRS = 3;
    private static final double MAX_SPREAD_OF_FACTORS = 1.01;
    private static final int PRECISE_DIGITS = 4;
    // A value that a transect has more often than this is no start for a run.
    private static final int MAX_REPEATS = 4;

    /** The most that rounding moves a position. */
    static final double ROUNDING_NMI = 0.5;

    private record Pair(Entry old, Entry now) {
        boolean agrees() {
            return old.value() > 0 && old.value() == now.value();
        }

        boolean isTimed() {
            return old.time() != null && now.time() != null;
        }

        Match match(boolean certain) {
            return old.match(now, certain);
        }
    }

    private SameIntervals() {}

    static List<Match> between(List<SurveyRecord> earlier, List<SurveyRecord> later) {
        List<Track> olds = Track.allIn(earlier);
        List<Match> matches = new ArrayList<>();
        for (Track now : Track.allIn(later)) {
            // Two transects with the same values are not one, if an earlier block has them side by side.
            boolean known = olds.stream()
                    .anyMatch(old ->
                            old.first().hasNameOf(now.first()) && agreeingValues(pairs(old, now, Entry::number)) > 0);
            for (Track old : olds) {
                boolean sameName = old.first().hasNameOf(now.first());
                if (sameName) {
                    matches.addAll(byNameAndNumber(old, now));
                    matches.addAll(Recuts.withoutTimes(old, now));
                }
                if (Track.differ(
                        old.first().interval().frequencyKhz(),
                        now.first().interval().frequencyKhz())) {
                    continue;
                }
                matches.addAll(byTime(old, now));
                matches.addAll(Recuts.byTimes(old, now));
                if (!isAnotherLegAtAnotherTime(old.first(), now.first())) {
                    matches.addAll(byPosition(old, now));
                    if (sameName || !known) {
                        matches.addAll(byNumberAndValue(old, now));
                        matches.addAll(byRunsOfValues(old, now));
                    }
                }
            }
        }
        return matches;
    }

    static double value(AcousticInterval interval) {
        return requireNonNullElse(interval.nasc(), requireNonNullElse(interval.densityGm2(), 0.0));
    }

    /** Whether a value has so many digits that two intervals seldom share it. */
    static boolean isPrecise(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().precision() >= PRECISE_DIGITS;
    }

    /** A time was added or dropped, or the clock was set right. */
    private static List<Match> byNameAndNumber(Track old, Track now) {
        List<Pair> pairs = pairs(old, now, Entry::number);
        List<Match> matches = new ArrayList<>(byValues(pairs));
        boolean recalibrated = areInProportion(pairs);
        pairs.stream()
                .filter(pair -> !pair.isTimed() || (recalibrated && !pair.old.isBeyond(ROUNDING_NMI, pair.now)))
                .forEach(pair -> matches.add(pair.match(true)));
        return matches;
    }

    /** Whether most values differ by one factor, as they do after a new calibration and never on a second pass. */
    private static boolean areInProportion(List<Pair> pairs) {
        List<Pair> echoes = pairs.stream()
                .filter(pair -> pair.old.value() > 0 && pair.now.value() > 0)
                .toList();
        double[] factors = echoes.stream()
                .mapToDouble(pair -> pair.now.value() / pair.old.value())
                .sorted()
                .toArray();
        return echoes.stream().map(pair -> pair.old.value()).distinct().count() >= MIN_VALUES_ALONE
                && factors[factors.length * 3 / 4] <= MAX_SPREAD_OF_FACTORS * factors[factors.length / 4];
    }

    /** One ship is in one place at a time. */
    private static List<Match> byTime(Track old, Track now) {
        List<Pair> pairs = pairs(old, now, Entry::time);
        int values = agreeingValues(pairs);
        List<Match> matches = new ArrayList<>();
        for (Pair pair : pairs) {
            if (values >= MIN_VALUES || (values > 0 && !pair.old.isBeyond(ROUNDING_NMI, pair.now))) {
                matches.add(pair.match(true));
            } else {
                Recuts.atOneTime(pair.old, pair.now, pair.now.position(), true).ifPresent(matches::add);
            }
        }
        return matches;
    }

    /** Without times, other values at the same positions may be a correction or a second pass. */
    private static List<Match> byPosition(Track old, Track now) {
        List<Pair> pairs = pairs(old, now, Entry::position);
        List<Match> matches = new ArrayList<>(byValues(pairs));
        boolean onlyCross = pairs.size()
                < Math.min(
                        MIN_PAIRS, Math.min(old.entries().size(), now.entries().size()));
        if (!onlyCross && !old.first().isOnAnotherLegThan(now.first())) {
            boolean agree = agreeingValues(pairs) > 0;
            pairs.stream()
                    .filter(pair -> !pair.isTimed() && (agree || pairs.size() >= MIN_PAIRS))
                    .forEach(pair -> matches.add(pair.match(agree)));
        }
        return matches;
    }

    /** A transect was renamed, and only its values can show it. */
    private static List<Match> byNumberAndValue(Track old, Track now) {
        List<Pair> pairs = pairs(old, now, Entry::number);
        int values = agreeingValues(pairs);
        return values > 1 && pairs.stream().filter(Pair::agrees).count() >= MIN_PAIRS
                ? pairs.stream()
                        .filter(SameIntervals::mayBeOne)
                        .map(pair -> pair.match(values >= MIN_VALUES_ALONE))
                        .toList()
                : List.of();
    }

    /** The same precise values in the same order, with the zeros among and around them. */
    private static List<Match> byRunsOfValues(Track old, Track now) {
        List<Match> matches = new ArrayList<>();
        for (int i = 0; i < old.entries().size(); i++) {
            double value = old.entries().get(i).value();
            List<Integer> seeds = now.indexesWith(value);
            for (int j : value > 0 && seeds.size() <= MAX_REPEATS ? seeds : List.<Integer>of()) {
                List<Pair> before = run(old, i - 1, now, j - 1, -1);
                List<Pair> onwards = run(old, i, now, j, 1);
                List<Pair> whole =
                        Stream.concat(before.stream(), onwards.stream()).toList();
                if (whole.stream()
                                .map(pair -> pair.old.value())
                                .distinct()
                                .filter(SameIntervals::isPrecise)
                                .limit(MIN_VALUES)
                                .count()
                        == MIN_VALUES) {
                    whole.forEach(pair -> matches.add(pair.match(true)));
                    i += Math.max(0, onwards.size() - 1);
                    break;
                }
            }
        }
        return matches;
    }

    private static List<Pair> run(Track old, int from, Track now, int fromNow, int step) {
        List<Pair> run = new ArrayList<>();
        for (int i = from, j = fromNow;
                Math.min(i, j) >= 0
                        && i < old.entries().size()
                        && j < now.entries().size();
                i += step, j += step) {
            Pair pair = new Pair(old.entries().get(i), now.entries().get(j));
            if (pair.old.value() != pair.now.value() || !mayBeOne(pair)) {
                break;
            }
            run.add(pair);
        }
        return run;
    }

    /** Pairs that share a name or a place are one if their values say so, whatever their times. */
    private static List<Match> byValues(List<Pair> pairs) {
        int values = agreeingValues(pairs);
        return values > 0 && pairs.stream().filter(Pair::agrees).count() >= MIN_PAIRS
                ? pairs.stream()
                        .filter(pair -> !pair.old.isBeyond(ROUNDING_NMI, pair.now))
                        .map(pair -> pair.match(values >= MIN_VALUES))
                        .toList()
                : List.of();
    }

    /** How many different values above zero agree. It is none unless most of those that could agree do. */
    private static int agreeingValues(List<Pair> pairs) {
        Set<Double> values = new HashSet<>();
        int majority = 0;
        for (Pair pair : pairs) {
            if (pair.agrees()) {
                values.add(pair.old.value());
                majority++;
            } else if (pair.old.value() + pair.now.value() > 0) {
                majority--;
            }
        }
        return majority > 0 ? values.size() : 0;
    }

    private static boolean mayBeOne(Pair pair) {
        if (pair.old.position() != null && pair.now.position() != null) {
            return !pair.old.isBeyond(ROUNDING_NMI, pair.now);
        }
        return pair.old.isUnplaced() && pair.now.isUnplaced();
    }

    private static boolean isAnotherLegAtAnotherTime(Entry old, Entry now) {
        return old.isOnAnotherLegThan(now) && Track.differ(old.time(), now.time());
    }

    /** Each old interval with a new one that shares a clue. Of several, it is one with its value. */
    private static List<Pair> pairs(Track old, Track now, Function<Entry, @Nullable Object> clue) {
        List<Pair> pairs = new ArrayList<>();
        for (Entry each : old.entries()) {
            List<Integer> indexes = now.indexesWith(clue.apply(each));
            if (!indexes.isEmpty()) {
                pairs.add(new Pair(
                        each,
                        indexes.stream()
                                .map(now.entries()::get)
                                .filter(other -> other.value() == each.value())
                                .findFirst()
                                .orElse(now.entries().get(indexes.get(0)))));
            }
        }
        return pairs;
    }
}
