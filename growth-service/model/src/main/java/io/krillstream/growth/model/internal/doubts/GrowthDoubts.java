package io.krillstream.growth.model.internal.doubts;

import io.krillstream.growth.model.GrowthEstimate;
import io.krillstream.growth.model.GrowthSettings;
import io.krillstream.growth.model.GrowthWarning;
import io.krillstream.growth.model.internal.kernel.LengthSample;
import io.krillstream.growth.model.internal.kernel.SurvivalFitter;
import io.krillstream.growth.model.internal.legs.GrowthFit;
import io.krillstream.growth.model.internal.legs.Leg;
import io.krillstream.growth.model.internal.legs.LegSequence;
import io.krillstream.growth.model.internal.legs.SurvivalFit;
import io.krillstream.statistics.Spread;
import io.krillstream.statistics.internal.ProfileLevel;
import io.krillstream.survey.estimator.Warnings;
import io.krillstream.survey.internal.Words;
import io.krillstream.survey.result.SharedWarning;
import io.krillstream.survey.result.Warning;
import io.krillstream.survey.settings.Range;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The reasons to doubt a growth estimate. */
public record GrowthDoubts(GrowthEstimate estimate, GrowthFit fit, SurvivalFit survival, GrowthSettings settings) {
    private static final double RIVAL_DIFFERENCE_MM = 0.5;
    // Chance differences between the legs go as the inverse of the number of hauls, so few hauls get an allowance.
    private static final double ENOUGH_HAULS = 10;
    private static final double MAX_ALLOWANCE = 2;
    private static final double RIVAL_LEVEL = 0.95;
    private static final Range PLAUSIBLE_L_INFINITY_MM = new Range(40, 80);

    public List<Warning> warnings() {
        Stream<Warning> ofFit = Stream.of(
                        unexplainedChange(),
                        survivalMatters(),
                        tooFast(),
                        shrinkage(),
                        orderInDoubt(),
                        unequalRates(),
                        Warnings.notConverged(fit.best().converged()),
                        onBounds(),
                        rivalOptimum(),
                        extrapolation(),
                        implausibleAsymptote(),
                        Warnings.failedReplicates(fit.replicates()))
                .flatMap(Optional::stream);
        return Stream.of(
                        ofFit,
                        new UnlikeLegs(fit.legs()).warnings(),
                        new LegDoubts(fit.legs(), settings).warnings().stream())
                .flatMap(each -> each)
                .toList();
    }

    /** If short krill leave or arrive, the plain fit can match the wrong age groups and still have a low divergence. */
    private Optional<Warning> survivalMatters() {
        double lengthMm = settings.headlineLengthMm();
        double withMm = survival.incrementMm(lengthMm);
        double withoutMm = fit.intervalsAlone().get(0).incrementMm(lengthMm);
        return GrowthWarning.POOR_FIT.warningIf(
                Math.abs(withMm - withoutMm) > settings.checks().survivalDifferenceMm(),
                () -> "small krill seem to "
                        + (SurvivalFitter.gamma(survival.best()) < 0
                                ? "leave, or large ones to arrive,"
                                : "arrive, or large ones to leave,")
                        + " between the legs. The fit with survival, which allows for that, gives "
                        + Words.rounded(withMm, 2) + " mm at "
                        + Words.plain(lengthMm) + " mm, not " + Words.rounded(withoutMm, 3));
    }

    private Optional<Warning> tooFast() {
        Double dailyMm = estimate.headline().dailyGrowthMm();
        return dailyMm == null || dailyMm <= settings.checks().maxDailyMm()
                ? Optional.empty()
                : Optional.of(GrowthWarning.POOR_FIT.warning(
                        "growth of " + Words.rounded(dailyMm, 2) + " mm a day is implausible, being above "
                                + Words.plain(settings.checks().maxDailyMm())
                                + ". The legs may have sampled different krill, or their dates may be wrong"));
    }

    private Optional<Warning> unexplainedChange() {
        double divergence = estimate.intervals().stream()
                .mapToDouble(each -> Math.max(each.divergenceBackward(), each.divergenceForward()))
                .max()
                .orElseThrow();
        double fewest = fit.legs().legs().stream()
                .mapToDouble(Leg::effectiveHauls)
                .min()
                .orElseThrow();
        double limit = settings.poorFitDivergence() * Math.max(1, Math.min(MAX_ALLOWANCE, ENOUGH_HAULS / fewest));
        return GrowthWarning.POOR_FIT.warningIf(
                divergence > limit,
                () -> "growth alone does not explain how the lengths changed (divergence "
                        + Words.rounded(divergence, 3)
                        + ", above " + Words.rounded(limit, 3)
                        + "); krill may have moved in or out");
    }

