package io.krillstream.growth.model;

import io.krillstream.statistics.internal.BoundedMinimiser;
import io.krillstream.statistics.internal.Minimum;
import io.krillstream.survey.settings.GrowthSettings;
import io.krillstream.survey.settings.Range;
import java.util.ArrayList;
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
    private final BoundedMinimiser minimiser;

    /** @param spacing the measuring grid, in classes */
    KernelFitter(GrowthSettings settings, int spacing) {
        this.beta = settings.beta();
        this.floorMm = settings.minBandwidthInClasses() * settings.classes().widthMm() * spacing;
        double maxVariance = Math.pow(maxSpreadMm(), 2);
        this.minimiser = new BoundedMinimiser(
                new double[] {-MAX_INCREMENT_MM, beta.min(), floorMm * floorMm, 0},
                new double[] {MAX_INCREMENT_MM, beta.max(), maxVariance, maxVariance},
                new double[] {2, 0.15, 4, 4},
                TOLERANCE);
    }

    /** Where each start ends, the best first. */
    List<KernelFit> optima(Samples samples) {
        List<KernelFit> fits = new ArrayList<>(List.of(fromShift(samples)));
        for (double increment : START_INCREMENTS_MM) {
            for (double slope : START_BETAS) {
                for (double floors : START_BANDWIDTHS_IN_FLOORS) {
                    fits.add(fit(samples, increment, slope, floors * floorMm, START_SIGMA_MM));
                }
            }
        }
        fits.sort(Comparator.comparingDouble(KernelFit::logLikelihood).reversed());
        return fits;
    }

    /** Fits a bootstrap replicate: from the original fit, and afresh, as resampling can move the best maximum. */
    Optional<KernelFit> refit(KernelFit original, Samples samples) {
        if (samples.isEmpty()) {
            return Optional.empty();
        }
        KernelFit near = fit(
                samples,
                original.incrementMm(KernelLikelihood.PIVOT_MM),
                original.beta(),
                original.h(),
                original.sigma());
        return Stream.of(near, fromShift(samples))
                .filter(KernelFit::converged)
                .max(Comparator.comparingDouble(KernelFit::logLikelihood));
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

    private KernelFit fromShift(Samples samples) {
        return fit(samples, samples.meanShiftMm(), 1, 1.6 * floorMm, START_SIGMA_MM);
    }

    private KernelFit fit(Samples samples, double incrementMm, double slope, double h, double sigma) {
        Minimum minimum = minimiser.minimise(
                new KernelLikelihood(samples), new double[] {incrementMm, slope, h * h, sigma * sigma});
        double[] point = minimum.point();
        return new KernelFit(
                KernelLikelihood.alpha(point),
                point[1],
                Math.sqrt(point[2]),
                Math.sqrt(point[3]),
                -minimum.value(),
                minimum.converged(),
                samples);
    }
}
