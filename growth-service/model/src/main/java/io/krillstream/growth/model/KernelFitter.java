package io.krillstream.growth.model;

import io.krillstream.statistics.internal.BoundedMinimiser;
import io.krillstream.statistics.internal.Minimum;
import io.krillstream.survey.settings.Range;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Maximises the kernel likelihood. Lengths with several modes give it several maxima, hence the starts. */
final class KernelFitter {
    private static final double[] START_INCREMENTS_MM = {-2, 1, 4, 8};
    private static final double[] START_BETAS = {0.85, 1.05};
    private static final double[] START_BANDWIDTHS_IN_FLOORS = {1.1, 2};
    private static final double START_SIGMA_MM = 0.6;
    // Wide enough never to be met by a sound fit.
    private static final double MAX_INCREMENT_MM = 40;
    private static final double MAX_BANDWIDTH_IN_FLOORS = 15;
    private static final double TOLERANCE = 1e-7;

    private final Range beta;
    private final double floorMm;
    private final int parameters;
    private final BoundedMinimiser minimiser;

    /** @param floorMm the least bandwidth */
    KernelFitter(Range beta, double floorMm, boolean withCovariate) {
        this.beta = beta;
        this.floorMm = floorMm;
        this.parameters = JointLikelihood.SLOPE + (withCovariate ? 1 : 0);
        double maxVariance = Math.pow(maxSpreadMm(), 2);
        this.minimiser = new BoundedMinimiser(
                sized(-MAX_INCREMENT_MM, beta.min(), floorMm * floorMm, 0, -MAX_INCREMENT_MM),
                sized(MAX_INCREMENT_MM, beta.max(), maxVariance, maxVariance, MAX_INCREMENT_MM),
                sized(2, 0.15, 4, 4, 1),
                TOLERANCE);
    }

    /** Where each start ends, the best first. */
    List<Minimum> optima(List<Interval> intervals) {
        List<Minimum> ends = new ArrayList<>(List.of(fromShift(intervals)));
        for (double increment : START_INCREMENTS_MM) {
            for (double slope : START_BETAS) {
                for (double floors : START_BANDWIDTHS_IN_FLOORS) {
                    ends.add(fit(intervals, start(increment, slope, floors)));
                }
            }
        }
        ends.sort(Comparator.comparingDouble(Minimum::value));
        return ends;
    }

    /** Fits a bootstrap replicate: from the original fit, and afresh, as resampling can move the best maximum. */
    Optional<Minimum> refit(Minimum original, List<Interval> intervals) {
        return intervals.stream().anyMatch(interval -> interval.samples().isEmpty())
                ? Optional.empty()
                : Stream.of(fit(intervals, original.point()), fromShift(intervals))
                        .filter(Minimum::converged)
                        .min(Comparator.comparingDouble(Minimum::value));
    }

    /** The parameters that ended on a bound, apart from σ = 0 and the floor of h, which are normal. */
    List<String> onBounds(KernelFit fit) {
        List<String> names = new ArrayList<>();
        if (Math.abs(fit.incrementMm(KernelLikelihood.PIVOT_MM)) > MAX_INCREMENT_MM - 1e-9) {
            names.add("alpha");
        }
        if (beta.min() < beta.max() && (fit.beta() <= beta.min() || fit.beta() >= beta.max())) {
            names.add("beta");
        }
        if (Math.max(fit.h(), fit.sigma()) > maxSpreadMm() - 1e-9) {
            names.add(fit.h() > fit.sigma() ? "h" : "sigma");
        }
        return names;
    }

    private double maxSpreadMm() {
        return Math.max(10, MAX_BANDWIDTH_IN_FLOORS * floorMm);
    }

    private Minimum fromShift(List<Interval> intervals) {
        double shiftMm = intervals.stream()
                        .mapToDouble(interval -> interval.samples().meanShiftMm())
                        .sum()
                / intervals.stream().mapToDouble(Interval::ratio).sum();
        return fit(intervals, start(shiftMm, 1, 1.6));
    }

    private double[] start(double incrementMm, double slope, double floors) {
        return sized(incrementMm, slope, Math.pow(floors * floorMm, 2), START_SIGMA_MM * START_SIGMA_MM, 0);
    }

    private Minimum fit(List<Interval> intervals, double[] start) {
        return minimiser.minimise(new JointLikelihood(intervals), start);
    }

    private double[] sized(double... values) {
        return Arrays.copyOf(values, parameters);
    }
}
