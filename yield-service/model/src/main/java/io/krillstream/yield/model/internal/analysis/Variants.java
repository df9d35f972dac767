package io.krillstream.yield.model.internal.analysis;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.krillstream.statistics.Bootstrap;
import io.krillstream.survey.internal.Require;
import io.krillstream.survey.internal.Words;
import io.krillstream.yield.model.Assumptions;
import io.krillstream.yield.model.AssumptionsBuilder;
import io.krillstream.yield.model.RecruitmentMoments;
import io.krillstream.yield.model.YieldEstimate;
import io.krillstream.yield.model.internal.inputs.Scenario;
import io.krillstream.yield.model.internal.recruits.FittedLaws;
import io.krillstream.yield.model.internal.recruits.RecruitLaw;
import io.krillstream.yield.model.internal.rules.Simulation;
import io.krillstream.yield.model.internal.stock.Calendar;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The scenario with other surveys or other inputs. All but the resamples have the same random streams, so their
 * differences have little Monte Carlo error.
 */
record Variants(Assumptions model, RecruitmentMoments recruitment, int runs, Bootstrap bootstrap) {

    // There are many variants, so each is given up sooner than the scenario itself.
    private static final double MIN_ACCEPTED = 0.01;
    private static final int STREAM_OF_RESAMPLES = Integer.MIN_VALUE + 2;

    private static final int RESAMPLES_IN_ONE_VARIANT = 5;
    private static final int MIN_RUNS = 100;
    private static final String NO_FIT = "under 1% of the attempts to fit M and the CV succeed";

    /** Each resample has few runs and a seed of its own, so Monte Carlo error widens the range but cannot shift it. */
    YieldEstimate.Resampled resampled(List<YieldEstimate.SurveyR> seasons, int resamples) {
        RandomGenerator random = bootstrap.stream(STREAM_OF_RESAMPLES);
        int fewRuns = Math.max(MIN_RUNS, runs / RESAMPLES_IN_ONE_VARIANT);
        List<YieldEstimate.Variant> all = new ArrayList<>();
        while (all.size() < resamples) {
            Variants own = new Variants(model, recruitment, fewRuns, new Bootstrap(random.nextLong(), bootstrap.threads()));
            all.add(own.withSeasons("", random.ints(seasons.size(), 0, seasons.size()).mapToObj(seasons::get)));
        }
        List<String> reasons = all.stream().map(YieldEstimate.Variant::reason).filter(Objects::nonNull).toList();
        int withoutGamma = (int) reasons.stream().filter(reason -> reason.startsWith(YieldAnalysis.RULE)).count();
        double[] gammas = all.stream().mapToDouble(each -> requireNonNullElse(each.gamma(), 0.0)).toArray();
        return new YieldEstimate.Resampled(
                resamples, withoutGamma, reasons.size() - withoutGamma, Simulation.distribution(gammas));
    }

    YieldEstimate.@Nullable Variant netOfError(List<YieldEstimate.SurveyR> seasons) {
        if (seasons.isEmpty() || seasons.stream().anyMatch(season -> season.standardError() == null)) {
            return null;
        }
        double sampling = seasons.stream()
                .collect(Collectors.averagingDouble(season -> Math.pow(requireNonNull(season.standardError()), 2)));
        RecruitmentMoments r = recruitment;
        double netSd = Math.sqrt(Math.max(0, r.sd() * r.sd() - sampling));
        return withRecruitment(
                "the SD of R net of sampling error, " + Words.rounded(netSd, 3),
                () -> new RecruitmentMoments(r.mean(), netSd, r.surveys(), r.recruitClass()));
    }

    List<YieldEstimate.Variant> leftOut(List<YieldEstimate.SurveyR> seasons) {
        List<YieldEstimate.Variant> rows = new ArrayList<>(List.of(withRecruitment("none", () -> recruitment)));
        seasons.forEach(out -> rows.add(withSeasons(out.survey(), seasons.stream().filter(each -> !each.equals(out)))));
        return rows;
    }

