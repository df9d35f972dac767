package io.krillstream.growth.model.internal.kernel;

import static io.krillstream.growth.model.internal.kernel.KernelParameters.BETA;
import static io.krillstream.growth.model.internal.kernel.KernelParameters.H_SQUARED;
import static io.krillstream.growth.model.internal.kernel.KernelParameters.INCREMENT;
import static io.krillstream.growth.model.internal.kernel.KernelParameters.PIVOT_MM;
import static io.krillstream.growth.model.internal.kernel.KernelParameters.SIGMA_SQUARED;

import io.krillstream.statistics.internal.BoundedMinimiser;
import io.krillstream.statistics.internal.Minimum;
import io.krillstream.statistics.internal.Objective;
import io.krillstream.survey.settings.Range;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Maximises the kernel likelihood. Lengths with several modes give it several maxima, hence the starts. */
public final class KernelFitter {
    private static final double[] START_INCREMENTS_MM = {-2, 1, 4, 8};
    private static final double[] START_BETAS = {0.85, 1.05};
    private static final double[] START_BANDWIDTHS_IN_FLOORS = {1.1, 2};
    private static final double START_SIGMA_MM = 0.6;
    private static final double SHIFT_START_BANDWIDTH_IN_FLOORS = 1.6;

    // Wide enough never to be met by a sound fit.
    private static final double MAX_INCREMENT_MM = 40;
    private static final double MAX_SPREAD_IN_FLOORS = 15;
    private static final double MIN_MAX_SPREAD_MM = 10;
    private static final double BOUND_SLACK_MM = 1e-9;

    private static final double INCREMENT_STEP_MM = 2;
    private static final double BETA_STEP = 0.15;
    private static final double VARIANCE_STEP_MM2 = 4;
    private static final double COVARIATE_SLOPE_STEP_MM = 1;
    private static final double TOLERANCE = 1e-7;

    /** One parameter's bounds, and how far it may move in one iteration. */
    private record SearchRange(double min, double max, double maxStep) {}

    private final Range beta;
    private final double minBandwidthMm;
    private final List<SearchRange> further;
    private final BoundedMinimiser minimiser;

    /** @param further the parameters after the four that every fit has */
    private KernelFitter(Range beta, double minBandwidthMm, SearchRange... further) {
        this.beta = beta;
        this.minBandwidthMm = minBandwidthMm;
        this.further = List.of(further);
        this.minimiser = withinBounds();
    }

    /** For the legs of one survey. */
    public static KernelFitter withinSurvey(Range beta, double minBandwidthMm) {
        return new KernelFitter(beta, minBandwidthMm);
    }

    /** For many surveys, whose increment is a line in a covariate. */
    public static KernelFitter withCovariate(Range beta, double minBandwidthMm) {
        return new KernelFitter(
                beta, minBandwidthMm, new SearchRange(-MAX_INCREMENT_MM, MAX_INCREMENT_MM, COVARIATE_SLOPE_STEP_MM));
    }

    /** The search of a {@link SurvivalFitter}, which has one more parameter. */
    static KernelFitter withSurvival(Range beta, double minBandwidthMm, double maxGamma) {
        return new KernelFitter(beta, minBandwidthMm, new SearchRange(-maxGamma, maxGamma, 1));
    }

    /** Where each start ends, the best first. */
    public List<Minimum> optima(List<GrowthInterval> intervals) {
        Objective likelihood = new JointLikelihood(intervals);
        List<Minimum> ends = new ArrayList<>(List.of(minimiser.minimise(likelihood, meanShift(intervals))));
        for (double increment : START_INCREMENTS_MM) {
            for (double startBeta : START_BETAS) {
                for (double bandwidth : START_BANDWIDTHS_IN_FLOORS) {
                    ends.add(minimiser.minimise(likelihood, start(increment, startBeta, bandwidth)));
                }
            }
        }
        ends.sort(Comparator.comparingDouble(Minimum::value));
        return ends;
    }

