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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The scenario with other surveys or other inputs. All but the resamples have the same random streams, so their
 * differences have little Monte Carlo error.
 */
record Variants(Assumptions model, RecruitmentMoments recruitment, int runs, Bootstrap bootstrap, boolean quick) {

    // There are many variants, so each is given up sooner than the scenario itself.
    private static final double MIN_ACCEPTED = 0.01;
    private static final int STREAM_OF_RESAMPLES = Integer.MIN_VALUE + 2;

    private static final int RESAMPLES_IN_ONE_VARIANT = 5;
    private static final int MIN_RUNS = 100;
    private static final List<Integer> SIGNS = List.of(-1, 1);
    private static final String NO_FIT = "under 1% of the attempts to fit M and the CV succeed";

    /** Each resample has few runs and a seed of its own, so Monte Carlo error widens the range but cannot shift it. */
    YieldEstimate.Resampled resampled(List<YieldEstimate.SurveyR> seasons, int resamples) {
        RandomGenerator random = bootstrap.stream(STREAM_OF_RESAMPLES);
        int fewRuns = Math.max(MIN_RUNS, runs / RESAMPLES_IN_ONE_VARIANT);
        List<YieldEstimate.Variant> all = new ArrayList<>();
        while (all.size() < resamples) {
            Bootstrap own = new Bootstrap(random.nextLong(), bootstrap.threads());
            Stream<YieldEstimate.SurveyR> drawn =
                    random.ints(seasons.size(), 0, seasons.size()).mapToObj(seasons::get);
            all.add(new Variants(model, recruitment, fewRuns, own, true).withSeasons("", drawn));
        }
        List<String> reasons = all.stream()
                .map(YieldEstimate.Variant::reason)
                .filter(Objects::nonNull)
                .toList();
        int withoutGamma = (int) reasons.stream()
                .filter(reason -> reason.startsWith(YieldAnalysis.RULE))
                .count();
        double[] gammas = all.stream()
                .mapToDouble(each -> requireNonNullElse(each.gamma(), 0.0))
                .toArray();
        return new YieldEstimate.Resampled(
                resamples, withoutGamma, reasons.size() - withoutGamma, Simulation.distribution(gammas));
    }

    YieldEstimate.@Nullable Variant netOfError(List<YieldEstimate.SurveyR> seasons) {
        if (seasons.isEmpty() || seasons.stream().anyMatch(season -> season.standardError() == null)) {
            return null;
        }
        double sampling = seasons.stream()
                .collect(Collectors.averagingDouble(season -> Math.pow(requireNonNull(season.standardError()), 2)));
        double netSd = Math.sqrt(Math.max(0, Math.pow(recruitment.sd(), 2) - sampling));
        String change = "the SD of R net of sampling error, " + Words.rounded(netSd, 3);
        return withRecruitment(change, () -> moments(recruitment.mean(), netSd, recruitment.surveys()));
    }

    List<YieldEstimate.Variant> leftOut(List<YieldEstimate.SurveyR> seasons) {
        List<YieldEstimate.Variant> rows = new ArrayList<>(List.of(withRecruitment("none", () -> recruitment)));
        seasons.forEach(out ->
                rows.add(withSeasons(out.survey(), seasons.stream().filter(each -> !each.equals(out)))));
        return rows;
    }

    /** @param laws those of the scenario, which a change to any other input than recruitment leaves as they are */
    List<YieldEstimate.Variant> sensitivity(List<RecruitLaw> laws) {
        List<RecruitLaw> same = laws.subList(0, Math.min(runs, laws.size()));
        RecruitmentMoments r = recruitment;
        Map<String, IntFunction<RecruitmentMoments>> ofR = new LinkedHashMap<>();
        ofR.put("mean of R ± 0.05", sign -> moments(r.mean() + sign * 0.05, r.sd(), r.surveys()));
        ofR.put("SD of R ± 0.05", sign -> moments(r.mean(), r.sd() + sign * 0.05, r.surveys()));
        ofR.put("surveys ± 5", sign -> moments(r.mean(), r.sd(), r.surveys() + sign * 5));
        Map<String, BiFunction<AssumptionsBuilder, Integer, AssumptionsBuilder>> edits = new LinkedHashMap<>();
        edits.put("Linf ± 10%", (each, sign) -> each.linf(model.linf() * (1 + sign * 0.1)));
        edits.put("K ± 20%", (each, sign) -> each.k(model.k() * (1 + sign * 0.2)));
        edits.put("t0 ± 0.25", (each, sign) -> each.t0(model.t0() + sign * 0.25));
        edits.put("b ± 0.2", (each, sign) -> each.b(model.b() + sign * 0.2));
        edits.put("maturity ± 5 mm", (each, sign) -> each.maturity(moved(model.maturity(), sign * 5)));
        edits.put("selectivity ± 5 mm", (each, sign) -> each.selectivity(moved(model.selectivity(), sign * 5)));
        edits.put("B0logsd ± 50%", (each, sign) -> each.b0LogSd(model.b0LogSd() * (1 + sign * 0.5)));
        edits.put("Fmax ± 50%", (each, sign) -> each.fMax(model.fMax() * (1 + sign * 0.5)));
        edits.put("spawning ± 30 days", (each, sign) -> each.spawningPoints(moved(model.spawningPoints(), sign * 30)));
        edits.put("survey ± 30 days", (each, sign) -> each.surveyPoints(moved(model.surveyPoints(), sign * 30)));
        List<YieldEstimate.Variant> rows = new ArrayList<>(List.of(withModel("none", same, UnaryOperator.identity())));
        ofR.forEach((name, moments) ->
                SIGNS.forEach(sign -> rows.add(withRecruitment(signed(name, sign), () -> moments.apply(sign)))));
        edits.forEach((name, edit) ->
                SIGNS.forEach(sign -> rows.add(withModel(signed(name, sign), same, each -> edit.apply(each, sign)))));
        return rows;
    }

    private static String signed(String name, int sign) {
        return name.replace('±', sign < 0 ? '-' : '+');
    }

    private RecruitmentMoments moments(double mean, double sd, int seasons) {
        return new RecruitmentMoments(mean, sd, seasons, recruitment.recruitClass());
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
        List<RecruitLaw> laws = quick
                ? FittedLaws.quickly(changed, model.classes(), runs, bootstrap)
                : FittedLaws.of(changed, model.classes(), runs, MIN_ACCEPTED, bootstrap)
                        .map(FittedLaws::laws)
                        .orElse(List.of());
        return laws.isEmpty() ? without(change, NO_FIT) : withModel(change, laws, UnaryOperator.identity());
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
