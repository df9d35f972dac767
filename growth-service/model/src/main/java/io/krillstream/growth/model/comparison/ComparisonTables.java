package io.krillstream.growth.model.comparison;

import io.krillstream.survey.kind.TableLayout;
import java.util.List;

/** The regional comparison, as tables. */
final class ComparisonTables {

    private ComparisonTables() {}

    static List<TableLayout> exported() {
        return List.of(
                TableLayout.ofList("comparison", "pairs")
                        .fields("source", "target")
                        .column("mortality_per_year", "mortality")
                        .limits("mortality_per_year", "mortalityLimits")
                        .column("squares_raw", "squaresRaw")
                        .column("squares_model_1", "squaresModel1")
                        .column("squares_model_2", "squaresModel2"),
                sweep("comparison-sweep"));
    }

    static List<TableLayout> printed() {
        return List.of(
                TableLayout.ofList("pairs", "pairs")
                        .fields("source", "target", "mortality", "squaresRaw", "squaresModel1", "squaresModel2"),
                sweep("sweep"));
    }

    private static TableLayout sweep(String name) {
        return TableLayout.ofList(name, "pairs.sweep")
                .estimateColumn("source", "pairs.source")
                .estimateColumn("target", "pairs.target")
                .column("selection_midpoint_mm", "midpointMm")
                .column("selection_slope_per_mm", "slope")
                .column("mortality_per_year", "mortality")
                .column("squares", "squares");
    }
}
