package io.krillstream.growth.model;

import io.krillstream.statistics.internal.ProfileLevel;
import io.krillstream.survey.estimator.Warnings;
import io.krillstream.survey.internal.Words;
import io.krillstream.survey.result.Warning;
import io.krillstream.survey.settings.GrowthSettings;
import io.krillstream.survey.settings.Range;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The reasons to doubt a growth estimate. */
record GrowthDoubts(GrowthEstimate estimate, LegSequence legs, GrowthSettings settings) {
    private static final double RIVAL_DIFFERENCE_MM = 0.5;
    private static final double COARSEST_MM = 2;
    // The legs are meant to be of one season. Much longer, and recruits and deaths pass for growth.
    private static final double LONG_INTERVAL_DAYS = 180;

    List<Warning> warnings(List<KernelFit> optima, KernelFitter fitter) {
        List<Warning> warnings = new ArrayList<>();
        KernelFit best = optima.get(0);
        double divergence = estimate.intervals().stream()
                .mapToDouble(each -> Math.max(each.divergenceBackward(), each.divergenceForward()))
                .max()
                .orElseThrow();
        if (divergence > settings.poorFitDivergence()) {
            warnings.add(new Warning(
                    "poor_fit",
                    "growth alone does not explain how the lengths changed (divergence " + Words.rounded(divergence, 3)
                            + ", above " + Words.plain(settings.poorFitDivergence())
                            + "); krill may have moved in or out"));
        }
        // New recruits can pass for an older group that has shrunk, and the divergence is then small.
        if (-estimate.headline().incrementMm() > settings.poorFitShrinkageMm()) {
            warnings.add(new Warning(
                    "poor_fit",
                    "krill of " + Words.plain(settings.headlineLengthMm()) + " mm seem to shrink by "
                            + Words.rounded(-estimate.headline().incrementMm(), 2)
                            + " mm, which is what recruits arriving between the legs look like"));
        }
        estimate.intervals().stream()
                .filter(each -> Math.abs(each.increment30() - each.increment30Alone()) > RIVAL_DIFFERENCE_MM)
                .findFirst()
                .ifPresent(each -> warnings.add(new Warning(
                        "poor_fit",
                        "one growth rate does not hold for all the legs: " + each.fromLeg() + " to " + each.toLeg()
                                + " by themselves give " + Words.rounded(each.increment30Alone(), 2)
                                + " mm at 30 mm, not " + Words.rounded(each.increment30(), 2)
                                + ". Choose two with growth.legs")));
        if (legs.resolutionMm() > COARSEST_MM) {
            warnings.add(new Warning(
                    "coarse_lengths",
                    "lengths are known only to " + Words.plain(legs.resolutionMm())
                            + " mm. That can bias growth by more than its limits show"));
        }
        if (!best.converged()) {
            warnings.add(new Warning("not_converged", "the search for the best fit did not settle"));
        }
        List<String> onBounds = fitter.onBounds(best);
        if (!onBounds.isEmpty()) {
            warnings.add(new Warning("parameter_on_bound", String.join(" and ", onBounds) + " ended on a bound"));
        }
        rival(optima).ifPresent(warnings::add);
        extrapolation(best.samples().first()).ifPresent(warnings::add);
        timing().ifPresent(warnings::add);
        long outside =
                legs.legs().stream().mapToLong(leg -> leg.lengths().outside()).sum();
        Warnings.outsideClasses(outside, settings.classes()).ifPresent(warnings::add);
        return warnings;
    }

    private Optional<Warning> rival(List<KernelFit> optima) {
        GrowthEstimate.AtLength headline = estimate.headline();
        return optima.stream()
                .filter(fit ->
                        fit.converged() && fit.logLikelihood() > estimate.logLikelihood() - ProfileLevel.drop(0.95))
                .map(fit -> fit.incrementMm(headline.lengthMm()))
                .filter(increment -> Math.abs(increment - headline.incrementMm()) > RIVAL_DIFFERENCE_MM)
                .findFirst()
                .map(increment -> new Warning(
                        "rival_optimum", "an increment of " + Words.rounded(increment, 3) + " mm fits almost as well"));
    }

    private Optional<Warning> extrapolation(LengthSample first) {
        Range measured = new Range(first.lengthMm(0), first.lengthMm(first.size() - 1));
        return measured.contains(settings.headlineLengthMm())
                ? Optional.empty()
                : Optional.of(new Warning(
                        "extrapolated",
                        "growth at " + Words.plain(settings.headlineLengthMm())
                                + " mm is an extrapolation: the first leg's krill measure "
                                + Words.plain(measured.min()) + " to " + Words.plain(measured.max()) + " mm"));
    }

    private Optional<Warning> timing() {
        Double days = estimate.days();
        if (days != null) {
            return days <= LONG_INTERVAL_DAYS
                    ? Optional.empty()
                    : Optional.of(new Warning(
                            "long_interval",
                            "the legs are " + Words.plain(days)
                                    + " days apart; the method assumes one season. Check the dates"));
        }
        boolean dated = legs.first().referenceDay() != null && legs.second().referenceDay() != null;
        return Optional.of(new Warning(
                "no_days",
                (dated
                                ? "leg " + legs.second().name() + " is not later than leg "
                                : "too few hauls have dates; leg "
                                        + legs.second().name() + " is taken to follow leg ")
                        + legs.first().name()
                        + ". Growth is between the legs, not per day, unless the setting growth.days gives the days"));
    }
}
