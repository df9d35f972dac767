package io.krillstream.growth.model.internal.series;

import static java.util.Objects.requireNonNullElse;

import io.krillstream.growth.model.GrowthSeriesEstimate;
import io.krillstream.growth.model.GrowthSeriesSettings;
import io.krillstream.growth.model.GrowthWarning;
import io.krillstream.statistics.Bootstrap;
import io.krillstream.survey.estimator.Outcome;
import io.krillstream.survey.estimator.Warnings;
import io.krillstream.survey.internal.Words;
import io.krillstream.survey.result.SharedWarning;
import io.krillstream.survey.result.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Growth among surveys: its mean and variation, by stratum too, and the fit on a covariate if one is named. */
public record SeriesAnalysis(GrowthSeriesSettings settings, Bootstrap bootstrap) {
    private static final String POOR = "its fit is poor";

    public Outcome<GrowthSeriesEstimate> estimate(SeriesMembers inputs) {
        List<SurveyGrowth> poor = inputs.members().stream()
                .filter(member -> member.poorFit() && !settings.includePoorFits())
                .toList();
        List<SurveyGrowth> members = inputs.members().stream()
                .filter(member -> !member.poorFit() || settings.includePoorFits())
                .toList();
        long surveys = members.stream().map(SurveyGrowth::survey).distinct().count();
        if (surveys < 2) {
            return new Outcome.NotEstimable<>("a series needs daily growth from 2 surveys, and has it from " + surveys
                    + (poor.isEmpty() ? "" : ", apart from poor fits. growth-series.includePoorFits keeps those"));
        }
        List<Warning> warnings = new ArrayList<>(inputs.warnings());
        Optional<GrowthSeriesEstimate.CovariateFit> covariateFit =
                settings.covariate().isEmpty()
                        ? Optional.empty()
                        : new CovariateGrowth(members, settings).fit(bootstrap, warnings::add);
        List<GrowthSeriesEstimate.LeftOut> leftOut = new ArrayList<>();
        poor.forEach(each -> leftOut.add(new GrowthSeriesEstimate.LeftOut(each.survey(), each.stratum(), POOR)));
        leftOut.addAll(inputs.leftOut());
        List<GrowthSeriesEstimate.Entry> entries =
                members.stream().map(this::entry).toList();
        GrowthSeriesEstimate estimate = new GrowthSeriesEstimate(
                settings.lengthMm(), entries, leftOut, groups(members), covariateFit.orElse(null));
        Warnings.doubtfulMembers(members, SurveyGrowth::name, SurveyGrowth::doubts)
                .ifPresent(warnings::add);
        Warnings.repeatedMembers(
                        members,
                        SurveyGrowth::name,
                        member ->
                                List.of(member.growth().alpha(), member.growth().logLikelihood()))
                .ifPresent(warnings::add);
        Warnings.poorFitsLeftOut(poor.stream().map(SurveyGrowth::name).toList()).ifPresent(warnings::add);
        List<String> missing = inputs.leftOut().stream()
                .map(each -> (each.survey() + " " + requireNonNullElse(each.stratum(), "")).strip())
                .toList();
        if (!missing.isEmpty()) {
            warnings.add(SharedWarning.SURVEYS_LEFT_OUT.warning(
                    "left out, for want of a daily growth: " + Words.some(missing)));
        }
        if (members.size() > surveys && !estimate.groups().get(0).correlations().isEmpty()) {
            warnings.add(GrowthWarning.STRATA_POOLED.warning(
                    "strata of one survey are not independent, so the p values of all strata together are too small"));
        }
        return new Outcome.Estimated<>(estimate, SeriesHeadlines.of(estimate, settings), warnings);
    }

    /** All the members together, and then each stratum that has two or more. */
    private List<GrowthSeriesEstimate.Group> groups(List<SurveyGrowth> members) {
        List<GrowthSeriesEstimate.Group> groups =
                new ArrayList<>(List.of(InterannualVariation.of(null, members, settings.lengthMm())));
        members.stream()
                .collect(Collectors.groupingBy(SurveyGrowth::stratum, TreeMap::new, Collectors.toList()))
                .forEach((stratum, own) -> {
                    if (own.size() > 1) {
                        groups.add(InterannualVariation.of(stratum, own, settings.lengthMm()));
                    }
                });
        return groups;
    }

    private GrowthSeriesEstimate.Entry entry(SurveyGrowth member) {
        return new GrowthSeriesEstimate.Entry(
                member.survey(),
                member.stratum(),
                member.dailyGrowthMm(settings.lengthMm()),
                SurveyGrowth.limits(member.growth(), settings.lengthMm()).orElse(null),
                member.poorFit(),
                member.environment(),
                member.doubts());
    }
}
