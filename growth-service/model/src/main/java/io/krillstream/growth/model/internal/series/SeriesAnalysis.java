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

/** Growth among seasons: its mean and variation, by stratum too, and the fit on a covariate if one is named. */
public record SeriesAnalysis(GrowthSeriesSettings settings, Bootstrap bootstrap) {
    public Outcome<GrowthSeriesEstimate> estimate(SeriesMembers inputs) {
        List<SurveyGrowth> members = inputs.members();
        List<SeasonGrowth> seasons = SeasonGrowth.of(members);
        if (seasons.size() < 2) {
            return new Outcome.NotEstimable<>(
                    "a series needs daily growth from 2 seasons, and has it from " + seasons.size());
        }
        List<Warning> warnings = new ArrayList<>(inputs.warnings());
        Optional<GrowthSeriesEstimate.CovariateFit> covariateFit =
                settings.covariate().isEmpty()
                        ? Optional.empty()
                        : new CovariateGrowth(members, settings).fit(bootstrap, warnings::add);
        GrowthSeriesEstimate estimate = new GrowthSeriesEstimate(
                settings.lengthMm(),
                seasons.stream()
                        .flatMap(season -> season.members().stream())
                        .map(this::entry)
                        .toList(),
                inputs.leftOut(),
                groups(members),
                covariateFit.orElse(null),
                seasons.stream().map(this::ofSeason).toList());
        Warnings.doubtfulMembers(members, SurveyGrowth::name, SurveyGrowth::doubts)
                .ifPresent(warnings::add);
        List<String> missing = inputs.leftOut().stream()
                .map(each -> (each.survey() + " " + requireNonNullElse(each.stratum(), "")).strip())
                .toList();
        if (!missing.isEmpty()) {
            warnings.add(SharedWarning.SURVEYS_LEFT_OUT.warning("left out: " + Words.some(missing)));
        }
        return new Outcome.Estimated<>(estimate, SeriesHeadlines.of(estimate, settings), warnings);
    }

    /** All the members together, and then each stratum that has two seasons or more. */
    private List<GrowthSeriesEstimate.Group> groups(List<SurveyGrowth> members) {
        List<GrowthSeriesEstimate.Group> groups =
                new ArrayList<>(List.of(InterannualVariation.of(null, members, settings.lengthMm())));
        members.stream()
                .collect(Collectors.groupingBy(SurveyGrowth::stratum, TreeMap::new, Collectors.toList()))
                .forEach((stratum, own) -> {
                    if (SeasonGrowth.of(own).size() > 1) {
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
                member.doubts().contains(GrowthWarning.POOR_FIT.code()),
                member.environment(),
                member.doubts(),
                member.season());
    }

    private GrowthSeriesEstimate.OfSeason ofSeason(SeasonGrowth season) {
        return new GrowthSeriesEstimate.OfSeason(
                season.name(),
                season.members().size(),
                season.dailyGrowthMm(settings.lengthMm()),
                season.members().stream()
                        .flatMap(member -> member.doubts().stream())
                        .distinct()
                        .toList());
    }
}
