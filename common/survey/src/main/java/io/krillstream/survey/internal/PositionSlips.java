package io.krillstream.survey.internal;

import static java.util.Objects.requireNonNull;

import io.krillstream.survey.Position;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.util.KthSelector;
import org.jspecify.annotations.Nullable;

/**
 * Finds the positions of a track that the ship cannot have been at, such as one that has lost its minus sign. A step
 * is a jump if it is far longer than the ship's speed, or the track's usual step, allows. A few fixes between two jumps
 * are slips if the track is much shorter without them. A single jump with track on both sides is a break, and no slip.
 */
public final class PositionSlips {
    private static final double FULL_SPEED_KNOTS = 20;
    private static final double TIMES_THE_USUAL = 3;
    private static final double SLACK_NMI = 1;
    // No step of an acoustic track is this long, even where there are too few fixes to have a usual one.
    private static final double NEVER_USUAL_NMI = 300;
    private static final int MAX_AT_AN_END = 3;
    private static final int MAX_RUNS_IN_A_SLIP = 20;

    /** An interval's place, with what tells how far on it should be. */
    public record Fix(
            @Nullable Position position,
            @Nullable Instant time,
            @Nullable Long number) {}

    /** Fixes with no jump between them, by their places among those that have a position. It may run backwards. */
    private record Run(int first, int last) {
        int size() {
            return Math.abs(last - first) + 1;
        }

        Run reversed() {
            return new Run(/* first= */ last, /* last= */ first);
        }
    }

    private final List<Fix> track;

    /** The places in the track of the fixes that have a position. A season's track is too long to hold as objects. */
    private final int[] places;

    private final double[] stepsNmi;
    private final double[] stepsHours;
    private final double[] stepsIntervals;
    private final int fixes;
    private final double knots;
    private final double nmiPerInterval;
    private int southern;

    private PositionSlips(List<Fix> track) {
        this.track = track;
        this.places = new int[track.size()];
        this.stepsNmi = new double[track.size()];
        this.stepsHours = new double[track.size()];
        this.stepsIntervals = new double[track.size()];
        double[] knotsOverTwo = new double[track.size()];
        double[] nmiOverTwo = new double[track.size()];
        int count = 0;
        Known previous = null;
        Known beforeThat = null;
        for (int place = 0; place < track.size(); place++) {
            Fix fix = track.get(place);
            if (fix.position() == null) {
                continue;
            }
            Known here = new Known(place, fix.position(), fix.time(), fix.number());
            if (previous != null) {
                stepsNmi[count] = nmi(previous, here);
                stepsHours[count] = hours(previous, here);
                stepsIntervals[count] = intervals(previous, here);
            }
            if (beforeThat != null) {
                double nmi = nmi(beforeThat, here);
                knotsOverTwo[count] = rate(nmi, hours(beforeThat, here));
                nmiOverTwo[count] = rate(nmi, intervals(beforeThat, here));
            }
            southern += here.position().latitude() < 0 ? 1 : 0;
            places[count++] = place;
            beforeThat = previous;
            previous = here;
        }
        this.fixes = count;
        this.knots = Math.max(FULL_SPEED_KNOTS, TIMES_THE_USUAL * usual(stepsHours, knotsOverTwo));
        this.nmiPerInterval = TIMES_THE_USUAL * usual(stepsIntervals, nmiOverTwo);
    }

    private record Known(
            int index,
            Position position,
            @Nullable Instant time,
            @Nullable Long number) {}

    /** The places in the list of the slips of a track, which is given in the order that it was sailed. */
    public static BitSet in(List<Fix> track) {
        return new PositionSlips(track).find();
    }

    private BitSet find() {
        BitSet slips = new BitSet();
        List<Run> runs = runsBetweenJumps();
        if (runs.size() < 2) {
            return slips;
        }
        if (fixes == 2) {
            // There is no telling which of the two is right.
            runs.forEach(run -> mark(run, slips));
            return slips;
        }
        int anchor = anchor(runs);
        follow(runs.subList(anchor, runs.size()), slips);
        List<Run> backwards = new ArrayList<>();
        for (int i = anchor; i >= 0; i--) {
            backwards.add(runs.get(i).reversed());
        }
        follow(backwards, slips);
        return slips;
    }

