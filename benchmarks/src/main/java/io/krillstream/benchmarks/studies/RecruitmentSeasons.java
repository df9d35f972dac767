package io.krillstream.benchmarks.studies;

import io.krillstream.benchmarks.output.Rows;
import io.krillstream.recruitment.model.RecruitmentEstimate;
import io.krillstream.recruitment.model.RecruitmentSettings;
import io.krillstream.recruitment.model.RecruitmentSettingsBuilder;
import io.krillstream.survey.internal.Words;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Whether R is right, or else in doubt, wherever the year classes lie. */
@Command(
        name = "recruitment-seasons",
        description =
                "Bias of R(1) and R(2), and how often they are wrong with no doubt, in awkward simulated surveys.")
public final class RecruitmentSeasons implements Runnable {
    private static final double FAR_OFF = 0.2;
    // One-year-olds of 24 mm on 1 January are 33 mm by 15 March.
    private static final LocalDate NEW_YEAR = LocalDate.of(2020, 1, 1);
    private static final double DAYS_PER_MM = 74.0 / 9;

    @Option(names = "--surveys", description = "For each case. Default: ${DEFAULT-VALUE}.")
    private int surveys = 200;

    @Option(names = "--hauls", description = "In each survey. Default: ${DEFAULT-VALUE}.")
    private int hauls = 30;

    @Override
    public void run() {
        Rows.print(
                "| Case | True R(1) | Bias | Doubted | Silently off | True R(2) | Bias | Doubted | Silently off |%n|---|---|---|---|---|---|---|---|---|");
        for (RecruitmentScene scene : scenes()) {
            Rows.print("| %s | %s | %s |", scene.name(), cells(scene, 1), cells(scene, 2));
        }
    }

    private String cells(RecruitmentScene scene, int age) {
        Trials<RecruitmentEstimate> trials = scene.trials(
                surveys,
                RecruitmentSettingsBuilder.builder(RecruitmentSettings.DEFAULTS)
                        .replicates(0)
                        .recruitAge(age)
                        .build());
        double truth = scene.truth(age);
        return String.format(
                Locale.ROOT,
                "%.2f | %+.3f | %.0f%% | %.1f%%",
                truth,
                trials.mean(RecruitmentEstimate::proportion) - truth,
                trials.percentDoubted(),
                trials.percentSilentlyOff(truth, FAR_OFF, RecruitmentEstimate::proportion));
    }

    private List<RecruitmentScene> scenes() {
        Swarms half = Swarms.withRecruitment(0.5);
        LocalDate january = RecruitmentScene.JANUARY;
        List<RecruitmentScene> scenes = new ArrayList<>();
        for (int lengthMm : new int[] {24, 27, 30, 33}) {
            LocalDate date = NEW_YEAR.plusDays(Math.round(DAYS_PER_MM * (lengthMm - 24)));
            scenes.add(RecruitmentScene.of(
                    "Age 1 at " + lengthMm + " mm on " + date.format(DateTimeFormatter.ofPattern("d MMMM", Locale.UK)),
                    date,
                    half.withRecruitsAt(lengthMm),
                    hauls));
        }
        scenes.add(RecruitmentScene.of(
                "Age 1 large for its date: 30 mm on 20 January", january, half.withRecruitsAt(30), hauls));
        scenes.add(RecruitmentScene.of(
                "A strong year class after a weak one",
                january,
                new Swarms(
                        List.of(0.6, 0.04, 0.18, 0.12, 0.06),
                        half.withRecruitsAt(27).meansMm(),
                        half.meanCatch()),
                hauls));
        for (double lengthMm : new double[] {32, 34}) {
            scenes.add(RecruitmentScene.of(
                    "No age 1, and age 2 at " + Words.plain(lengthMm) + " mm",
                    january,
                    new Swarms(
                            List.of(0.0, 0.5, 0.25, 0.15, 0.1),
                            List.of(24.0, lengthMm, 43.0, 49.0, 54.0),
                            half.meanCatch()),
                    hauls));
        }
        scenes.add(RecruitmentScene.unlikeStrata(hauls / 2, 3 * hauls / 2));
        return scenes;
    }
}
