package io.krillstream.growth.model.internal.series;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import io.krillstream.growth.model.GrowthEstimate;
import io.krillstream.growth.model.GrowthSeriesEstimate;
import io.krillstream.growth.model.GrowthSeriesSettings;
import io.krillstream.growth.model.GrowthSettings;
import io.krillstream.growth.model.GrowthWarning;
import io.krillstream.growth.model.internal.environment.Environment;
import io.krillstream.statistics.Limits;
import io.krillstream.statistics.internal.ProfileLevel;
import io.krillstream.survey.Names;
import io.krillstream.survey.estimator.Archive;
import io.krillstream.survey.result.Headline;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.result.Warning;
import io.krillstream.survey.season.Season;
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
        boolean anyReal = results.stream().anyMatch(result -> !Names.isSimulated(result.survey()));
        for (Result result : results) {
            Optional<String> reason = anyReal && Names.isSimulated(result.survey())
                    ? Optional.of("it is simulated, and other surveys are real")
                    : whyNot(result, settings);
            reason.ifPresentOrElse(
                    why -> leftOut.add(new GrowthSeriesEstimate.LeftOut(result.survey(), result.stratum(), why)),
                    () -> members.add(member(result, archive, environment, settings.lengthMm())));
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

    private static Optional<String> whyNot(Result result, GrowthSeriesSettings settings) {
        if (result.estimate() == null) {
            return Optional.of(String.valueOf(result.reason()));
        }
        Headline first = result.headlines().get(0);
        if (!first.name().equals("dailyGrowthMm")) {
            return Optional.of(
                    requireNonNullElse(first.withheld(), "the days between the legs are unknown, or too few"));
        }
        boolean poor =
                !settings.includePoorFits() && result.warnings().stream().anyMatch(GrowthWarning.POOR_FIT::matches);
        return Optional.ofNullable(poor ? "its fit is poor" : first.withheld());
    }

    private static SurveyGrowth member(Result result, Archive archive, Environment environment, double lengthMm) {
        GrowthEstimate growth = result.estimateAs(GrowthEstimate.class);
        String stratum = requireNonNull(result.stratum());
        Optional<Season> season = Optional.ofNullable(growth.firstLeg().referenceDay())
                .map(Season::of)
                .or(() -> Season.ofLeg(growth.firstLeg().leg()))
                .or(() -> Season.of(result.survey(), archive.hauls(result.survey())));
        JsonNode fit = result.settings();
        return new SurveyGrowth(
                result.survey(),
                stratum,
                season.map(Season::toString).orElse(result.survey()),
                growth,
                environment.of(result.survey(), stratum),
                Warning.doubtCodes(result.warnings()),
                SurveyGrowth.limits(growth, lengthMm)
                        .map(limits -> standardError(limits, result))
                        .orElse(null),
                fit.path("survival").asBoolean()
                        ? fit.at("/checks/survivalLengthMm").asDouble()
                        : null);
    }

    /** That of a normal estimate with limits as wide. */
    private static double standardError(Limits limits, Result result) {
        double level = result.settings().path("level").asDouble(GrowthSettings.DEFAULTS.level());
        return (limits.upper() - limits.lower()) / (2 * Math.sqrt(2 * ProfileLevel.drop(level)));
    }
}
