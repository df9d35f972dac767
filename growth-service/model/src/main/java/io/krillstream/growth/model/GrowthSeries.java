package io.krillstream.growth.model;

import io.krillstream.growth.model.internal.series.SeriesAnalysis;
import io.krillstream.growth.model.internal.series.SeriesMembers;
import io.krillstream.statistics.Bootstrap;
import io.krillstream.survey.estimator.Archive;
import io.krillstream.survey.estimator.Outcome;
import io.krillstream.survey.estimator.Synthesis;
import io.krillstream.survey.kind.TableLayout;
import java.util.List;
import java.util.Optional;

/** Growth among years, and its relation to the environment (Shelton et al. 2013). */
public final class GrowthSeries implements Synthesis<GrowthSeriesSettings, SeriesMembers, GrowthSeriesEstimate> {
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
        return List.of(
                TableLayout.ofList("growth-series", "surveys")
                        .fields("survey", "stratum")
                        .estimateColumn("length_mm", "lengthMm")
                        .column("daily_growth_mm_per_day", "dailyGrowthMm")
                        .limits("daily_growth_mm_per_day", "limits")
                        .column("poor_fit", "poorFit")
                        .column("doubts", "doubts")
                        .fields("season"),
                TableLayout.ofList("growth-by-season", "seasons")
                        .fields("season", "entries")
                        .estimateColumn("length_mm", "lengthMm")
                        .column("daily_growth_mm_per_day", "dailyGrowthMm")
                        .column("doubts", "doubts"));
    }

    @Override
    public List<TableLayout> printedTables() {
        return List.of(
                TableLayout.ofList("surveys", "surveys")
                        .fields("season", "survey", "stratum", "dailyGrowthMm", "doubts"),
                TableLayout.ofList("groups", "groups").fields("stratum", "entries", "mean", "sd", "cv"),
                TableLayout.ofList("correlations", "groups.0.correlations")
                        .fields("variable", "entries", "r", "p", "holmP"));
    }

    @Override
    public Optional<SeriesMembers> inputs(Archive archive, GrowthSeriesSettings settings) {
        return SeriesMembers.from(archive, settings);
    }

    @Override
    public Outcome<GrowthSeriesEstimate> estimate(
            SeriesMembers inputs, GrowthSeriesSettings settings, Bootstrap bootstrap) {
        return new SeriesAnalysis(settings, bootstrap).estimate(inputs);
    }
}
