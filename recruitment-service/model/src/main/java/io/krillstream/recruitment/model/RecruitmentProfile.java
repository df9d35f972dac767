package io.krillstream.recruitment.model;

import io.krillstream.statistics.Limits;
import io.krillstream.statistics.internal.Minimum;
import io.krillstream.statistics.internal.ProfileLevel;
import java.util.ArrayList;
import java.util.List;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.jspecify.annotations.Nullable;

/**
 * The profile likelihood of R. It is traced outwards from every optimum that fits nearly as well as the best, so its
 * limits span the rivals too.
 */
final class RecruitmentProfile {
    private static final double FIRST_STEP = 0.08;
    private static final double LONGEST_STEP = 0.8;
    private static final double IMPROVEMENT = 1e-3;

    private final MixtureFitter fitter;
    private final List<Minimum> optima;
    private final double cutOff;
    private Minimum lowest;
    private double lowerLogit = Double.POSITIVE_INFINITY;
    private double upperLogit = Double.NEGATIVE_INFINITY;

    private RecruitmentProfile(MixtureFitter fitter, List<Minimum> optima, double level) {
        this.fitter = fitter;
        this.optima = optima;
        this.lowest = optima.get(0);
        this.cutOff = lowest.value() + ProfileLevel.drop(level);
    }

    /** Traces the profile. If that comes upon a better optimum than any start did, it begins again from there. */
    static RecruitmentProfile trace(MixtureFitter fitter, List<Minimum> optima, double level) {
        RecruitmentProfile profile = new RecruitmentProfile(fitter, optima, level);
        for (Minimum optimum : profile.plausibleOptima()) {
            profile.lowerLogit = Math.min(profile.lowerLogit, profile.crossing(optimum, -1));
            profile.upperLogit = Math.max(profile.upperLogit, profile.crossing(optimum, 1));
        }
        if (profile.lowest.value() > profile.best().value() - IMPROVEMENT) {
            return profile;
        }
        List<Minimum> more = new ArrayList<>(optima);
        more.add(fitter.from(profile.lowest.point()));
        return trace(fitter, fitter.distinct(more), level);
    }

    Minimum best() {
        return optima.get(0);
    }

    /** The optima above the cut-off, the best first. */
    List<Minimum> plausibleOptima() {
        return optima.stream().filter(optimum -> optimum.value() < cutOff).toList();
    }

    Limits limits() {
        return new Limits(Mixture.logistic(lowerLogit), Mixture.logistic(upperLogit));
    }

    /** From the profile's curvature at the best optimum; null where it is level all the way to R = 0 or 1. */
    @Nullable
    Double standardError() {
        if (Double.isInfinite(lowerLogit) || Double.isInfinite(upperLogit)) {
            return null;
        }
        double logit = logitOf(best());
        double step = Math.min(logit - lowerLogit, upperLogit - logit) / 8;
        double fall = fitter.holding(logit - step, best().point()).value()
                + fitter.holding(logit + step, best().point()).value()
                - 2 * best().value();
        double proportion = Mixture.logistic(logit);
        return fall > 0 ? proportion * (1 - proportion) * step / Math.sqrt(fall) : null;
    }

    /** Where the ridge through an optimum falls to the cut-off, or infinity if it never does. */
    private double crossing(Minimum optimum, int direction) {
        Minimum inside = optimum;
        double step = FIRST_STEP;
        while (direction * logitOf(inside) < Mixture.MAX_LOGIT) {
            double logit = direction * Math.min(Mixture.MAX_LOGIT, direction * logitOf(inside) + step);
            Minimum next = holding(logit, inside);
            if (next.value() > cutOff) {
                Minimum from = inside;
                return new BrentSolver(1e-4)
                        .solve(
                                200,
                                trial -> holding(trial, from).value() - cutOff,
                                Math.min(logit, logitOf(from)),
                                Math.max(logit, logitOf(from)));
            }
            inside = next;
            step = Math.min(LONGEST_STEP, step * 1.5);
        }
        return direction * Double.POSITIVE_INFINITY;
    }

    private Minimum holding(double logit, Minimum near) {
        Minimum held = fitter.holding(logit, near.point());
        lowest = held.value() < lowest.value() ? held : lowest;
        return held;
    }

    private double logitOf(Minimum minimum) {
        return minimum.point()[fitter.mixture().logitIndex()];
    }
}
