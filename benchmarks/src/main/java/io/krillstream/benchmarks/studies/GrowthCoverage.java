package io.krillstream.benchmarks.studies;

import static java.util.Objects.requireNonNull;

import io.krillstream.benchmarks.output.Rows;
import io.krillstream.growth.model.GrowthEstimate;
import io.krillstream.growth.model.GrowthEstimator;
import io.krillstream.growth.model.GrowthSettings;
import io.krillstream.growth.model.GrowthSettingsBuilder;
import io.krillstream.statistics.Replicates;
import io.krillstream.survey.Haul;
import io.krillstream.survey.Survey;
import io.krillstream.survey.estimator.Outcome;
import io.krillstream.survey.result.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** How well the kernel method finds known growth, in closed populations and in open ones. */
@Command(
        name = "growth-coverage",
        description =
                "Bias and coverage of growth at 30 mm, in closed populations, and where recruits arrive or leave.")
public final class GrowthCoverage implements Runnable {
    static final Unit UNIT = new Unit(Swarms.NAME, Swarms.NAME, null);
    private static final double ALPHA = 4.6;
    private static final double BETA = 0.93;
    static final double TRUTH_MM = ALPHA + (BETA - 1) * 30;

    /** @param recruitsMm their mean length on the first leg */
    private record Case(int hauls, double firstRecruits, double secondRecruits, double recruitsMm) {}

    @Option(names = "--surveys", description = "For each case. Default: ${DEFAULT-VALUE}.")
    private int surveys = 500;

    @Option(names = "--replicates", description = "Of each bootstrap. Default: ${DEFAULT-VALUE}.")
    private int replicates = 200;

    @Option(names = "--level", description = "Of the limits. Default: ${DEFAULT-VALUE}.")
    private double level = 0.9;

    @Override
    public void run() {
        Rows.print(
                "| Hauls a leg | Recruits, leg 1 and 2 | Their length (mm) | Kept | Bias (SD), mm | Over 1 mm wrong | Limits cover | Bias without survival |%n|---|---|---|---|---|---|---|---|");
        List<Case> cases = new ArrayList<>(List.of(
                new Case(8, 0.3, 0.3, 24),
                new Case(15, 0.3, 0.3, 24),
                new Case(40, 0.3, 0.3, 24),
                new Case(15, 0.3, 0.3, 28),
                new Case(15, 0.05, 0.05, 24),
                new Case(15, 0.05, 0.15, 24)));
        for (int hauls : List.of(15, 30)) {
            for (int recruitsMm : List.of(22, 25, 28)) {
                cases.add(new Case(hauls, 0.35, 0, recruitsMm));
                cases.add(new Case(hauls, 0.04, 0.35, recruitsMm));
            }
        }
        cases.forEach(this::row);
    }

    /** Errors and coverage are of the surveys that keep their headline. */
    private void row(Case each) {
        GrowthSettings settings = GrowthSettingsBuilder.builder(GrowthSettings.DEFAULTS)
                .replicates(replicates)
                .level(level)
                .build();
        List<Outcome.Estimated<GrowthEstimate>> fitted = Trials.run(
                        surveys, 1, new GrowthEstimator(), settings, UNIT, random -> survey(each, random))
                .outcomes()
                .values();
        Trials<GrowthEstimate> kept = new Trials<>(new Replicates<>(
                fitted.stream()
                        .filter(outcome -> outcome.estimate().headline() != null)
                        .toList(),
                0));
        ToDoubleFunction<GrowthEstimate> errorMm = estimate -> requireNonNull(estimate.increment30()) - TRUTH_MM;
        Rows.print(
                "| %d | %.2f, %.2f | %.0f | %.1f%% | %+.2f (%.2f) | %.1f%% | %.1f%% | %+.2f |",
                each.hauls(),
                each.firstRecruits(),
                each.secondRecruits(),
                each.recruitsMm(),
                100.0 * kept.outcomes().values().size() / fitted.size(),
                kept.mean(errorMm),
                kept.sd(errorMm),
                kept.mean(estimate -> Math.abs(errorMm.applyAsDouble(estimate)) > 1 ? 100 : 0),
                kept.percentCovering(
                        TRUTH_MM,
                        estimate -> requireNonNull(estimate.withSurvival()).limits()),
                kept.mean(estimate -> requireNonNull(estimate.withoutSurvival()).increment30()) - TRUTH_MM);
    }

    static List<Haul> secondLeg(Swarms swarms, int hauls, RandomGenerator random) {
        return swarms.hauls(hauls, "2", lengthMm -> ALPHA + BETA * lengthMm + random.nextGaussian(0, 0.5), random);
    }

    private static Survey survey(Case each, RandomGenerator random) {
        List<Haul> hauls = new ArrayList<>(Swarms.withRecruitment(each.firstRecruits())
                .withRecruitsAt(each.recruitsMm())
                .hauls(each.hauls(), "1", DoubleUnaryOperator.identity(), random));
        hauls.addAll(secondLeg(
                Swarms.withRecruitment(each.secondRecruits()).withRecruitsAt(each.recruitsMm()), each.hauls(), random));
        return Survey.of(Swarms.NAME, hauls);
    }
}
