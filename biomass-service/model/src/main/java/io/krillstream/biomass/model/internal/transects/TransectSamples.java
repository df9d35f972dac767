package io.krillstream.biomass.model.internal.transects;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.krillstream.biomass.model.BiomassPlots;
import io.krillstream.survey.AcousticInterval;
import io.krillstream.survey.Position;
import io.krillstream.survey.internal.PositionSlips;
import io.krillstream.survey.internal.packed.PackedTransect;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.stat.StatUtils;

/**
 * The distances, values and sums of one transect. They are cached with the transect, so that a new interval recomputes
 * only its own.
 */
final class TransectSamples {
    private static final int RECENT_STEPS = 9;

    private record Positions(List<Position> sample) {
        private static final int KEPT = 500;

        static Positions of(List<AcousticInterval> transect) {
            return new Positions(transect.stream()
                    .flatMap(interval -> Stream.ofNullable(interval.position()))
                    .distinct()
                    .sorted(Comparator.comparingInt(Position::hashCode))
                    .limit(KEPT)
                    .toList());
        }
    }

    private final PackedTransect transect;
    private final BitSet slips;
    private final BitSet blank = new BitSet();

    // These have an entry for each interval that has a value. A distance is NaN if the transect has none.
    private final double[] distancesNmi;
    private final Map<IntervalValue, double[]> values = new EnumMap<>(IntervalValue.class);

    private final int withDistance;
    private final Stations stations;
    private int placed;
    private final Map<List<Object>, Double> sums = new ConcurrentHashMap<>();
    private final Map<TrackRules, IntervalWeights> shares = new ConcurrentHashMap<>();
    private final TransectDiagnostics evidence;

    private TransectSamples(PackedTransect transect) {
        this.transect = transect;
        this.slips = PositionSlips.in(view(transect.size(), i -> fix(transect.get(i))));
        int size = transect.size();
        double[] statedNmi = new double[size];
        double[] stepsNmi = new double[size];
        double[] nasc = new double[size];
        double[] densities = new double[size];
        this.evidence = new TransectDiagnostics(transect.name());
        int known = 0;
        double behindNmi = 0;
        AcousticInterval next = withoutSlip(0);
        for (int i = 0; i < size; i++) {
            AcousticInterval here = requireNonNull(next);
            next = i + 1 < size ? withoutSlip(i + 1) : null;
            double aheadNmi = next == null || here.position() == null || next.position() == null
                    ? 0
                    : here.position().distanceNmi(next.position());
            evidence.add(here, behindNmi);
            if (here.nasc() == null && here.densityGm2() == null) {
                blank.set(i);
            } else {

                stepsNmi[known] = slips.get(i) ? recentStep(stepsNmi, known) : nearer(behindNmi, aheadNmi);
                statedNmi[known] = requireNonNullElse(here.distanceNmi(), stepsNmi[known]);
                placed += here.distanceNmi() != null || here.position() != null ? 1 : 0;
                nasc[known] = requireNonNullElse(here.nasc(), Double.NaN);
                densities[known++] = requireNonNullElse(here.densityGm2(), Double.NaN);
            }
            behindNmi = aheadNmi;
        }
        this.distancesNmi = Arrays.copyOf(evidence.distancesDisagree() ? stepsNmi : statedNmi, known);
        this.withDistance =
                (int) Arrays.stream(distancesNmi).filter(Double::isFinite).count();
        int[] places = places();
        this.stations = new Stations(view(known, i -> withoutSlip(places[i])), distancesNmi);

        values.putAll(Map.of(IntervalValue.NASC, nasc, IntervalValue.DENSITY_GM2, densities));
        values.values().removeIf(all -> Arrays.stream(all).anyMatch(Double::isNaN));
    }

    static TransectSamples of(PackedTransect transect) {
        return transect.kept(TransectSamples.class, TransectSamples::new);
    }

    String name() {
        return transect.name();
    }

    /** The number of intervals that have a value. */
    int known() {
        return distancesNmi.length;
    }

    int unknown() {
        return blank.cardinality();
    }

    /** How many of those that have a value also have a distance. */
    int withDistance() {
        return withDistance;
    }

    /** How many of those that have a value also have a distance or a position. */
    int placed() {
        return placed;
    }

    /** Its distinct positions. Of a long transect it keeps those of least hash, which a copy of it would keep too. */
    List<Position> positions() {
        return transect.kept(Positions.class, Positions::of).sample();
    }

