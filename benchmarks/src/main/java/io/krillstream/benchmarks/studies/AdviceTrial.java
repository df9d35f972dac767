package io.krillstream.benchmarks.studies;

import static java.util.Objects.requireNonNull;

import io.krillstream.benchmarks.output.Rows;
import io.krillstream.biomass.model.BiomassEstimator;
import io.krillstream.growth.model.GrowthEstimator;
import io.krillstream.recruitment.model.RecruitmentEstimator;
import io.krillstream.statistics.Bootstrap;
import io.krillstream.survey.AcousticInterval;
import io.krillstream.survey.Stratum;
import io.krillstream.survey.Survey;
import io.krillstream.survey.SurveyRecord;
import io.krillstream.survey.advice.AdviceSettings;
import io.krillstream.survey.advice.SamplingAdvice;
import io.krillstream.survey.estimator.AdviceRun;
import io.krillstream.survey.estimator.Estimation;
import io.krillstream.survey.estimator.Estimator;
import io.krillstream.survey.internal.Words;
import io.krillstream.survey.result.Headline;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.settings.Settings;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Whether the advice does better than even effort, and whether it foresees the CV. */
@Command(
        name = "advice",
        description = "Ten more hauls or transects, placed by the advice and spread evenly, in simulated surveys.")
public final class AdviceTrial implements Runnable {
    private static final int MORE = AdviceSettings.DEFAULTS.samples();
    private static final Settings WITH_BOOTSTRAP = Settings.DEFAULTS
            .with("recruitment", "replicates", 60)
            .with("growth", "replicates", 200)
            .with("biomass", "replicates", 0);
    private static final Settings WITHOUT = Settings.DEFAULTS
            .with("recruitment", "replicates", 0)
            .with("growth", "replicates", 0)
            .with("biomass", "replicates", 0);

    /** Draws the samples of one place that have some numbers. */
    private interface Sampler {
        List<? extends SurveyRecord> draw(String stratum, int from, int count, RandomGenerator random);
    }

    /** @param start the records that a survey has before the advice */
    private record Case(
            String name,
            Estimator<?, ?> estimator,
            double truth,
            Function<RandomGenerator, List<SurveyRecord>> start,
            Sampler sampler) {}

    private record Outcomes(double foreseenCv, double reachedCv, double advised, double even) {}

    private record Patch(String stratum, double areaKm2, double densityGm2) {}

    @Option(
            names = "--surveys",
            description = "For each case, and ten times as many for biomass. Default: ${DEFAULT-VALUE}.")
    private int surveys = 200;

    @Override
    public void run() {
        Rows.print(
                "| Case | Error, spread evenly | Error, by the advice | CV foreseen | CV reached | Foreseen over reached |%n|---|---|---|---|---|---|");
        row(biomass(0.5), 10 * surveys);
        row(biomass(1), 10 * surveys);
        row(recruitment(), surveys);
        row(growth(), surveys);
    }

    /** Errors are relative root mean squares. CVs are means, and the CV reached is the one then reported. */
    private static void row(Case each, int surveys) {
        List<Outcomes> outcomes = new Bootstrap(1, Runtime.getRuntime().availableProcessors())
                .run(surveys, random -> trial(each, random))
                .values();
        double foreseen = mean(outcomes, Outcomes::foreseenCv);
        double reached = mean(outcomes, Outcomes::reachedCv);
        Rows.print(
                "| %s | %.3f | %.3f | %.3f | %.3f | %.2f |",
                each.name(),
                Math.sqrt(mean(outcomes, outcome -> Math.pow(outcome.even() / each.truth() - 1, 2))),
                Math.sqrt(mean(outcomes, outcome -> Math.pow(outcome.advised() / each.truth() - 1, 2))),
                foreseen,
                reached,
                foreseen / reached);
    }

    private static Optional<Outcomes> trial(Case each, RandomGenerator random) {
        List<SurveyRecord> start = each.start().apply(random);
        return chief(each, start)
                .filter(advice -> advice.cvAfterSamples() != null)
                .map(advice -> {
                    List<SurveyRecord> advised = new ArrayList<>(start);
                    List<SurveyRecord> even = new ArrayList<>(start);
                    List<SamplingAdvice.Place> places = advice.places().stream()
                            .sorted(Comparator.comparing(SamplingAdvice.Place::stratum))
                            .toList();
                    int first = random.nextInt(places.size());
                    for (int i = 0; i < places.size(); i++) {
                        SamplingAdvice.Place place = places.get(i);
                        // Both plans draw the same samples, as far as both go.
                        long seed = random.nextLong();
                        int evenShare = (MORE + (first + i) % places.size()) / places.size();
                        advised.addAll(each.sampler()
                                .draw(
                                        place.stratum(),
                                        place.taken(),
                                        requireNonNull(place.ofSamples()),
                                        new SplittableRandom(seed)));
                        even.addAll(each.sampler()
                                .draw(place.stratum(), place.taken(), evenShare, new SplittableRandom(seed)));
                    }
                    SamplingAdvice.ForEstimate after = chief(each, advised).orElseThrow();
                    return new Outcomes(
                            requireNonNull(advice.cvAfterSamples()),
                            requireNonNull(after.cv()),
                            after.value(),
                            value(each, even));
                });
    }

