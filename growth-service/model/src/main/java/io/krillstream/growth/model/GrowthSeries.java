package io.krillstream.growth.model;

import io.krillstream.growth.model.environment.Environment;
import io.krillstream.growth.model.internal.series.SeriesAnalysis;
import io.krillstream.growth.model.internal.series.SeriesMembers;
import io.krillstream.growth.model.internal.series.SurveyGrowth;
import io.krillstream.growth.model.internal.tables.GrowthSeriesTables;
import io.krillstream.statistics.Bootstrap;
import io.krillstream.survey.estimator.Archive;
import io.krillstream.survey.estimator.Outcome;
import io.krillstream.survey.estimator.Synthesis;
import io.krillstream.survey.kind.TableLayout;
import io.krillstream.survey.result.Warning;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Growth among years, and its relation to the environment (Shelton et al. 2013). */
public final class GrowthSeries implements Synthesis<GrowthSeriesSettings, GrowthSeries.Surveys, GrowthSeriesEstimate> {
    /**
     * A survey and stratum whose legs have dates.
     *
     * @param standardError of its daily growth at the series' length
     */
    public record Member(
            String survey,
            String stratum,
            GrowthEstimate growth,
            boolean poorFit,
            Map<String, Environment.Value> environment,
            List<String> doubts,
            @Nullable Double standardError) {

        /** A member with no other doubt, and no standard error. */
        public Member(
                String survey,
                String stratum,
                GrowthEstimate growth,
                boolean poorFit,
                Map<String, Environment.Value> environment) {
            this(survey, stratum, growth, poorFit, environment, poorFit ? List.of("poor_fit") : List.of(), null);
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
    public List<TableLayout> exportTables() {
        return GrowthSeriesTables.exported();
    }

    @Override
    public List<TableLayout> printedTables() {
        return GrowthSeriesTables.printed();
    }

    @Override
    public Optional<Surveys> inputs(Archive archive, GrowthSeriesSettings settings) {
        return SeriesMembers.from(archive, settings)
                .map(found -> new Surveys(
                        found.members().stream().map(GrowthSeries::member).toList(),
                        found.leftOut(),
                        found.warnings()));
    }

    @Override
    public Outcome<GrowthSeriesEstimate> estimate(Surveys inputs, GrowthSeriesSettings settings, Bootstrap bootstrap) {
        List<SurveyGrowth> members =
                inputs.members().stream().map(GrowthSeries::surveyGrowth).toList();
        return new SeriesAnalysis(settings, bootstrap)
                .estimate(new SeriesMembers(members, inputs.leftOut(), inputs.warnings()));
    }

    private static Member member(SurveyGrowth each) {
        return new Member(
                each.survey(),
                each.stratum(),
                each.growth(),
                each.poorFit(),
                each.environment(),
                each.doubts(),
                each.standardError());
    }

    private static SurveyGrowth surveyGrowth(Member each) {
        return new SurveyGrowth(
                each.survey(),
                each.stratum(),
                each.growth(),
                each.poorFit(),
                each.environment(),
                each.doubts(),
                each.standardError());
    }
}
