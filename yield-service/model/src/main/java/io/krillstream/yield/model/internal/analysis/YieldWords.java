package io.krillstream.yield.model.internal.analysis;

import static java.util.Objects.requireNonNull;

import io.krillstream.statistics.Limits;
import io.krillstream.survey.internal.Words;
import io.krillstream.survey.result.Headline;
import io.krillstream.survey.result.Warning;
import io.krillstream.survey.settings.Range;
import io.krillstream.yield.model.Assumptions;
import io.krillstream.yield.model.RecruitmentMoments;
import io.krillstream.yield.model.YieldEstimate;
import io.krillstream.yield.model.YieldWarning;
import io.krillstream.yield.model.internal.rules.Simulation;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** What must stand beside the number. */
final class YieldWords {

    private static final Range USUAL_MORTALITY = new Range(0.5, 1.1);

    private YieldWords() {}

    static List<Headline> headlines(YieldEstimate estimate) {
        List<Headline> headlines = new ArrayList<>();
        YieldEstimate.Distribution range =
                estimate.resampled() == null ? null : estimate.resampled().gamma();
        boolean first = Objects.equals(estimate.bindingRule(), 1);
        if (estimate.gamma() != null) {
            headlines.add(new Headline(
                    "gamma",
                    "harvest rate γ in this scenario, set by rule " + estimate.bindingRule(),
                    estimate.gamma(),
                    "",
                    range == null ? null : new Limits(range.p5(), range.p95()),
                    "90% of resamples of the seasons, of which any with no γ count as 0"));
            headlines.add(Headline.of(
                    first ? "gamma1Error" : "gamma2Error",
                    "its Monte Carlo error alone",
                    requireNonNull(first ? estimate.gamma1Error() : estimate.gamma2Error()),
                    ""));
            Optional.ofNullable(estimate.netOfError()).map(YieldWords::net).ifPresent(headlines::add);
        } else {
            headlines.add(Headline.withheld("gamma", "harvest rate γ", "", requireNonNull(estimate.noGamma())));
        }
        headlines.add(Headline.of(
                "depletionUnfished", "share of runs depleted with no fishing", estimate.depletionUnfished(), ""));
        String alone = estimate.gamma() == null ? ", which is no harvest rate by itself" : "";
        if (estimate.gamma1() != null && estimate.gamma1() < Simulation.MAX_GAMMA) {
            headlines.add(Headline.of("gamma1", "rule 1, on depletion: γ1" + alone, estimate.gamma1(), ""));
        }
        if (estimate.gamma2() != null && estimate.gamma2() < Simulation.MAX_GAMMA) {
            headlines.add(Headline.of("gamma2", "rule 2, on escapement: γ2" + alone, estimate.gamma2(), ""));
        }
        headlines.add(new Headline(
                "mortality.mean",
                "natural mortality M",
                estimate.mortality().mean(),
                "per year",
                new Limits(estimate.mortality().p5(), estimate.mortality().p95()),
                "90% of the runs"));
        headlines.add(Headline.of("acceptedShare", "share of fits accepted", estimate.acceptedShare(), ""));
        Optional.ofNullable(estimate.tonnes())
                .ifPresent(tonnes -> headlines.add(Headline.of(
                        "tonnes.catchTonnes",
                        "γ times the " + Words.rounded(tonnes.biomassTonnes(), 3) + " t of " + tonnes.of() + ", on "
                                + Words.count(Math.round(tonnes.areaKm2()), "km2", "km2"),
                        tonnes.catchTonnes(),
                        "t")));
        return headlines;
    }

    private static Headline net(YieldEstimate.Variant net) {
        String label = "γ with " + net.change();
        return net.gamma() == null
                ? Headline.withheld("netOfError.gamma", label, "", String.valueOf(net.reason()))
                : Headline.of("netOfError.gamma", label, net.gamma(), "");
    }

    static List<Warning> warnings(YieldEstimate estimate, RecruitmentMoments recruitment, Assumptions model) {
        List<Warning> warnings = new ArrayList<>();
        warnings.add(YieldWarning.SCENARIO_ONLY.warning("this is a scenario under CCAMLR's rules. It is not CCAMLR's"
                + " advice, nor a catch limit, which CCAMLR also divides among areas and seasons for the sake of predators"
                + (estimate.tonnes() == null
                        ? ""
                        : ". The tonnes take the surveyed area as a closed, unfished stock")));
        if (Stream.of(estimate.gamma1(), estimate.gamma2())
                .anyMatch(gamma -> gamma != null && gamma >= Simulation.MAX_GAMMA)) {
            warnings.add(YieldWarning.RULE_NEVER_BINDS.warning(
                    "a rule holds at any catch, so its own γ is given as " + Words.plain(Simulation.MAX_GAMMA)
                            + ". Fmax or the selectivity keeps the catch from being taken"));
        }
        if (!USUAL_MORTALITY.contains(estimate.mortality().mean())) {
            warnings.add(YieldWarning.UNUSUAL_MORTALITY.warning("R implies a natural mortality of "
                    + Words.rounded(estimate.mortality().mean(), 2)
                    + " a year, where 0.5 to 1.1 is usual for krill"));
        }
        if (recruitment.recruitClass() + model.firstAge() - 1 == 1) {
            warnings.add(YieldWarning.RECRUITS_OF_AGE_1.warning("the recruits are of age 1, which nets can miss"));
        }
        if (estimate.resampled() == null) {
            warnings.add(YieldWarning.SURVEYS_NOT_RESAMPLED.warning(
                    "the Monte Carlo error is far smaller than that from having only these seasons."
                            + " For that range, estimate from their own files, with resamples above 0"));
        }
        return warnings;
    }
}