    /** @param laws those of the scenario, which a change to any other input than recruitment leaves as they are */
    List<YieldEstimate.Variant> sensitivity(List<RecruitLaw> laws) {
        List<RecruitLaw> same = laws.subList(0, Math.min(runs, laws.size()));
        RecruitmentMoments r = recruitment;
        List<YieldEstimate.Variant> rows = new ArrayList<>(List.of(withModel("none", same, UnaryOperator.identity())));
        for (int sign : new int[] {-1, 1}) {
            String way = sign < 0 ? " - " : " + ";
            rows.add(withRecruitment(
                    "mean of R" + way + "0.05",
                    () -> new RecruitmentMoments(r.mean() + sign * 0.05, r.sd(), r.surveys(), r.recruitClass())));
            rows.add(withRecruitment(
                    "SD of R" + way + "0.05",
                    () -> new RecruitmentMoments(r.mean(), r.sd() + sign * 0.05, r.surveys(), r.recruitClass())));
            rows.add(withRecruitment(
                    "surveys" + way + "5",
                    () -> new RecruitmentMoments(r.mean(), r.sd(), r.surveys() + sign * 5, r.recruitClass())));
            rows.add(withModel("Linf" + way + "10%", same, each -> each.linf(model.linf() * (1 + sign * 0.1))));
            rows.add(withModel("K" + way + "20%", same, each -> each.k(model.k() * (1 + sign * 0.2))));
            rows.add(withModel("t0" + way + "0.25", same, each -> each.t0(model.t0() + sign * 0.25)));
            rows.add(withModel("b" + way + "0.2", same, each -> each.b(model.b() + sign * 0.2)));
            rows.add(withModel(
                    "maturity" + way + "5 mm", same, each -> each.maturity(moved(model.maturity(), sign * 5))));
            rows.add(withModel(
                    "selectivity" + way + "5 mm",
                    same,
                    each -> each.selectivity(moved(model.selectivity(), sign * 5))));
            rows.add(
                    withModel("B0logsd" + way + "50%", same, each -> each.b0LogSd(model.b0LogSd() * (1 + sign * 0.5))));
            rows.add(withModel("Fmax" + way + "50%", same, each -> each.fMax(model.fMax() * (1 + sign * 0.5))));
            rows.add(withModel(
                    "spawning" + way + "30 days",
                    same,
                    each -> each.spawningPoints(moved(model.spawningPoints(), sign * 30))));
            rows.add(withModel(
                    "survey" + way + "30 days",
                    same,
                    each -> each.surveyPoints(moved(model.surveyPoints(), sign * 30))));
        }
        int half = rows.size() / 2;
        return IntStream.range(0, rows.size())
                .mapToObj(i -> rows.get(i % 2 == 0 ? (i == 0 ? 0 : half + i / 2) : i / 2 + 1))
                .toList();
    }

    private YieldEstimate.Variant withSeasons(String change, Stream<YieldEstimate.SurveyR> seasons) {
        return withRecruitment(change, () -> Scenario.moments(seasons.toList(), recruitment.recruitClass()));
    }

    private YieldEstimate.Variant withRecruitment(String change, Supplier<RecruitmentMoments> moments) {
        RecruitmentMoments changed;
        try {
            changed = moments.get();
        } catch (IllegalArgumentException impossible) {
            return without(change, impossible.getMessage());
        }
        return FittedLaws.of(changed, model.classes(), runs, MIN_ACCEPTED, bootstrap)
                .map(fitted -> withModel(change, fitted.laws(), UnaryOperator.identity()))
                .orElseGet(() -> without(change, NO_FIT));
    }

    private YieldEstimate.Variant withModel(
            String change, List<RecruitLaw> laws, UnaryOperator<AssumptionsBuilder> edit) {
        Calendar calendar;
        try {
            calendar = new Calendar(edit.apply(AssumptionsBuilder.builder(model).runs(laws.size()))
                    .build());
            Require.that(calendar.hasSpawners(), YieldAnalysis.NO_SPAWNERS);
        } catch (IllegalArgumentException impossible) {
            return without(change, impossible.getMessage());
        }
        Simulation simulation = new Simulation(calendar, laws, bootstrap);
        Optional<Double> first = simulation.gamma1();
        Optional<Double> second = simulation.gamma2();
        Optional<Double> lesser = first.flatMap(one -> second.map(other -> Math.min(one, other)));
        return new YieldEstimate.Variant(
                change,
                lesser.orElse(null),
                first.orElse(null),
                second.orElse(null),
                lesser.isPresent() ? null : YieldAnalysis.RULE + (first.isEmpty() ? 1 : 2) + " fails with no fishing");
    }

    private static YieldEstimate.Variant without(String change, @Nullable String reason) {
        return new YieldEstimate.Variant(change, null, null, null, String.valueOf(reason));
    }

    private static Assumptions.Ramp moved(Assumptions.Ramp ramp, double mm) {
        return new Assumptions.Ramp(ramp.lowMm() + mm, ramp.highMm() + mm, ramp.widthMm());
    }

    private static List<Integer> moved(List<Integer> points, int days) {
        return points.stream().map(point -> point + days).toList();
    }
}