    /** The longest run, among those in the hemisphere that most fixes are in. */
    private int anchor(List<Run> runs) {
        boolean south = 2 * southern >= fixes;
        return IntStream.range(0, runs.size())
                .boxed()
                .max(Comparator.<Integer, Boolean>comparing(
                                i -> (fix(runs.get(i).first()).position().latitude() < 0) == south)
                        .thenComparingInt(i -> runs.get(i).size()))
                .orElseThrow();
    }

    /** Goes on from the first run, which is trusted. */
    private void follow(List<Run> runs, BitSet slips) {
        int good = 0;
        while (good + 1 < runs.size()) {
            List<Run> ahead = runs.subList(good + 1, Math.min(runs.size(), good + 2 + MAX_RUNS_IN_A_SLIP));
            int astray = runsAstray(fix(runs.get(good).last()), ahead);
            if (astray == 0
                    && good + 2 == runs.size()
                    && ahead.get(0).size() <= MAX_AT_AN_END
                    && 2 * ahead.get(0).size() < fixes) {
                astray = 1;
            }
            ahead.subList(0, astray).forEach(run -> mark(run, slips));
            good += astray + 1;
        }
    }

    /** How many runs the track leaves its line for, before it comes back. */
    private int runsAstray(Known from, List<Run> ahead) {
        double outwardNmi = nmi(from, fix(ahead.get(0).first()));
        for (int back = 1; back < ahead.size(); back++) {
            Known to = fix(ahead.get(back).first());
            double detourNmi = outwardNmi + nmi(fix(ahead.get(back - 1).last()), to);
            double directNmi = nmi(from, to);
            boolean few = back == 1 && ahead.get(0).size() <= MAX_AT_AN_END;
            if (detourNmi > TIMES_THE_USUAL * directNmi
                    && (few || !isJump(directNmi, hours(from, to), intervals(from, to)))) {
                return back;
            }
        }
        return 0;
    }

    private List<Run> runsBetweenJumps() {
        List<Run> runs = new ArrayList<>();
        int start = 0;
        for (int i = 1; i <= fixes; i++) {
            if (i == fixes || isJump(stepsNmi[i], stepsHours[i], stepsIntervals[i])) {
                runs.add(new Run(start, i - 1));
                start = i;
            }
        }
        return runs;
    }

    private void mark(Run run, BitSet slips) {
        IntStream.rangeClosed(Math.min(run.first(), run.last()), Math.max(run.first(), run.last()))
                .forEach(i -> slips.set(places[i]));
    }

    private Known fix(int i) {
        Fix fix = track.get(places[i]);
        return new Known(places[i], requireNonNull(fix.position()), fix.time(), fix.number());
    }

    private boolean isJump(double nmi, double hours, double intervals) {
        return nmi > SLACK_NMI + (hours > 0 ? knots * hours : nmiPerInterval * intervals);
    }

    /**
     * The median rate over one step or over two, whichever is less, as one slip spoils both steps of a short track.
     *
     * @param rates those over two steps, which are overwritten
     */
    private double usual(double[] elapsed, double[] rates) {
        double overTwo = median(rates);
        Arrays.setAll(rates, i -> rate(stepsNmi[i], elapsed[i]));
        double least = Math.min(overTwo, median(rates));
        return Double.isFinite(least) ? least : 0;
    }

    private static double rate(double nmi, double elapsed) {
        return nmi > NEVER_USUAL_NMI ? 0 : nmi / elapsed;
    }

    /** Of the rates that tell something, which it moves to the front. Infinite if none does. */
    private static double median(double[] rates) {
        int count = 0;
        for (double rate : rates) {
            if (rate > 0 && Double.isFinite(rate)) {
                rates[count++] = rate;
            }
        }
        return count == 0
                ? Double.POSITIVE_INFINITY
                : new KthSelector().select(Arrays.copyOf(rates, count), null, (count - 1) / 2);
    }

    private static double hours(Known from, Known to) {
        return from.time() == null || to.time() == null
                ? 0
                : Math.abs(Duration.between(from.time(), to.time()).toMillis()) / 3.6e6;
    }

    private static double intervals(Known from, Known to) {
        return from.number() == null || to.number() == null
                ? Math.abs(to.index() - from.index())
                : Math.max(1, Math.abs((double) to.number() - from.number()));
    }

    private static double nmi(Known from, Known to) {
        return from.position().distanceNmi(to.position());
    }
}
