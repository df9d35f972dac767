package io.krillstream.growth.model.internal.tables;

import io.krillstream.survey.kind.TableLayout;
import java.util.List;

/** Growth among years, as tables. */
public final class GrowthSeriesTables {
    private GrowthSeriesTables() {}

    public static List<TableLayout> exported() {
        return List.of(TableLayout.ofList("growth-series", "surveys")
                .fields("survey", "stratum")
                .estimateColumn("length_mm", "lengthMm")
                .column("daily_growth_mm_per_day", "dailyGrowthMm")
                .limits("daily_growth_mm_per_day", "limits")
                .column("poor_fit", "poorFit")
                .column("doubts", "doubts"));
    }

    public static List<TableLayout> printed() {
        return List.of(
                TableLayout.ofList("surveys", "surveys")
                        .fields("survey", "stratum", "dailyGrowthMm", "poorFit", "doubts"),
                TableLayout.ofList("groups", "groups").fields("stratum", "entries", "mean", "sd", "cv"),
                TableLayout.ofList("correlations", "groups.0.correlations")
                        .fields("variable", "entries", "r", "p", "holmP"));
    }
}
