package io.krillstream.growth.model.internal.tables;

import io.krillstream.survey.kind.TableLayout;
import java.util.List;

/** Growth among years, as tables. */
public final class GrowthSeriesTables {
    private GrowthSeriesTables() {}

    public static List<TableLayout> exported() {
        return List.of(TableLayout.ofList("growth-series", "surveys")
                .column("survey", "survey")
                .column("stratum", "stratum")
                .estimateColumn("length_mm", "lengthMm")
                .column("daily_growth_mm_per_day", "dailyGrowthMm")
                .limits("daily_growth_mm_per_day", "limits")
                .column("poor_fit", "poorFit")
                .column("doubts", "doubts"));
    }

    public static List<TableLayout> printed() {
        return List.of(
                TableLayout.ofList("surveys", "surveys")
                        .column("survey", "survey")
                        .column("stratum", "stratum")
                        .column("dailyGrowthMm", "dailyGrowthMm")
                        .column("poorFit", "poorFit")
                        .column("doubts", "doubts"),
                TableLayout.ofList("groups", "groups")
                        .column("stratum", "stratum")
                        .column("entries", "entries")
                        .column("mean", "mean")
                        .column("sd", "sd")
                        .column("cv", "cv"),
                TableLayout.ofList("correlations", "groups.0.correlations")
                        .column("variable", "variable")
                        .column("entries", "entries")
                        .column("r", "r")
                        .column("p", "p")
                        .column("holmP", "holmP"));
    }
}
