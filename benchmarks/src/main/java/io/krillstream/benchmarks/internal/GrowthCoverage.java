package io.krillstream.benchmarks.internal;

import static java.util.Objects.requireNonNull;

import io.krillstream.growth.model.GrowthEstimate;
import io.krillstream.growth.model.GrowthEstimator;
import io.krillstream.survey.Haul;
import io.krillstream.survey.Survey;
import io.krillstream.survey.result.Unit;
import io.krillstream.survey.settings.GrowthSettings;
import io.krillstream.survey.settings.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** How well the kernel method finds known growth, where its assumption holds and where it does not. */
@Command(
        name = "growth-coverage",
        description = "Bias and coverage of growth at 30 mm, with and without a pulse of recruits between the legs.")
final class GrowthCoverage implements Runnable {
    private static final double ALPHA = 4.6;
    private static final double BETA = 0.93;
    private static final int HAULS = 40;

    private record Case(String name, double firstRecruits, double secondRecruits) {}

    @Option(names = "--surveys", description = "For each case. Default: ${DEFAULT-VALUE}.")
    private int surveys = 200;

    @Override
    public void run() {
        double truth = ALPHA + (BETA - 1) * 30;
        Settings settings = Settings.DEFAULTS.with("growth", "replicates", 400);
        Benchmarks.row(
                "| Case | Recruits, leg 1 and 2 | Bias (mm) | SD (mm) | 90%% limits cover | `poor_fit` |%n|---|---|---|---|---|---|");
        for (Case each : List.of(
                new Case("Closed population", 0.3, 0.3),
                new Case("Closed, few recruits", 0.05, 0.05),
                new Case("Small pulse", 0.05, 0.15),
                new Case("Pulse", 0.05, 0.4),
                new Case("Pulse, none before", 0, 0.3))) {
            Trials<GrowthEstimate> trials = Trials.run(
                    surveys,
                    1,
                    new GrowthEstimator(),
                    settings.section("growth", GrowthSettings.DEFAULTS),
                    new Unit(Swarms.NAME, Swarms.NAME, null),
                    random -> survey(each, random));
            Benchmarks.row(
                    "| %s | %.2f, %.2f | %+.2f | %.2f | %.1f%% | %.1f%% |",
                    each.name(),
                    each.firstRecruits(),
                    each.secondRecruits(),
                    trials.mean(GrowthEstimate::increment30) - truth,
                    trials.sd(GrowthEstimate::increment30),
                    trials.percentCovering(
                            truth,
                            estimate -> requireNonNull(estimate.bootstrap())
                                    .increment30()
                                    .limits()),
                    trials.percentWarned("poor_fit"));
        }
    }

    private static Survey survey(Case each, RandomGenerator random) {
        List<Haul> hauls = new ArrayList<>(
                Swarms.withRecruitment(each.firstRecruits()).hauls(HAULS, "1", DoubleUnaryOperator.identity(), random));
        hauls.addAll(Swarms.withRecruitment(each.secondRecruits())
                .hauls(HAULS, "2", lengthMm -> ALPHA + BETA * lengthMm + random.nextGaussian(0, 0.5), random));
        return Survey.of(Swarms.NAME, hauls);
    }
}