    /** New recruits can pass for an older group that has shrunk, and the divergence is then small. */
    private Optional<Warning> shrinkage() {
        double shrinkageMm = -estimate.headline().incrementMm();
        return GrowthWarning.POOR_FIT.warningIf(
                shrinkageMm > settings.poorFitShrinkageMm(),
                () -> "krill of " + Words.plain(settings.headlineLengthMm()) + " mm seem to shrink by "
                        + Words.rounded(shrinkageMm, 2)
                        + " mm, which is what recruits arriving between the legs look like,"
                        + " or legs in the wrong order");
    }

    /** Without dates the legs are taken in the order of their names, which puts Feb before Jan. */
    private Optional<Warning> orderInDoubt() {
        LegSequence legs = fit.legs();
        boolean byName = settings.legs().isEmpty()
                && (legs.first().medianDay() == null || legs.second().medianDay() == null);
        Spread spread = estimate.headline().incrementSpread();
        return GrowthWarning.ORDER_IN_DOUBT.warningIf(
                byName && (spread == null ? estimate.headline().incrementMm() : spread.upper()) < 0,
                () -> "krill shrink from leg " + legs.first().name() + " to leg "
                        + legs.second().name()
                        + ", whose order was taken from their names. Give dates, or set growth.legs");
    }

    private Optional<Warning> unequalRates() {
        return estimate.intervals().stream()
                .filter(each -> Math.abs(each.increment30() - each.increment30Alone()) > RIVAL_DIFFERENCE_MM)
                .findFirst()
                .map(each -> GrowthWarning.POOR_FIT.warning(
                        "one growth rate does not hold for all the legs: " + each.fromLeg() + " to " + each.toLeg()
                                + " by themselves give " + Words.rounded(each.increment30Alone(), 2)
                                + " mm at 30 mm, not " + Words.rounded(each.increment30(), 2)
                                + ". Choose two with growth.legs"));
    }

    private Optional<Warning> onBounds() {
        return SharedWarning.PARAMETER_ON_BOUND.warningIf(
                !fit.onBounds().isEmpty(), () -> String.join(" and ", fit.onBounds()) + " ended on a bound");
    }

    private Optional<Warning> rivalOptimum() {
        GrowthEstimate.AtLength headline = estimate.headline();
        double cutOff = estimate.logLikelihood() - ProfileLevel.drop(RIVAL_LEVEL);
        return fit.optima().stream()
                .filter(optimum -> optimum.converged() && optimum.logLikelihood() > cutOff)
                .map(optimum -> optimum.incrementMm(headline.lengthMm()))
                .filter(increment -> Math.abs(increment - headline.incrementMm()) > RIVAL_DIFFERENCE_MM)
                .findFirst()
                .map(increment -> SharedWarning.RIVAL_OPTIMUM.warning(
                        "an increment of " + Words.rounded(increment, 3) + " mm fits almost as well"));
    }

    private Optional<Warning> extrapolation() {
        LengthSample first = fit.best().samples().first();
        GrowthSettings.Checks checks = settings.checks();
        Range measured = new Range(first.lengthMm(0), first.lengthMm(first.size() - 1));
        long near = Math.round(first.countNear(settings.headlineLengthMm(), checks.nearMm()));
        return measured.contains(settings.headlineLengthMm()) && near >= checks.minKrillNear()
                ? Optional.empty()
                : Optional.of(GrowthWarning.EXTRAPOLATED.warning("growth at " + Words.plain(settings.headlineLengthMm())
                        + " mm is an extrapolation: the first leg's krill measure "
                        + Words.plain(measured.min()) + " to " + Words.plain(measured.max())
                        + " mm, with " + near + " of them within " + Words.plain(checks.nearMm())
                        + " mm of that length"));
    }

    private Optional<Warning> implausibleAsymptote() {
        Double lInfinityMm = estimate.lInfinityMm();
        return lInfinityMm == null || PLAUSIBLE_L_INFINITY_MM.contains(lInfinityMm)
                ? Optional.empty()
                : Optional.of(GrowthWarning.IMPLAUSIBLE_ASYMPTOTE.warning("the fit implies an L∞ of "
                        + Words.rounded(lInfinityMm, 3) + " mm, so do not use lInfinityMm or kPerDay"));
    }
}
