package io.krillstream.recruitment.model.internal.limits;

import io.krillstream.recruitment.model.RecruitmentEstimate;
import io.krillstream.recruitment.model.internal.mixture.Mixture;
import io.krillstream.recruitment.model.internal.mixture.MixtureFitter;
import io.krillstream.recruitment.model.internal.mixture.SearchSpace;
import io.krillstream.statistics.Limits;
import io.krillstream.statistics.internal.Minimum;
import io.krillstream.statistics.internal.ProfileLevel;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The profile likelihood of R. It is traced outwards from every optimum that fits nearly as well as the best, so its
 * limits span the rivals too.
 */
public final class RecruitmentProfile {
    private static final double FIRST_STEP = 0.08;
    private static final double STEP_GROWTH = 1.5;
    private static final double LONGEST_STEP = 0.8;
    private static final double IMPROVEMENT = 1e-3;
    private static final int CURVE_STEPS = 30;
    private static final int RIDGES = 4;
    private static final int MAX_REFINEMENTS = 30;
    private static final double CLOSE_LOGITS = 0.01;

    private final MixtureFitter fitter;
    private final List<Minimum> optima;
    private final double cutOff;
    private final Map<Double, Minimum> curve = new TreeMap<>();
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
        if (fitter.mixture().groups() == 1) {
            profile.upperLogit = Double.POSITIVE_INFINITY;
            return profile;
        }
        profile.plausibleOptima().forEach(profile::widen);
        profile.sweep();
        if (profile.lowest.value() > profile.best().value() - IMPROVEMENT) {
            return profile;
        }
        List<Minimum> more = new ArrayList<>(optima);
        more.add(fitter.from(profile.lowest.point()));
        return trace(fitter, fitter.distinct(more), level);
    }

    public Minimum best() {
        return optima.get(0);
    }

    List<Minimum> optima() {
        return optima;
    }

    public List<RecruitmentEstimate.ProfilePoint> curve() {
        return curve.entrySet().stream()
                .map(point -> new RecruitmentEstimate.ProfilePoint(
                        Mixture.logistic(point.getKey()),
                        Math.max(0, point.getValue().value() - best().value())))
                .toList();
    }

    /** The optima above the cut-off, the best first. */
    public List<Minimum> plausibleOptima() {
        return optima.stream().filter(optimum -> optimum.value() < cutOff).toList();
    }

    public Limits limits() {
        return new Limits(Mixture.logistic(lowerLogit), Mixture.logistic(upperLogit));
    }

    /** From the profile's curvature at the best optimum; null where it is level all the way to R = 0 or 1. */
    @Nullable
    public Double standardError() {
        if (Double.isInfinite(lowerLogit) || Double.isInfinite(upperLogit)) {
            return null;
        }
        double logit = logitOf(best());
        double step = Math.min(logit - lowerLogit, upperLogit - logit) / 8;
        MixtureFitter own = fitter.copy();
        double fall = own.holding(logit - step, best().point()).value()
                + own.holding(logit + step, best().point()).value()
                - 2 * best().value();
        double proportion = Mixture.logistic(logit);
        return fall > 0 ? proportion * (1 - proportion) * step / Math.sqrt(fall) : null;
    }

    private void widen(Minimum inside) {
        lowerLogit = Math.min(lowerLogit, crossing(inside, -1));
        upperLogit = Math.max(upperLogit, crossing(inside, 1));
    }

    /** Follows each ridge across a grid that reaches beyond the limits, and keeps the highest at each point. */
    private void sweep() {
        Limits limits = limits();
        double margin = (limits.upper() - limits.lower()) / 4;
        double from = Math.max(0, limits.lower() - margin);
        double to = Math.min(1, limits.upper() + margin);
        NavigableSet<Double> grid = new TreeSet<>();
        for (int i = 0; i <= CURVE_STEPS; i++) {
            double proportion = from + (to - from) * i / CURVE_STEPS;
            double logit = Math.log(proportion / Math.max(0, 1 - proportion));
            grid.add(Math.max(-SearchSpace.MAX_LOGIT, Math.min(SearchSpace.MAX_LOGIT, logit)));
        }
        curve.put(logitOf(best()), best());
        for (Minimum optimum : optima.subList(0, Math.min(optima.size(), RIDGES))) {
            follow(optimum, grid.tailSet(logitOf(optimum), true));
            follow(optimum, grid.headSet(logitOf(optimum), false).descendingSet());
        }
        for (Minimum point : curve.values()) {
            if (point.value() < cutOff && (logitOf(point) < lowerLogit || logitOf(point) > upperLogit)) {
                widen(point);
            }
        }
    }

    private void follow(Minimum optimum, Set<Double> logits) {
        Minimum near = optimum;
        for (double logit : logits) {
            near = holding(logit, near);
            Minimum known = curve.get(logit);
            if (known != null && Math.abs(known.value() - near.value()) < IMPROVEMENT) {
                // This ridge has joined one that has been followed already.
                return;
            }
            if (known == null || near.value() < known.value()) {
                curve.put(logit, near);
            }
        }
    }

    /** Where the ridge through an optimum falls to the cut-off, or infinity if it never does. */
    private double crossing(Minimum optimum, int direction) {
        Minimum inside = optimum;
        double step = FIRST_STEP;
        while (direction * logitOf(inside) < SearchSpace.MAX_LOGIT) {
            double logit = direction * Math.min(SearchSpace.MAX_LOGIT, direction * logitOf(inside) + step);
            Minimum next = holding(logit, inside);
            if (next.value() > cutOff) {
                return falsePosition(inside, next);
            }
            inside = next;
            step = Math.min(LONGEST_STEP, step * STEP_GROWTH);
        }
        return direction * Double.POSITIVE_INFINITY;
    }

    /** The false position between a point above the cut-off and one below, always fitting from the one above. */
    private double falsePosition(Minimum above, Minimum below) {
        Minimum inside = above;
        Minimum outside = below;
        for (int i = 0; ; i++) {
            double fraction = (cutOff - inside.value()) / (outside.value() - inside.value());
            double gap = logitOf(outside) - logitOf(inside);
            if (i == MAX_REFINEMENTS || Math.abs(gap) < CLOSE_LOGITS) {
                return logitOf(inside) + fraction * gap;
            }
            Minimum trial = holding(logitOf(inside) + Math.max(0.1, Math.min(0.9, fraction)) * gap, inside);
            if (trial.value() > cutOff) {
                outside = trial;
            } else {
                inside = trial;
            }
        }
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
