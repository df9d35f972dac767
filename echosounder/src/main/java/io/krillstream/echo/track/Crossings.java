package io.krillstream.echo.track;

import io.krillstream.survey.internal.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Tells which straight lines of a track are no transects, from the pattern that they make. Parallel lines and zigzags
 * are transects, in any number of blocks. What joins them, leads to them or interrupts them is not.
 */
public final class Crossings {

    private static final double PARALLEL_DEG = 20;
    private static final double ACROSS_DEG = 45;
    private static final double MIN_ZIGZAG_TURN_DEG = 50;
    private static final double MAX_ZIGZAG_RATIO = 3;
    private static final int MAX_LEGS_OF_A_LINK = 3;
    private static final double MAX_CROSSING_RATIO = 1.5;
    private static final double MAX_DETOUR_SHARE = 0.3;
    private static final double SAME_LINE_NMI = 1;

    /** The legs between two others. */
    private record Link(int before, int after, double lengthNmi) {}

    private final List<Leg> legs;
    private final Map<Integer, String> causes = new TreeMap<>();

    /** The legs that are known to be transects. */
    private final TreeSet<Integer> pattern = new TreeSet<>();

    private Crossings(List<Leg> legs) {
        this.legs = legs;
    }

    /** The legs that are left out, each with the cause in words. Both are in order of time. */
    public static Map<Leg, String> among(List<Leg> legs) {
        Crossings search = new Crossings(legs);
        search.findLinks();
        search.findZigzags();
        search.findPassages();
        Map<Leg, String> leftOut = new LinkedHashMap<>();
        search.causes.forEach((index, cause) -> leftOut.put(legs.get(index), cause));
        return leftOut;
    }

    public static String inWords(Leg leg, String cause) {
        return leg.name() + " (" + Words.rounded(leg.lengthNmi(), 3) + " nmi) is left out as " + cause;
    }

    /** The shortest links are judged first, as in a square each side lies between two opposite ones. */
    private void findLinks() {
        List<Link> links = new ArrayList<>();
        for (int before = 0; before < legs.size(); before++) {
            double lengthNmi = 0;
            for (int after = before + 2; after < Math.min(legs.size(), before + 2 + MAX_LEGS_OF_A_LINK); after++) {
                lengthNmi += legs.get(after - 1).lengthNmi();
                links.add(new Link(before, after, lengthNmi));
            }
        }
        links.sort(Comparator.comparingDouble(Link::lengthNmi));
        for (Link link : links) {
            List<Integer> inner =
                    IntStream.range(link.before() + 1, link.after()).boxed().toList();
            if (causes.containsKey(link.before())
                    || causes.containsKey(link.after())
                    || inner.stream().anyMatch(pattern::contains)) {
                continue;
            }
            if (isCrossing(link)) {
                inner.forEach(index -> causes.put(index, "a crossing between two lines"));
                pattern.addAll(List.of(link.before(), link.after()));
            } else if (isDetour(link)) {
                inner.forEach(index -> causes.put(index, "a detour from a line"));
            }
        }
    }

    /** It leads from a line to one that is sailed the opposite way. */
    private boolean isCrossing(Link link) {
        Leg before = legs.get(link.before());
        Leg after = legs.get(link.after());
        return Math.abs(before.turnTo(after)) >= 180 - PARALLEL_DEG
                && link.lengthNmi() <= MAX_CROSSING_RATIO * Math.max(before.lengthNmi(), after.lengthNmi())
                && legs.subList(link.before() + 1, link.after()).stream()
                        .allMatch(leg -> leg.angleTo(before) > PARALLEL_DEG && leg.angleTo(after) > PARALLEL_DEG);
    }

    /** It is short, and leads back to the same line. */
    private boolean isDetour(Link link) {
        Leg before = legs.get(link.before());
        Leg after = legs.get(link.after());
        return Math.abs(before.turnTo(after)) <= PARALLEL_DEG
                && before.offLineNmi(after) <= SAME_LINE_NMI
                && link.lengthNmi() <= MAX_DETOUR_SHARE * (before.lengthNmi() + after.lengthNmi());
    }

    /** Two opposite lines with no crossing on record, and three of like length with a turn each way between them. */
    private void findZigzags() {
        List<Integer> crossed = List.copyOf(pattern);
        for (int i = 0; i + 1 < legs.size(); i++) {
            double turn = legs.get(i).turnTo(legs.get(i + 1));
            if (causes.containsKey(i) || causes.containsKey(i + 1)) {
                continue;
            }
            if (Math.abs(turn) >= 180 - PARALLEL_DEG) {
                pattern.addAll(List.of(i, i + 1));
            }
            if (i + 2 < legs.size() && !causes.containsKey(i + 2) && !crossed.contains(i) && !crossed.contains(i + 2)) {
                double next = legs.get(i + 1).turnTo(legs.get(i + 2));
                DoubleSummaryStatistics lengths = legs.subList(i, i + 3).stream()
                        .mapToDouble(Leg::lengthNmi)
                        .summaryStatistics();
                if (turn * next < 0
                        && Math.min(Math.abs(turn), Math.abs(next)) >= MIN_ZIGZAG_TURN_DEG
                        && lengths.getMax() <= MAX_ZIGZAG_RATIO * lengths.getMin()) {
                    pattern.addAll(List.of(i, i + 1, i + 2));
                }
            }
        }
    }

    /** Another leg counts if it is parallel to the nearest transects. With none known, it is judged by its neighbours. */
    private void findPassages() {
        for (int i = 0; i < legs.size(); i++) {
            Leg leg = legs.get(i);
            if (pattern.contains(i) || causes.containsKey(i)) {
                continue;
            }
            if (pattern.isEmpty()) {
                if (isAcross(i, i - 1, i + 1) || isAcross(i, i + 1, i - 1)) {
                    causes.put(i, "a crossing at the end of a longer line");
                }
            } else if (Stream.concat(
                            pattern.headSet(i, false).descendingSet().stream().limit(2),
                            pattern.tailSet(i).stream().limit(2))
                    .noneMatch(index -> legs.get(index).angleTo(leg) <= PARALLEL_DEG)) {
                causes.put(i, "a passage or crossing that is not parallel to the transects");
            }
        }
    }

    /** Whether a leg lies across a neighbour of twice its length, and is not itself twice as long as the other. */
    private boolean isAcross(int index, int neighbour, int other) {
        Leg leg = legs.get(index);
        return lengthNmi(neighbour) >= 2 * leg.lengthNmi()
                && leg.angleTo(legs.get(neighbour)) >= ACROSS_DEG
                && (lengthNmi(other) == 0 || leg.lengthNmi() < 2 * lengthNmi(other));
    }

    private double lengthNmi(int index) {
        return index >= 0 && index < legs.size() ? legs.get(index).lengthNmi() : 0;
    }
}
