package io.krillstream.recruitment.model.internal.tables;

import io.krillstream.survey.kind.TableLayout;
import java.util.List;

/** The recruitment series, as tables. */
public final class SeriesTables {
    private SeriesTables() {}

    public static List<TableLayout> exported() {
        return List.of(surveys("recruitment-series", "se"));
    }

    public static List<TableLayout> printed() {
        return List.of(
                surveys("surveys", "standardError"),
                TableLayout.ofList("leftOut", "leftOut").fields("survey", "reason"));
    }

    private static TableLayout surveys(String name, String standardErrorHeading) {
        return TableLayout.ofList(name, "surveys")
                .fields("survey", "leg", "proportion")
                .column(standardErrorHeading, "standardError")
                .fields("weight", "doubts");
    }
}