    /** Whether every interval with a value has this one. */
    boolean has(IntervalValue value) {
        return values.containsKey(value);
    }

    /** The names of the intervals whose positions cannot be right.  */
    List<String> slips() {
        return slips.stream()
                .mapToObj(transect::get)
                .map(slip ->
                        name() + " " + (slip.interval() == null ? "at " + slip.time() : "interval " + slip.interval()))
                .toList();
    }

    Stations stations() {
        return stations;
    }

    TransectDiagnostics evidence() {
        return evidence;
    }

    IntervalWeights shares(TrackRules rules) {
        return shares.computeIfAbsent(
                rules,
                unknown ->
                        new IntervalWeights(view(transect.size(), this::withoutSlip), blank, evidence.line(), rules));
    }

    /** In nautical miles, or in intervals if distances are unknown. */
    double length(Weighting weighting) {
        return sums.computeIfAbsent(List.of(weighting), unknown -> length(weighting, 0, known()));
    }

    double weightedSum(IntervalValue value, Weighting weighting) {
        return sums.computeIfAbsent(List.of(value, weighting), unknown -> weightedSum(value, 1, weighting, 0, known()));
    }

    /** A value times a factor along the transect, averaged into at most so many segments. */
    List<BiomassPlots.Segment> segments(IntervalValue value, double factor, Weighting weighting, int most) {
        int perSegment = (known() + most - 1) / most;
        List<BiomassPlots.Segment> segments = new ArrayList<>();
        int[] places = places();
        double start = 0;
        for (int from = 0; from < known(); from += perSegment) {
            int to = Math.min(known(), from + perSegment);
            double length = length(weighting, from, to);
            double sailed = length(weighting.asSailed(), from, to);
            if (length > 0) {
                segments.add(new BiomassPlots.Segment(
                        start + sailed / 2,
                        withoutSlip(places[from + (to - from) / 2]).position(),
                        weightedSum(value, factor, weighting, from, to) / length));
            }
            start += sailed;
        }
        return segments;
    }

    /** Where the intervals with a value are in the transect. */
    private int[] places() {
        return IntStream.range(0, transect.size()).filter(i -> !blank.get(i)).toArray();
    }

    private double length(Weighting weighting, int from, int to) {
        return IntStream.range(from, to).mapToDouble(weights(weighting)).sum();
    }

    private IntToDoubleFunction weights(Weighting weighting) {
        if (weighting.rules().equals(TrackRules.NONE)) {
            return i -> weighting.of(distancesNmi[i]);
        }
        IntervalWeights counted = shares(weighting.rules());
        return i -> weighting.of(distancesNmi[i]) * counted.of(i);
    }

    private double weightedSum(IntervalValue value, double factor, Weighting weighting, int from, int to) {
        double[] all = requireNonNull(values.get(value));
        IntToDoubleFunction weights = weights(weighting);
        return IntStream.range(from, to)
                .mapToDouble(i -> weights.applyAsDouble(i) * (factor * all[i]))
                .sum();
    }

    private AcousticInterval withoutSlip(int place) {
        return slips.get(place) ? transect.get(place).withoutPosition() : transect.get(place);
    }

    /** The ship was under way where its position slipped, and is taken to have made the median of its last steps. */
    private static double recentStep(double[] stepsNmi, int known) {
        return StatUtils.percentile(Arrays.copyOfRange(stepsNmi, Math.max(0, known - RECENT_STEPS), known), 50);
    }

    /** The step to the nearer neighbour, so that a break in the transect adds nothing. A step of zero is none. */
    private static double nearer(double oneNmi, double otherNmi) {
        double nmi = oneNmi > 0 && otherNmi > 0 ? Math.min(oneNmi, otherNmi) : Math.max(oneNmi, otherNmi);
        return nmi > 0 ? nmi : Double.NaN;
    }

    private static PositionSlips.Fix fix(AcousticInterval interval) {
        return new PositionSlips.Fix(interval.position(), interval.time(), interval.interval());
    }

    /** A transect may have a million intervals, so they are not copied. */
    private static <T> List<T> view(int size, IntFunction<T> element) {
        return new AbstractList<>() {
            @Override
            public T get(int index) {
                return element.apply(index);
            }

            @Override
            public int size() {
                return size;
            }
        };
    }
}