    /** Fits a bootstrap replicate: from the original fit, and afresh, as resampling can move the best maximum. */
    public Optional<Minimum> refit(Minimum original, List<GrowthInterval> intervals) {
        if (hasEmptyLeg(intervals)) {
            return Optional.empty();
        }
        Objective likelihood = ofReplicate(intervals);
        Minimum near = minimiser.minimise(likelihood, original.point());
        Minimum best = near.converged()
                ? minimiser.improve(near, likelihood, meanShift(intervals))
                : minimiser.minimise(likelihood, meanShift(intervals));
        return Stream.of(best, near).filter(Minimum::converged).findFirst();
    }

    /** The maximum nearest to a start. */
    public Optional<Minimum> near(double[] start, List<GrowthInterval> intervals) {
        return hasEmptyLeg(intervals)
                ? Optional.empty()
                : Optional.of(minimiser.minimise(ofReplicate(intervals), start)).filter(Minimum::converged);
    }

    /** The parameters that ended on a bound, apart from σ = 0 and the floor of h, which are normal. */
    public List<String> onBounds(KernelFit fit) {
        List<String> names = new ArrayList<>();
        if (Math.abs(fit.incrementMm(PIVOT_MM)) > MAX_INCREMENT_MM - BOUND_SLACK_MM) {
            names.add("alpha");
        }
        if (beta.min() < beta.max() && (fit.beta() <= beta.min() || fit.beta() >= beta.max())) {
            names.add("beta");
        }
        if (Math.max(fit.h(), fit.sigma()) > maxSpreadMm() - BOUND_SLACK_MM) {
            names.add(fit.h() > fit.sigma() ? "h" : "sigma");
        }
        return names;
    }

    private BoundedMinimiser withinBounds() {
        double maxVariance = Math.pow(maxSpreadMm(), 2);
        SearchRange[] all = new SearchRange[KernelParameters.COUNT];
        all[INCREMENT] = new SearchRange(-MAX_INCREMENT_MM, MAX_INCREMENT_MM, INCREMENT_STEP_MM);
        all[BETA] = new SearchRange(beta.min(), beta.max(), BETA_STEP);
        all[H_SQUARED] = new SearchRange(minBandwidthMm * minBandwidthMm, maxVariance, VARIANCE_STEP_MM2);
        all[SIGMA_SQUARED] = new SearchRange(0, maxVariance, VARIANCE_STEP_MM2);

        List<SearchRange> ranges =
                Stream.concat(Stream.of(all), further.stream()).toList();
        return new BoundedMinimiser(
                ranges.stream().mapToDouble(SearchRange::min).toArray(),
                ranges.stream().mapToDouble(SearchRange::max).toArray(),
                ranges.stream().mapToDouble(SearchRange::maxStep).toArray(),
                TOLERANCE);
    }

    /** The upper bound of both h and σ. */
    private double maxSpreadMm() {
        return Math.max(MIN_MAX_SPREAD_MM, MAX_SPREAD_IN_FLOORS * minBandwidthMm);
    }

    private static boolean hasEmptyLeg(List<GrowthInterval> intervals) {
        return intervals.stream().anyMatch(interval -> interval.samples().isEmpty());
    }

    /** One interval by itself has its curvature to hand. */
    private Objective ofReplicate(List<GrowthInterval> intervals) {
        return intervals.size() == 1 && intervals.get(0).relativeDuration() == 1 && further.isEmpty()
                ? new KernelLikelihood(intervals.get(0).samples())
                : new JointLikelihood(intervals);
    }

    private double[] meanShift(List<GrowthInterval> intervals) {
        double shiftMm = intervals.stream()
                        .mapToDouble(interval -> interval.samples().meanShiftMm())
                        .sum()
                / intervals.stream()
                        .mapToDouble(GrowthInterval::relativeDuration)
                        .sum();
        return start(shiftMm, 1, SHIFT_START_BANDWIDTH_IN_FLOORS);
    }

    /** Any further parameter starts at zero. */
    double[] start(double incrementMm, double startBeta, double bandwidthInFloors) {
        double[] point = new double[KernelParameters.COUNT + further.size()];
        point[INCREMENT] = incrementMm;
        point[BETA] = startBeta;
        point[H_SQUARED] = Math.pow(bandwidthInFloors * minBandwidthMm, 2);
        point[SIGMA_SQUARED] = START_SIGMA_MM * START_SIGMA_MM;
        return point;
    }

    BoundedMinimiser minimiser() {
        return minimiser;
    }
}
