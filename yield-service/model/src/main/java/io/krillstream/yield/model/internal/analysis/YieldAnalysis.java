package io.krillstream.yield.model.internal.analysis;

import io.krillstream.statistics.Bootstrap;
import io.krillstream.survey.estimator.Outcome;
import io.krillstream.survey.internal.Words;
import io.krillstream.survey.result.Warning;
import io.krillstream.yield.model.Assumptions;
import io.krillstream.yield.model.RecruitmentMoments;
import io.krillstream.yield.model.YieldEstimate;
import io.krillstream.yield.model.YieldEstimateBuilder;
import io.krillstream.yield.model.YieldSettings;
import io.krillstream.yield.model.internal.inputs.Scenario;
import io.krillstream.yield.model.internal.recruits.FittedLaws;
import io.krillstream.yield.model.internal.recruits.RecruitLaw;
import io.krillstream.yield.model.internal.rules.Simulation;
import io.krillstream.yield.model.internal.stock.Calendar;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Runs a scenario, and whatever variants of it the settings ask for. */
public record YieldAnalysis(Scenario scenario, YieldSettings settings, Bootstrap bootstrap) {

    static final String RULE = "rule ";
    static final String NO_SPAWNERS = "in some runs, no krill grow long enough to mature. Check Linf and the maturity";

    private static final double MIN_ACCEPTED = 0.001;
    private static final int CURVE_STEPS = 12;

    public Outcome<YieldEstimate> outcome() {
        RecruitmentMoments recruitment = scenario.recruitment();
        if (recruitment == null) {
            return new Outcome.NotEstimable<>(String.valueOf(scenario.reason()));
        }
        Assumptions model = scenario.model();
        if (recruitment.surveys() < Scenario.MIN_SEASONS) {
            return new Outcome.NotEstimable<>(Scenario.NEEDS_SEASONS + ", and has " + recruitment.surveys());
        }
        if (Math.min(model.maturity().highMm(), model.selectivity().highMm()) < model.linf() / 5) {
            return new Outcome.NotEstimable<>(
                    "krill mature, or are caught, at under a fifth of Linf. Give lengths in mm");
        }
        Calendar calendar = new Calendar(model);
        if (recruitment.recruitClass() >= model.classes() || !calendar.hasSpawners()) {
            return new Outcome.NotEstimable<>(
                    calendar.hasSpawners()
                            ? "the recruits must not be the last of the " + model.classes() + " classes"
                            : NO_SPAWNERS);
        }
        Optional<FittedLaws> fitted =
                FittedLaws.of(recruitment, model.classes(), model.runs(), MIN_ACCEPTED, bootstrap);
        if (fitted.isEmpty()) {
            return new Outcome.NotEstimable<>("no natural mortality and variability of recruits give "
                    + recruitment.surveys() + " surveys an R with the mean " + Words.rounded(recruitment.mean(), 3)
                    + " and the SD " + Words.rounded(recruitment.sd(), 3) + ": under one attempt in a thousand fits");
        }
        Simulation simulation = new Simulation(calendar, fitted.get().laws(), bootstrap);
        YieldEstimate estimate = withVariants(of(simulation, fitted.get()), recruitment, fitted.get())
                .inputs(new InputList(scenario).inputs(recruitment))
                .build();
        List<Warning> warnings = YieldWords.warnings(estimate, recruitment, model);
        return new Outcome.Estimated<>(estimate, YieldWords.headlines(estimate), warnings)
                .withWarnings(scenario.warnings());
    }

    private YieldEstimateBuilder of(Simulation simulation, FittedLaws fitted) {
        YieldEstimate.Rules unfished = simulation.rulesAt(0);
        Optional<Double> first = simulation.gamma1();
        Optional<Double> second = simulation.gamma2();
        Optional<Double> gamma =
                first.flatMap(one -> second.map(other -> Math.min(one, other))).filter(YieldAnalysis::binds);
        double highest = Math.max(
                first.filter(YieldAnalysis::binds).orElse(0.0),
                second.filter(YieldAnalysis::binds).orElse(0.0));
        double step = Math.ceil(1.25 * Math.max(0.02, highest) / CURVE_STEPS * 1000);
        return YieldEstimateBuilder.builder()
                .gamma(gamma.orElse(null))
                .gamma1(first.orElse(null))
                .gamma2(second.orElse(null))
                .gamma1Error(first.map(simulation::gamma1Error).orElse(null))
                .gamma2Error(second.map(simulation::gamma2Error).orElse(null))
                .bindingRule(gamma.map(any -> gamma.equals(first) ? 1 : 2).orElse(null))
                .noGamma(gamma.isPresent() ? null : whyNone(first.isPresent(), second.isPresent(), unfished))
                .depletionUnfished(unfished.depletion())
                .escapementUnfished(unfished.escapement())
                .medianSsb0(simulation.medianSsb0())
                .mortality(Simulation.distribution(fitted.laws().stream()
                        .mapToDouble(RecruitLaw::mortality)
                        .toArray()))
                .recruitmentCv(Simulation.distribution(
                        fitted.laws().stream().mapToDouble(RecruitLaw::cv).toArray()))
                .acceptedShare(fitted.acceptedShare())
                .curve(IntStream.rangeClosed(0, CURVE_STEPS)
                        .mapToObj(i -> i == 0 ? unfished : simulation.rulesAt(i * step / 1000))
                        .toList())
                .fan(simulation.fanAt(gamma.orElse(0.0)))
                .surveys(scenario.surveys())
                .tonnes(gamma.flatMap(rate -> Optional.ofNullable(scenario.biomass())
                                .map(named -> new YieldEstimate.Catch(
                                        named.name(), named.tonnes(), named.areaKm2(), rate * named.tonnes())))
                        .orElse(null));
    }

    private YieldEstimateBuilder withVariants(
            YieldEstimateBuilder estimate, RecruitmentMoments recruitment, FittedLaws fitted) {
        int runs = Math.min(settings.extraRuns(), scenario.model().runs());
        Variants variants = new Variants(scenario.model(), recruitment, runs, bootstrap, false);
        boolean bySurvey = !scenario.surveys().isEmpty();
        return estimate.resampled(
                        bySurvey && settings.resamples() > 0
                                ? variants.resampled(scenario.surveys(), settings.resamples())
                                : null)
                .netOfError(variants.netOfError(scenario.surveys()))
                .leftOut(bySurvey && settings.leaveOneOut() ? variants.leftOut(scenario.surveys()) : List.of())
                .sensitivity(settings.sensitivity() ? variants.sensitivity(fitted.laws()) : List.of());
    }

    private static boolean binds(double gamma) {
        return gamma < Simulation.MAX_GAMMA;
    }

    private static String whyNone(boolean hasFirst, boolean hasSecond, YieldEstimate.Rules unfished) {
        if (!hasFirst) {
            return "with no fishing, " + Words.percent(unfished.depletion())
                    + " of the runs fall below a fifth of their spawning biomass, and rule 1 allows 10%";
        }
        return hasSecond
                ? "neither rule binds, as the catch cannot be taken"
                : "with no fishing, the median spawning biomass ends at " + Words.percent(unfished.escapement())
                        + " of its start, and rule 2 needs 75%";
    }
}
