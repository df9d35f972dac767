package io.krillstream.biomass.model.internal.transects;

import static java.util.Objects.requireNonNull;

import io.krillstream.biomass.model.BiomassPlots;
import io.krillstream.biomass.model.BiomassSettings;
import io.krillstream.biomass.model.BiomassWarning;
import io.krillstream.survey.AcousticInterval;
import io.krillstream.survey.Position;
import io.krillstream.survey.internal.Words;
import io.krillstream.survey.internal.packed.PackedIntervals;
import io.krillstream.survey.result.Warning;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.hipparchus.stat.StatUtils;

/** A unit's acoustic intervals, in order along each transect, with the distance that each stands for. */
public final class Track {
    private static final double MANY_UNKNOWN = 0.1;

    private final Map<String, TransectSamples> byTransect = new TreeMap<>();
    private final int known;
    private final Weighting weighting;
    private final boolean plainMeans;

    /** @param intervals those of one stratum on one leg */
    public Track(List<AcousticInterval> intervals, BiomassSettings settings) {
        PackedIntervals.of(intervals)
                .transects()
                .forEach(transect -> byTransect.put(transect.name(), TransectSamples.of(transect)));
        this.known = sum(TransectSamples::known);
        double[] usual = stations().mapToDouble(each -> each.usualNmi).toArray();
        // The weighting is a key of the cached sums, so it holds a usual length only if a transect needs one.
        double usualNmi = Arrays.stream(usual).anyMatch(Double::isNaN) ? StatUtils.percentile(usual, 50) : 0;
        int withDistance = sum(TransectSamples::withDistance);
        TrackRules rules = TrackRules.of(settings);
        this.weighting = Weighting.of(known, sum(TransectSamples::placed), withDistance, usualNmi, rules);
        this.plainMeans = settings.weighting() == BiomassSettings.Weighting.EQUAL;
    }

    /** Whether no interval has a value. */
    public boolean isEmpty() {
        return known == 0;
    }

    /** Whether there are intervals with a value, and all of them have this one. */
    public boolean has(IntervalValue value) {
        return !isEmpty() && byTransect.values().stream().allMatch(transect -> transect.has(value));
    }

    /** The transects of some length, each with its mean of a value that the track has. */
    public JollyHampton transects(IntervalValue value) {
        return transects(value, weighting, plainMeans);
    }

    /** The transects as they were sailed, with nothing left out. They tell how much of a survey is done. */
    public JollyHampton asSailed(IntervalValue value) {
        return transects(value, weighting.asSailed(), false);
    }

    /** @param plain whether every interval and every transect counts alike, however short it is */
    private JollyHampton transects(IntervalValue value, Weighting weights, boolean plain) {
        Weighting inMeans = plain ? weights.allAlike() : weights;
        List<JollyHampton.Transect> transects = new ArrayList<>();
        for (TransectSamples transect : byTransect.values()) {
            double length = transect.length(weights);
            if (length > 0) {
                transects.add(new JollyHampton.Transect(
                        transect.name(),
                        plain ? 1 : length,
                        transect.weightedSum(value, inMeans) / transect.length(inMeans)));
            }
        }
        return new JollyHampton(transects);
    }

    public List<Warning> warnings() {
        int unknown = sum(TransectSamples::unknown);
        int withDistance = sum(TransectSamples::withDistance);
        int onStation = hasDistances() ? sum(transect -> transect.stations().leftOut) : 0;
        int assumed = sum(transect -> transect.stations().assumed);
        List<String> slips = byTransect.values().stream()
                .flatMap(transect -> transect.slips().stream())
                .toList();

        List<Warning> warnings = new ArrayList<>();
        if (unknown > 0) {
            warnings.add(BiomassWarning.INTERVALS_WITHOUT_VALUE
                    .warning("left out " + Words.count(unknown, "interval") + " with no NASC or density")
                    .doubtIf(unknown > MANY_UNKNOWN * (unknown + known)));
        }
        if (!slips.isEmpty()) {
            warnings.add(BiomassWarning.POSITION_SLIPS.warning(
                    "the ship cannot have been at the position of " + Words.some(slips) + ", which gives no distance"));
        }
        if (onStation > 0) {
            warnings.add(BiomassWarning.ON_STATION
                    .warning("left out " + Words.count(onStation, "interval")
                            + " with no distance and no change of position")
                    .doubtIf(stations().anyMatch(each -> each.unsure)));
        }
        if (!hasDistances()) {
            warnings.add(BiomassWarning.NO_DISTANCES
                    .warning("some intervals have neither a distance nor positions to give one, so all count alike")
                    .doubtIf(withDistance > 0));
        } else if (assumed > 0) {
            warnings.add(BiomassWarning.NO_DISTANCES
                    .warning("gave the usual length to " + Words.count(assumed, "interval") + " with no distance")
                    .doubtIf(assumed > MANY_UNKNOWN * known));
        }
        if (!weighting.rules().equals(TrackRules.NONE)) {
            warnings.addAll(IntervalWeights.warnings(byTransect.values().stream()
                    .map(transect -> transect.shares(weighting.rules()))
                    .toList()));
        }
        warnings.addAll(doubts().warnings());
        return warnings;
    }

    /** Why its values cannot be those of krill, if they cannot. */
    public Optional<String> whyImpossible() {
        return doubts().whyImpossible();
    }

    /** A sample of each transect's positions. */
    public Stream<List<Position>> positions() {
        return byTransect.values().stream().map(TransectSamples::positions);
    }

    private Stream<Stations> stations() {
        return byTransect.values().stream().map(TransectSamples::stations);
    }

    private TrackDoubts doubts() {
        return new TrackDoubts(
                byTransect.values().stream().map(TransectSamples::evidence).toList());
    }

    /** A value times a factor along one transect, averaged into at most so many segments. */
    public List<BiomassPlots.Segment> segments(String transect, IntervalValue value, double factor, int most) {
        return requireNonNull(byTransect.get(transect)).segments(value, factor, weighting, most);
    }

    /** If not, lengths are numbers of intervals. */
    public boolean hasDistances() {
        return weighting.hasDistances();
    }

    private int sum(ToIntFunction<TransectSamples> count) {
        return byTransect.values().stream().mapToInt(count).sum();
    }
}
