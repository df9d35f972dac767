package io.krillstream.benchmarks.studies;

import io.krillstream.benchmarks.output.Rows;
import io.krillstream.recruitment.model.RecruitmentEstimate;
import io.krillstream.recruitment.model.RecruitmentSettings;
import io.krillstream.recruitment.model.RecruitmentSettingsBuilder;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** How often the limits of R hold the truth. */
@Command(
        name = "recruitment-coverage",
        description = "Bias of R and coverage of its limits, in simulated surveys of few and of many patchy hauls.")
public final class RecruitmentCoverage implements Runnable {
    @Option(names = "--surveys", description = "For each row. Default: ${DEFAULT-VALUE}.")
    private int surveys = 500;

    @Option(names = "--level", description = "Of the limits. Default: ${DEFAULT-VALUE}.")
    private double level = RecruitmentSettings.DEFAULTS.level();

    @Override
    public void run() {
        Rows.print(
                "| Case | Hauls | True R(1) | Bias | SD | Profile | Bootstrap | Both (shown) | R(2) | Share up to 30 mm |%n|---|---|---|---|---|---|---|---|---|---|");
        for (RecruitmentScene scene : List.of(
                oneStratum(0.3, 10),
                oneStratum(0.05, 15),
                oneStratum(0.6, 40),
                RecruitmentScene.unlikeStrata(10, 15))) {
            Trials<RecruitmentEstimate> trials = scene.trials(
                    surveys,
                    RecruitmentSettingsBuilder.builder(RecruitmentSettings.DEFAULTS)
                            .level(level)
                            .build());
            double truth = scene.truth(1);
            Rows.print(
                    "| %s | %d | %.2f | %+.3f | %.3f | %.1f%% | %.1f%% | %.1f%% | %.1f%% | %.1f%% |",
                    scene.name(),
                    scene.hauls(),
                    truth,
                    trials.mean(RecruitmentEstimate::proportion) - truth,
                    trials.sd(RecruitmentEstimate::proportion),
                    trials.percentCovering(truth, RecruitmentEstimate::profileLimits),
                    trials.percentCovering(truth, RecruitmentEstimate::bootstrapLimits),
                    trials.percentCovering(truth, RecruitmentEstimate::limits),
                    trials.percentCovering(
                            scene.truth(2), estimate -> estimate.byAge().get(1).limits()),
                    trials.percentCovering(
                            scene.shareBelow(30.5),
                            estimate -> estimate.plainShares().get(0).limits()));
        }
    }

    private static RecruitmentScene oneStratum(double proportion, int hauls) {
        return RecruitmentScene.of("One stratum", RecruitmentScene.JANUARY, Swarms.withRecruitment(proportion), hauls);
    }
}
