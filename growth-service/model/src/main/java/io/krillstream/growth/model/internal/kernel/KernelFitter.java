package io.krillstream.growth.model.internal.kernel;

import static io.krillstream.growth.model.internal.kernel.KernelParameters.BETA;
import static io.krillstream.growth.model.internal.kernel.KernelParameters.FIRST_GAMMA;
import static io.krillstream.growth.model.internal.kernel.KernelParameters.H_SQUARED;
import static io.krillstream.growth.model.internal.kernel.KernelParameters.INCREMENT;
import static io.krillstream.growth.model.internal.kernel.KernelParameters.SIGMA_SQUARED;

import io.krillstream.statistics.internal.BoundedMinimiser;
import io.krillstream.statistics.internal.Minimum;
import io.krillstream.statistics.internal.Objective;
import io.krillstream.survey.settings.Range;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Maximises the kernel likelihood of some intervals. Lengths with several modes give it several maxima, hence the starts.
 *
 * <p>Where small krill may leave or arrive, a shift by a whole year class fits the lengths about as well as the true
 * growth does. So the choice among the maxima, though not their position, favours growth of the usual size.
 */
public final class KernelFitter {
    /** What is sought besides α, β, h and σ. */
    public enum Extra {
        NONE,
        /** Each interval's γ. */
        SURVIVAL,
        /** The slope of the increment on a covariate. */
        COVARIATE
    }

    private record Start(double beta, double bandwidthInFloors, double gamma) {}

    /** One parameter's bounds, and how far it may move in one iteration. */
    private record SearchRange(double min, double max, double maxStep) {}

    private static final double[] START_EXCESSES_MM = {-4, -1.5, 1, 4.5};
    private static final List<Start> STARTS =
            List.of(new Start(0.85, 1.1, -3), new Start(0.95, 1.6, 0), new Start(1.05, 2, 3));
    private static final double START_SIGMA_MM = 0.6;
    // In log-likelihood a krill, for each mm² by which growth at the cut differs from the usual.
    private static final double PENALTY_PER_MM2 = 0.001;
    // Wide enough never to be met by a sound fit.
    private static final SearchRange INCREMENTS_MM = new SearchRange(-40, 40, 2);
    private static final SearchRange GAMMAS = new SearchRange(-8, 8, 1);
    private static final double MAX_SPREAD_IN_FLOORS = 15;
    private static final double MIN_MAX_SPREAD_MM = 10;
    private static final double BETA_STEP = 0.15;
    private static final double VARIANCE_STEP_MM2 = 4;
    private static final double TOLERANCE = 1e-7;
    // Resampling hauls moves the log-likelihood by hundreds of times as much.
    private static final double REPLICATE_TOLERANCE = 0.03;

    private final List<GrowthInterval> intervals;
    private final double minBandwidthMm;
    private final List<SearchRange> ranges = new ArrayList<>();
    private final BoundedMinimiser minimiser;
    private final Minimum best;
    private final double[][] hessian;

    public KernelFitter(List<GrowthInterval> intervals, Range beta, double minBandwidthMm, Extra extra) {
        this.intervals = intervals;
        this.minBandwidthMm = minBandwidthMm;
        double maxVariance = Math.pow(Math.max(MIN_MAX_SPREAD_MM, MAX_SPREAD_IN_FLOORS * minBandwidthMm), 2);
        ranges.add(INCREMENTS_MM);
        ranges.add(new SearchRange(beta.min(), beta.max(), BETA_STEP));
        ranges.add(new SearchRange(minBandwidthMm * minBandwidthMm, maxVariance, VARIANCE_STEP_MM2));
        ranges.add(new SearchRange(0, maxVariance, VARIANCE_STEP_MM2));
        ranges.add(extra == Extra.COVARIATE ? INCREMENTS_MM : new SearchRange(0, 0, 1));
        ranges.addAll(Collections.nCopies(extra == Extra.SURVIVAL ? intervals.size() : 0, GAMMAS));
        this.minimiser = new BoundedMinimiser(
                ranges.stream().mapToDouble(SearchRange::min).toArray(),
                ranges.stream().mapToDouble(SearchRange::max).toArray(),
                ranges.stream().mapToDouble(SearchRange::maxStep).toArray(),
                TOLERANCE);
        Objective likelihood = new JointLikelihood(intervals);
        this.best = Arrays.stream(START_EXCESSES_MM)
                .boxed()
                .flatMap(excessMm -> STARTS.stream().map(start -> point(start, excessMm)))
                .map(start -> minimiser.minimise(likelihood, start))
                .min(Comparator.comparingDouble(end -> end.value() + (extra == Extra.SURVIVAL ? penalty(end) : 0)))
                .orElseThrow();
        this.hessian = minimiser.hessian(likelihood, best.point());
    }

