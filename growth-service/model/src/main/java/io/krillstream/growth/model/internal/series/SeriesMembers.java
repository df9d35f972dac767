package io.krillstream.growth.model.internal.series;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.krillstream.growth.model.GrowthEstimate;
import io.krillstream.growth.model.GrowthSeriesEstimate;
import io.krillstream.growth.model.GrowthSeriesSettings;
import io.krillstream.growth.model.GrowthSettings;
import io.krillstream.growth.model.GrowthWarning;
import io.krillstream.growth.model.internal.environment.Environment;
import io.krillstream.statistics.Limits;
import io.krillstream.statistics.internal.ProfileLevel;
import io.krillstream.survey.estimator.Archive;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.result.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The surveys and strata that enter a series, and those that cannot. */
public record SeriesMembers(
        List<SurveyGrowth> members, List<GrowthSeriesEstimate.LeftOut> leftOut, List<Warning> warnings) {
    /** Empty if there is no growth result, and the settings ask for none. */
    public static Optional<SeriesMembers> from(Archive archive, GrowthSeriesSettings settings) {
        List<Result> results = archive.results(unit -> settings.admits(unit.survey())
                && (settings.stratum().isEmpty() || settings.stratum().equals(unit.stratum())));
        Environment environment = new Environment(archive.ancillary(), settings);
        List<SurveyGrowth> members = new ArrayList<>();
        List<GrowthSeriesEstimate.LeftOut> leftOut = new ArrayList<>();
        for (Result result : results) {
            GrowthEstimate growth = result.estimate() == null ? null : result.estimateAs(GrowthEstimate.class);
            String stratum = requireNonNull(result.stratum());
            if (growth == null || growth.headline().dailyGrowthMm() == null) {
                leftOut.add(new GrowthSeriesEstimate.LeftOut(
                        result.survey(),
                        stratum,
                        requireNonNullElse(
                                result.reason(),
                                growth == null || growth.days() == null
                                        ? "the days between the legs are unknown"
                                        : "the legs are too few days apart")));
            } else {
                members.add(new SurveyGrowth(
                        result.survey(),
                        stratum,
                        growth,
                        result.warnings().stream().anyMatch(GrowthWarning.POOR_FIT::matches),
                        environment.of(result.survey(), stratum),
                        Warning.doubtCodes(result.warnings()),
                        SurveyGrowth.limits(growth, settings.lengthMm())
                                .map(limits -> standardError(limits, result))
                                .orElse(null)));
            }
        }
        settings.surveys().stream()
                .filter(survey -> settings.admits(survey)
                        && results.stream().noneMatch(result -> result.survey().equals(survey)))
                .forEach(survey ->
                        leftOut.add(new GrowthSeriesEstimate.LeftOut(survey, null, "there are no such hauls")));
        return results.isEmpty() && leftOut.isEmpty() && settings.stratum().isEmpty()
                ? Optional.empty()
                : Optional.of(new SeriesMembers(members, leftOut, environment.warnings()));
    }

    /** That of a normal estimate with limits as wide. */
    private static double standardError(Limits limits, Result result) {
        double level = result.settings().path("level").asDouble(GrowthSettings.DEFAULTS.level());
        return (limits.upper() - limits.lower()) / (2 * Math.sqrt(2 * ProfileLevel.drop(level)));
    }
}
