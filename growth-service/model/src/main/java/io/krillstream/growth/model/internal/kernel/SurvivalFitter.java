package io.krillstream.growth.model.internal.kernel;

import io.krillstream.statistics.internal.BoundedMinimiser;
import io.krillstream.statistics.internal.Minimum;
import io.krillstream.survey.settings.Range;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Maximises the likelihood with size-dependent survival, for one pair of legs.
 *
 * <p>A leg with almost no short krill cannot predict those of the other leg under any weighting, and the fit then
 * matches the wrong age groups. So a one-way fit is also made, from the leg with more short krill. It is preferred if
 * it has a near-best optimum with less growth, in which short krill almost vanish from the other leg. The lengths alone
 * fit a shift by one year class equally well, but krill cannot grow that much in a season.
 */
public final class SurvivalFitter {
    private static final double[] START_INCREMENTS_MM = {-2, 0.5, 3, 6};
    private static final double[] START_GAMMAS = {-3, 0, 3};
    private static final double START_BETA = 0.95;
    private static final double START_BANDWIDTH_IN_FLOORS = 1.6;
    private static final double MAX_GAMMA = 8;
    private static final double MIN_GAMMA_FOR_ONE_WAY = 2;
    private static final double MIN_GROWTH_DIFFERENCE_MM = 1;
    // In log-likelihood. Half the divergence at which a fit is called poor.
    private static final double MAX_LOSS_PER_KRILL = 0.05;

    private final KernelFitter search;
    private final BoundedMinimiser minimiser;
    private final double cutMm;
    private final SurvivalLikelihood.Terms terms;
    private final Minimum best;
    private final double[][] hessian;

    /** @param without the fit without survival, which is one of the starts */
    public SurvivalFitter(KernelFit without, Range beta, double minBandwidthMm, double cutMm) {
        this.search = KernelFitter.withSurvival(beta, minBandwidthMm, MAX_GAMMA);
        this.minimiser = search.minimiser();
        this.cutMm = cutMm;
        SamplePair samples = without.samples();
        boolean fewerLater =
                samples.first().shareBelow(cutMm) >= samples.second().shareBelow(cutMm);
        SurvivalLikelihood.Terms sound =
                fewerLater ? SurvivalLikelihood.Terms.FORWARD : SurvivalLikelihood.Terms.BACKWARD;
        Minimum both = optima(without, SurvivalLikelihood.Terms.BOTH).get(0);
        List<Minimum> oneWay = optima(without, sound);
        double cutOff =
                oneWay.get(0).value() + MAX_LOSS_PER_KRILL * (fewerLater ? samples.second() : samples.first()).total();
        Optional<Minimum> likelier = oneWay.stream()
                .filter(end -> end.value() < cutOff && (fewerLater ? -gamma(end) : gamma(end)) > MIN_GAMMA_FOR_ONE_WAY)
                .filter(end -> incrementMm(end) > -MIN_GROWTH_DIFFERENCE_MM
                        && Math.abs(incrementMm(end)) < Math.abs(incrementMm(both)) - MIN_GROWTH_DIFFERENCE_MM)
                .findFirst();
        this.terms = likelier.isPresent() ? sound : SurvivalLikelihood.Terms.BOTH;
        this.best = likelier.orElse(both);
        this.hessian = minimiser.hessian(new SurvivalLikelihood(samples, cutMm, terms), best.point());
    }

    /** The log of the short krill's survival over the long ones'. It is above 0 if short krill have arrived. */
    public static double gamma(Minimum fit) {
        return fit.point()[SurvivalLikelihood.GAMMA];
    }

    public Minimum best() {
        return best;
    }

    /** Whether the best fit is in one direction only. */
    public boolean isOneWay() {
        return terms != SurvivalLikelihood.Terms.BOTH;
    }

    /** Fits a bootstrap replicate, from the best fit. */
    public Optional<Minimum> refit(SamplePair samples) {
        return samples.isEmpty()
                ? Optional.empty()
                : Optional.of(minimiser.minimise(new SurvivalLikelihood(samples, cutMm, terms), best.point(), hessian))
                        .filter(Minimum::converged);
    }

    private double incrementMm(Minimum fit) {
        return KernelParameters.incrementMm(fit.point(), cutMm);
    }

    /** Where each start ends, the best first. */
    private List<Minimum> optima(KernelFit without, SurvivalLikelihood.Terms summed) {
        SurvivalLikelihood likelihood = new SurvivalLikelihood(without.samples(), cutMm, summed);
        List<Minimum> ends = new ArrayList<>(
                List.of(minimiser.minimise(likelihood, Arrays.copyOf(without.point(), SurvivalLikelihood.GAMMA + 1))));
        for (double incrementMm : START_INCREMENTS_MM) {
            for (double gamma : START_GAMMAS) {
                double[] start = search.start(incrementMm, START_BETA, START_BANDWIDTH_IN_FLOORS);
                start[SurvivalLikelihood.GAMMA] = gamma;
                ends.add(minimiser.minimise(likelihood, start));
            }
        }
        ends.sort(Comparator.comparingDouble(Minimum::value));
        return ends;
    }
}
