package io.krillstream.recruitment.model.internal.summary;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.krillstream.recruitment.model.RecruitmentEstimate;
import io.krillstream.recruitment.model.RecruitmentSettings;
import io.krillstream.recruitment.model.SpreadModel;
import io.krillstream.recruitment.model.internal.doubts.AgeDoubts;
import io.krillstream.recruitment.model.internal.limits.MixtureFit;
import io.krillstream.recruitment.model.internal.strata.AgeDensities;
import io.krillstream.recruitment.model.internal.strata.StratumAges;
import io.krillstream.recruitment.model.internal.strata.SurveyAges;
import io.krillstream.statistics.Limits;
import io.krillstream.statistics.Replicates;
import io.krillstream.statistics.internal.ProfileLevel;
import io.krillstream.statistics.internal.SmallSample;
import io.krillstream.survey.result.Warning;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An age group's share, with its limits.
 *
 * @param widened whether the bootstrap's limits allow for the number of hauls
 */
record AgeShares(SurveyAges ages, Replicates<AgeDensities> replicates, RecruitmentSettings settings, boolean widened) {
    // Calibrated on simulated lognormal catches, whose limits are still too narrow after the small-sample correction.
    private static final double FOR_SKEWED_CATCHES = 1.04;

    /** The limits span the bootstrap's, the recruits' profile, and any answer that a doubt names. */
    RecruitmentEstimate.OfAge of(int group, List<Warning> moreDoubts) {
        AgeDoubts doubts = new AgeDoubts(ages, group, ageOf(group), settings);
        Limits limits = bootstrapLimits(group);
        boolean hasProfile = group == ages.mixture().recruits();
        if (hasProfile) {
            limits = limits == null ? profileLimits() : limits.spanning(profileLimits());
        }
        double share = ages.best().share(group);
        if (limits != null && group == 0 && settings.spread() == SpreadModel.CONSTANT) {
            // One SD understates a youngest group that is narrower than the rest, in every replicate alike.
            double bias = ages.misfitOfYoungest();
            limits = new Limits(Math.max(0, limits.lower() + bias), Math.min(1, limits.upper() + bias))
                    .spanning(new Limits(share, share));
        }
        if (limits != null && widened && (!hasProfile || settings.ages() == RecruitmentSettings.Ages.SEASON)) {
            // Every replicate may give 0 or 1, but so few catches can miss a share this large: the rule of three.
            double unseen = Math.min(1, -Math.log1p(-settings.level()) / ages.catchesFrom(group));
            limits = new Limits(Math.min(limits.lower(), 1 - unseen), Math.max(limits.upper(), unseen));
        }
        for (List<Double> others : List.of(doubts.rivals(), doubts.underOtherAges())) {
            for (double other : others) {
                limits = limits == null ? null : limits.spanning(new Limits(other, other));
            }
        }
        return new RecruitmentEstimate.OfAge(
                ageOf(group),
                share,
                limits,
                replicates.sd(replicate -> replicate.share(group)),
                Stream.concat(doubts.warnings().stream(), moreDoubts.stream()).toList());
    }

    @Nullable
    Limits bootstrapLimits(int group) {
        int count = replicates.values().size();
        if (!widened || count < 2) {
            return replicates.limits(replicate -> replicate.share(group), settings.level());
        }
        // Interpolated percentiles of B replicates hold (B - 1) / (B + 1) of their level, which matters at B = 200.
        double level = Math.min(1, settings.level() * (count + 1) / (count - 1));
        SmallSample widening = new SmallSample(FOR_SKEWED_CATCHES
                * SmallSample.of(settings.level(), ages.effectiveHauls(group)).factor());
        return widening.aroundProportion(
                ages.best().share(group),
                requireNonNull(replicates.limits(replicate -> replicate.share(group), level)));
    }

    /** Over several strata, each side adds in quadrature the strata's own limits and the error of their weights. */
    Limits profileLimits() {
        if (ages.onlyFit().isPresent()) {
            return ages.onlyFit().get().profile().limits();
        }
        double proportion = ages.best().share(ages.mixture().recruits());
        double ofWeights = Math.sqrt(2 * ProfileLevel.drop(settings.level())) * errorOfWeights();
        double below = combined(fit ->
                fit.mixture().proportion(fit.best()) - fit.profile().limits().lower());
        double above =
                combined(fit -> fit.profile().limits().upper() - fit.mixture().proportion(fit.best()));
        return new Limits(
                Math.max(0, proportion - Math.hypot(ofWeights, below)),
                Math.min(1, proportion + Math.hypot(ofWeights, above)));
    }

    /** A stratum whose profile is level all the way to 0 or 1 adds nothing to that of several. */
    @Nullable
    Double profileStandardError() {
        double error = Math.hypot(
                errorOfWeights(),
                combined(fit -> requireNonNullElse(fit.profile().standardError(), 0.0)));
        return error > 0 ? error : null;
    }

    /** Groups count from age 1, unless a growth curve says that the first is older. */
    private int ageOf(int group) {
        return group
                + (settings.vonBertalanffy() == null
                        ? 1
                        : (int) Math.floor(settings.vonBertalanffy().firstAge()));
    }

    private double combined(ToDoubleFunction<MixtureFit> error) {
        return inQuadrature(stratum -> error.applyAsDouble(stratum.fit()));
    }

    /** The error in R from the strata's densities, which weight their differing values of R. */
    private double errorOfWeights() {
        int recruits = ages.mixture().recruits();
        return inQuadrature(
                stratum -> (stratum.best().share(recruits) - ages.best().share(recruits))
                        * stratum.hauls().cvOfMean());
    }

    /** Each stratum's error counts by its share of the krill. */
    private double inQuadrature(ToDoubleFunction<StratumAges> error) {
        int recruits = ages.mixture().recruits();
        return Math.sqrt(ages.strata().stream()
                .mapToDouble(stratum -> stratum.areaShare()
                        * stratum.best().from(recruits)
                        / ages.best().from(recruits)
                        * error.applyAsDouble(stratum))
                .map(part -> part * part)
                .sum());
    }
}
