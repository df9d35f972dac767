package io.krillstream.benchmarks.studies;

import static java.util.Objects.requireNonNull;

import io.krillstream.benchmarks.output.Rows;
import io.krillstream.growth.model.GrowthEstimate;
import io.krillstream.growth.model.GrowthEstimator;
import io.krillstream.growth.model.GrowthSettings;
import io.krillstream.growth.model.GrowthSettingsBuilder;
import io.krillstream.survey.Haul;
import io.krillstream.survey.Survey;
import io.krillstream.survey.result.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** How well the kernel method finds known growth, where its assumption holds and where it does not. */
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
    private record Case(String name, int hauls, double firstRecruits, double secondRecruits, double recruitsMm) {}

    @Option(names = "--surveys", description = "For each case. Default: ${DEFAULT-VALUE}.")
    private int surveys = 500;

    @Option(names = "--replicates", description = "Of each bootstrap. Default: ${DEFAULT-VALUE}.")
    private int replicates = 200;

    @Override
    public void run() {
        Rows.print(
                "| Case | Hauls a leg | Recruits, leg 1 and 2 | Bias (mm) | SD (mm) | Limits cover | Doubted | Silently off | With survival: bias | Limits cover |%n|---|---|---|---|---|---|---|---|---|---|");
        for (Case each : List.of(
                new Case("Closed", 8, 0.3, 0.3, 24),
                new Case("Closed", 15, 0.3, 0.3, 24),
                new Case("Closed", 40, 0.3, 0.3, 24),
                new Case("Closed, few recruits", 15, 0.05, 0.05, 24),
                new Case("Recruits leave", 15, 0.3, 0, 24),
                new Case("Recruits of 28 mm leave", 15, 0.3, 0, 28),
                new Case("Small pulse", 15, 0.05, 0.15, 24),
                new Case("Pulse", 15, 0.05, 0.4, 24),
                new Case("Pulse at 28 mm", 15, 0.05, 0.4, 28))) {
            Trials<GrowthEstimate> trials = Trials.run(
                    surveys,
                    1,
                    new GrowthEstimator(),
                    GrowthSettingsBuilder.builder(GrowthSettings.DEFAULTS)
                            .replicates(replicates)
                            .build(),
                    UNIT,
                    random -> survey(each, random));
            Rows.print(
                    "| %s | %d | %.2f, %.2f | %+.2f | %.2f | %.1f%% | %.1f%% | %.1f%% | %+.2f | %.1f%% |",
                    each.name(),
                    each.hauls(),
                    each.firstRecruits(),
                    each.secondRecruits(),
                    trials.mean(GrowthEstimate::increment30) - TRUTH_MM,
                    trials.sd(GrowthEstimate::increment30),
                    trials.percentCovering(
                            TRUTH_MM,
                            estimate -> estimate.bootstrap() == null
                                    ? null
                                    : estimate.bootstrap().increment30().limits()),
                    trials.percentDoubted(),
                    trials.percentSilentlyOff(TRUTH_MM, 1, GrowthEstimate::increment30),
                    trials.mean(estimate ->
                                    requireNonNull(estimate.withSurvival()).increment30())
                            - TRUTH_MM,
                    trials.percentCovering(
                            TRUTH_MM,
                            estimate -> requireNonNull(estimate.withSurvival()).limits()));
        }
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
