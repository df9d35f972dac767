package io.krillstream.growth.model;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.krillstream.growth.model.environment.Environment;
import io.krillstream.statistics.Bootstrap;
import io.krillstream.statistics.Limits;
import io.krillstream.statistics.Spread;
import io.krillstream.survey.estimator.Archive;
import io.krillstream.survey.estimator.Outcome;
import io.krillstream.survey.estimator.Synthesis;
import io.krillstream.survey.internal.Words;
import io.krillstream.survey.result.Headline;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.result.Warning;
import io.krillstream.survey.settings.GrowthSeriesSettings;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Growth among years, and its relation to the environment (Shelton et al. 2013). */
public final class GrowthSeries implements Synthesis<GrowthSeriesSettings, GrowthSeries.Surveys, GrowthSeriesEstimate> {
    /** A survey and stratum whose legs have dates. */
    public record Member(
            String survey,
            String stratum,
            GrowthEstimate growth,
            boolean poorFit,
            Map<String, Environment.Value> environment) {
        double dailyGrowthMm(double lengthMm) {
            return (growth.alpha() + (growth.beta() - 1) * lengthMm) / days();
        }

        double days() {
            return requireNonNull(growth.days());
        }
    }

    /** The members of the series, and those that cannot be. */
    public record Surveys(List<Member> members, List<GrowthSeriesEstimate.LeftOut> leftOut, List<Warning> warnings) {}

    @Override
    public String kind() {
        return "growth-series";
    }

    @Override
    public GrowthSeriesSettings defaults() {
        return GrowthSeriesSettings.DEFAULTS;
    }

    @Override
    public Optional<Surveys> inputs(Archive archive, GrowthSeriesSettings settings) {
        List<Result> results = archive.results(unit -> settings.admits(unit.survey())
                && (settings.stratum().isEmpty() || settings.stratum().equals(unit.stratum())));
        Environment environment = new Environment(archive.ancillary(), settings);
        List<Member> members = new ArrayList<>();
        List<GrowthSeriesEstimate.LeftOut> leftOut = new ArrayList<>();
        for (Result result : results) {
            GrowthEstimate growth = result.estimate() == null ? null : result.estimateAs(GrowthEstimate.class);
            String stratum = requireNonNull(result.stratum());
            if (growth == null || growth.days() == null) {
                leftOut.add(new GrowthSeriesEstimate.LeftOut(
                        result.survey(),
                        stratum,
                        requireNonNullElse(result.reason(), "the days between the legs are unknown")));
            } else {
                members.add(new Member(
                        result.survey(),
                        stratum,
                        growth,
                        result.warnings().stream()
                                .anyMatch(warning -> warning.code().equals("poor_fit")),
                        environment.of(result.survey(), stratum)));
            }
        }
        settings.surveys().stream()
                .filter(survey -> settings.admits(survey)
                        && results.stream().noneMatch(result -> result.survey().equals(survey)))
                .forEach(survey ->
                        leftOut.add(new GrowthSeriesEstimate.LeftOut(survey, null, "there are no such hauls")));
        return results.isEmpty() && leftOut.isEmpty() && settings.stratum().isEmpty()
                ? Optional.empty()
                : Optional.of(new Surveys(members, leftOut, environment.warnings()));
    }

    @Override
    public Outcome<GrowthSeriesEstimate> estimate(Surveys inputs, GrowthSeriesSettings settings, Bootstrap bootstrap) {
        List<Member> members = inputs.members();
        long surveys = members.stream().map(Member::survey).distinct().count();
        if (surveys < 2) {
            return new Outcome.NotEstimable<>("a series needs daily growth from 2 surveys, and has it from " + surveys);
        }
        List<GrowthSeriesEstimate.Group> groups =
                new ArrayList<>(List.of(AmongYears.of(null, members, settings.lengthMm())));
        members.stream()
                .collect(Collectors.groupingBy(Member::stratum, TreeMap::new, Collectors.toList()))
                .forEach((stratum, own) -> {
                    if (own.size() > 1) {
                        groups.add(AmongYears.of(stratum, own, settings.lengthMm()));
                    }
                });
        CovariateGrowth covariate = new CovariateGrowth(members, settings);
        List<Warning> warnings = new ArrayList<>(inputs.warnings());
        GrowthSeriesEstimate estimate = new GrowthSeriesEstimate(
                settings.lengthMm(),
                members.stream()
                        .map(member -> entry(member, settings.lengthMm()))
                        .toList(),
                inputs.leftOut(),
                groups,
                settings.covariate().isEmpty()
                        ? null
                        : covariate.fit(bootstrap, warnings::add).orElse(null));
        warnings.addAll(warnings(estimate, surveys));
        return new Outcome.Estimated<>(estimate, headlines(estimate, settings), warnings);
    }

    private static GrowthSeriesEstimate.Entry entry(Member member, double lengthMm) {
        Limits limits = Stream.concat(Stream.of(member.growth().headline()), member.growth().byLength().stream())
                .filter(growth -> growth.lengthMm() == lengthMm)
                .map(GrowthEstimate.AtLength::dailyGrowthSpread)
                .filter(Objects::nonNull)
                .map(Spread::limits)
                .findFirst()
                .orElse(null);
        return new GrowthSeriesEstimate.Entry(
                member.survey(),
                member.stratum(),
                member.dailyGrowthMm(lengthMm),
                limits,
                member.poorFit(),
                member.environment());
    }

    private static List<Warning> warnings(GrowthSeriesEstimate estimate, long surveys) {
        List<Warning> warnings = new ArrayList<>();
        List<String> poor = estimate.surveys().stream()
                .filter(GrowthSeriesEstimate.Entry::poorFit)
                .map(entry -> entry.survey() + " " + entry.stratum())
                .toList();
        if (!poor.isEmpty()) {
            warnings.add(new Warning("doubtful_members", "the fit itself is poor for " + Words.some(poor)));
        }
        if (!estimate.leftOut().isEmpty()) {
            warnings.add(new Warning(
                    "surveys_left_out",
                    "left out, for want of a daily growth: "
                            + Words.some(estimate.leftOut().stream()
                                    .map(each -> (each.survey() + " " + requireNonNullElse(each.stratum(), "")).strip())
                                    .toList())));
        }
        if (estimate.surveys().size() > surveys
                && !estimate.groups().get(0).correlations().isEmpty()) {
            warnings.add(new Warning(
                    "strata_pooled",
                    "strata of one survey are not independent, so the p values of all strata together are too small"));
        }
        return warnings;
    }

    private static List<Headline> headlines(GrowthSeriesEstimate estimate, GrowthSeriesSettings settings) {
        GrowthSeriesEstimate.Group all = estimate.groups().get(0);
        List<Headline> headlines = new ArrayList<>(List.of(
                Headline.of(
                        "mean",
                        "mean daily growth at " + Words.plain(estimate.lengthMm()) + " mm",
                        all.mean(),
                        "mm/day"),
                Headline.of("sd", "SD", all.sd(), "mm/day")));
        if (all.cv() != null) {
            headlines.add(Headline.of("cv", "CV", all.cv(), ""));
        }
        GrowthSeriesEstimate.CovariateFit fit = estimate.covariate();
        if (fit != null) {
            headlines.add(new Headline(
                    "covariate.slope",
                    "slope on " + fit.variable(),
                    fit.slope(),
                    "mm/day per unit",
                    fit.slopeLimits(),
                    Words.percent(settings.level()) + " bootstrap of surveys"));
        }
        return headlines;
    }
}
