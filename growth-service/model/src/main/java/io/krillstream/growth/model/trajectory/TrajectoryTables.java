package io.krillstream.growth.model.trajectory;

import io.krillstream.survey.kind.TableLayout;
import java.util.List;

/** The moult trajectory, as tables. */
final class TrajectoryTables {
    private TrajectoryTables() {}

    static List<TableLayout> exported() {
        return List.of(TableLayout.ofList("length-at-age", "lengthAtAge")
                .estimateColumn("scenario", "scenario")
                .column("age_years", "ageYears")
                .column("month", "month")
                .column("trajectory_mm", "lengthMm")
                .column("seasonal_mm", "seasonal")
                .column("punctuated_f_mm", "punctuatedF")
                .column("grym_mm", "grym")
                .column("rosenberg_mm", "rosenberg")
                .column("von_bertalanffy_mm", "vonBertalanffy"));
    }

    static List<TableLayout> printed() {
        return List.of(TableLayout.ofList("moults", "moults").fields("day", "ageYears", "lengthMm", "igr"));
    }
}