    private static Optional<SamplingAdvice.ForEstimate> chief(Case each, List<SurveyRecord> records) {
        return Optional.of(AdviceRun.of(each.estimator(), List.of(fit(each, records, WITH_BOOTSTRAP))))
                .filter(advice -> advice.estimate() != null)
                .map(advice ->
                        advice.estimateAs(SamplingAdvice.class).estimates().get(0));
    }

    private static Result fit(Case each, List<SurveyRecord> records, Settings settings) {
        Estimation<?, ?> estimation = new Estimation<>(each.estimator(), Survey.of(Swarms.NAME, records), settings);
        return estimation.result(estimation.units().get(0), 0, 1);
    }

    private static double value(Case each, List<SurveyRecord> records) {
        return fit(each, records, WITHOUT).headlines().stream()
                .filter(headline -> !headline.unit().equals("t"))
                .findFirst()
                .map(Headline::value)
                .orElseThrow();
    }

    private static Case biomass(double logSd) {
        List<Patch> patches =
                List.of(new Patch("SHELF", 4000, 120), new Patch("SLOPE", 5000, 30), new Patch("OCEAN", 8000, 6));
        Sampler transects = (stratum, from, count, random) -> {
            double mean = patches.stream()
                    .filter(patch -> patch.stratum().equals(stratum))
                    .findAny()
                    .orElseThrow()
                    .densityGm2();
            return IntStream.range(from, from + count)
                    .mapToObj(i -> new AcousticInterval(
                            Swarms.NAME,
                            stratum,
                            null,
                            stratum + i,
                            1L,
                            null,
                            null,
                            40.0,
                            null,
                            mean * Swarms.aboutOne(logSd, random)))
                    .toList();
        };
        return new Case(
                "Biomass: 3 strata of 6 transects, patchiness " + Words.plain(logSd),
                new BiomassEstimator(),
                patches.stream()
                                .mapToDouble(patch -> patch.areaKm2() * patch.densityGm2())
                                .sum()
                        / patches.stream().mapToDouble(Patch::areaKm2).sum(),
                random -> patches.stream()
                        .<SurveyRecord>flatMap(patch -> Stream.concat(
                                Stream.of(new Stratum(Swarms.NAME, patch.stratum(), patch.areaKm2())),
                                transects.draw(patch.stratum(), 0, 6, random).stream()))
                        .toList(),
                transects);
    }

    private static Case recruitment() {
        RecruitmentScene scene = new RecruitmentScene(
                "Recruitment: 3 strata of 12 hauls",
                RecruitmentScene.JANUARY,
                List.of(
                        new RecruitmentScene.Part(
                                "SHELF", Swarms.withRecruitment(0.6).withMeanCatch(1500), 12),
                        new RecruitmentScene.Part(
                                "SLOPE", Swarms.withRecruitment(0.3).withMeanCatch(300), 12),
                        new RecruitmentScene.Part(
                                "OCEAN", Swarms.withRecruitment(0.1).withMeanCatch(150), 12)));
        return new Case(
                scene.name(),
                new RecruitmentEstimator(),
                scene.truth(1),
                scene::records,
                (stratum, from, count, random) -> scene.parts().stream()
                        .filter(part -> part.stratum().equals(stratum))
                        .findAny()
                        .orElseThrow()
                        .swarms()
                        .hauls(from, count, stratum, scene.date(), random));
    }

    /** There is one place, the second leg, so only the forecast is on trial. */
    private static Case growth() {
        Swarms swarms = Swarms.withRecruitment(0.3);
        Sampler secondLeg = (stratum, from, count, random) ->
                GrowthCoverage.secondLeg(swarms, from + count, random).subList(from, from + count);
        return new Case(
                "Growth: 20 hauls on leg 1, and 10 so far on leg 2",
                new GrowthEstimator(),
                GrowthCoverage.TRUTH_MM,
                random -> Stream.<SurveyRecord>concat(
                                swarms.hauls(20, "1", DoubleUnaryOperator.identity(), random).stream(),
                                secondLeg.draw(Swarms.NAME, 0, 10, random).stream())
                        .toList(),
                secondLeg);
    }

    private static double mean(List<Outcomes> outcomes, ToDoubleFunction<Outcomes> value) {
        return outcomes.stream().mapToDouble(value).average().orElseThrow();
    }
}