    public Minimum best() {
        return best;
    }

    /** The best fit, as it describes each interval. */
    public List<KernelFit> fits() {
        return IntStream.range(0, intervals.size())
                .mapToObj(i -> KernelFit.of(best, intervals.get(i), i))
                .toList();
    }

    /** Fits a bootstrap replicate, from the best fit. */
    public Optional<Minimum> refit(List<GrowthInterval> resampled) {
        return resampled.stream().anyMatch(interval -> interval.samples().isEmpty())
                ? Optional.empty()
                : Optional.of(minimiser.approach(
                                new JointLikelihood(resampled), best.point(), hessian, REPLICATE_TOLERANCE))
                        .filter(Minimum::converged);
    }

    /** The same for other samples of the same intervals, as it describes the first. */
    public Optional<KernelFit> refitTo(List<SamplePair> samples) {
        List<GrowthInterval> resampled = IntStream.range(0, intervals.size())
                .mapToObj(i -> intervals
                        .get(i)
                        .with(samples.get(i), intervals.get(i).survival().resampled(samples.get(i), minBandwidthMm)))
                .toList();
        return refit(resampled).map(end -> KernelFit.of(end, resampled.get(0), 0));
    }

    /** The nearest maximum when every cut is moved, as it describes the first interval. */
    public KernelFit withCutMoved(double byMm) {
        List<GrowthInterval> moved = intervals.stream()
                .map(each -> each.with(
                        each.samples(), each.survival().withCut(each.survival().cutMm() + byMm)))
                .toList();
        return KernelFit.of(minimiser.minimise(new JointLikelihood(moved), best.point()), moved.get(0), 0);
    }

    /** Whether β ended on a bound, or h or σ on its upper one. */
    public boolean isOnBound() {
        double[] point = best.point();
        SearchRange beta = ranges.get(BETA);
        return (beta.min() < beta.max() && (point[BETA] <= beta.min() || point[BETA] >= beta.max()))
                || Math.max(point[H_SQUARED], point[SIGMA_SQUARED])
                        >= ranges.get(H_SQUARED).max();
    }

    private double penalty(Minimum end) {
        Survival survival = intervals.get(0).survival();
        double excessMm = KernelParameters.incrementMm(end.point(), survival.cutMm()) - survival.expectedMm();
        double krill = intervals.stream()
                .mapToDouble(each ->
                        each.samples().first().total() + each.samples().second().total())
                .sum();
        return PENALTY_PER_MM2 * krill * excessMm * excessMm;
    }

    private double[] point(Start start, double excessMm) {
        double[] point = new double[ranges.size()];
        point[INCREMENT] =
                intervals.get(0).survival().expectedMm() / intervals.get(0).relativeDuration() + excessMm;
        point[BETA] = start.beta();
        point[H_SQUARED] = Math.pow(start.bandwidthInFloors() * minBandwidthMm, 2);
        point[SIGMA_SQUARED] = START_SIGMA_MM * START_SIGMA_MM;
        Arrays.fill(point, FIRST_GAMMA, point.length, start.gamma());
        return point;
    }
}
