package io.krillstream.benchmarks.internal;

import static java.util.Objects.requireNonNull;

import io.krillstream.recruitment.model.RecruitmentEstimate;
import io.krillstream.recruitment.model.RecruitmentEstimator;
import io.krillstream.survey.Survey;
import io.krillstream.survey.result.Unit;
import io.krillstream.survey.settings.RecruitmentSettings;
import java.util.function.DoubleUnaryOperator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** How often the limits of R hold the truth. */
@Command(
        name = "recruitment-coverage",
        description = "Bias of R and coverage of its limits, in simulated surveys of 40 patchy hauls.")
final class RecruitmentCoverage implements Runnable {
    private static final int HAULS = 40;

    @Option(names = "--surveys", description = "For each R. Default: ${DEFAULT-VALUE}.")
    private int surveys = 200;

    @Override
    public void run() {
        Benchmarks.row(
                "| True R | Bias | SD | Mean bootstrap SE | Profile | Bootstrap | Both (shown) |%n|---|---|---|---|---|---|---|");
        for (double truth : new double[] {0.05, 0.3, 0.6}) {
            Swarms swarms = Swarms.withRecruitment(truth);
            Trials<RecruitmentEstimate> trials = Trials.run(
                    surveys,
                    Math.round(100 * truth),
                    new RecruitmentEstimator(),
                    RecruitmentSettings.DEFAULTS,
                    new Unit(Swarms.NAME, Swarms.NAME, null),
                    random ->
                            Survey.of(Swarms.NAME, swarms.hauls(HAULS, null, DoubleUnaryOperator.identity(), random)));
            Benchmarks.row(
                    "| %.2f | %+.3f | %.3f | %.3f | %.1f%% | %.1f%% | %.1f%% |",
                    truth,
                    trials.mean(RecruitmentEstimate::proportion) - truth,
                    trials.sd(RecruitmentEstimate::proportion),
                    trials.mean(estimate -> requireNonNull(estimate.bootstrapStandardError())),
                    trials.percentCovering(truth, RecruitmentEstimate::profileLimits),
                    trials.percentCovering(truth, RecruitmentEstimate::bootstrapLimits),
                    trials.percentCovering(truth, RecruitmentEstimate::limits));
        }
    }
}
