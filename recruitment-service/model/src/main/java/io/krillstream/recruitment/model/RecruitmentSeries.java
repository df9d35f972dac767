package io.krillstream.recruitment.model;

import io.krillstream.recruitment.model.internal.series.SeriesMembers;
import io.krillstream.recruitment.model.internal.series.SeriesPooling;
import io.krillstream.statistics.Bootstrap;
import io.krillstream.survey.estimator.Archive;
import io.krillstream.survey.estimator.Outcome;
import io.krillstream.survey.estimator.Synthesis;
import io.krillstream.survey.kind.TableLayout;
import java.util.List;
import java.util.Optional;

/** Pools R over seasons. Each has one value, from all its legs and surveys. */
public final class RecruitmentSeries implements Synthesis<SeriesSettings, SeriesMembers, SeriesEstimate> {
    @Override
    public String kind() {
        return "recruitment-series";
    }

    @Override
    public SeriesSettings defaults() {
        return SeriesSettings.DEFAULTS;
    }

    @Override
    public List<TableLayout> exportTables() {
        return List.of(
                seasons("recruitment-series", "surveys", "se"), seasons("recruitment-series-by-age", "byAge", "se"));
    }

    @Override
    public List<TableLayout> printedTables() {
        return List.of(
                seasons("surveys", "surveys", "standardError"),
                TableLayout.ofList("leftOut", "leftOut").fields("survey", "reason"));
    }

    @Override
    public Optional<SeriesMembers> inputs(Archive archive, SeriesSettings settings) {
        return SeriesMembers.from(archive, settings);
    }

    @Override
    public Outcome<SeriesEstimate> estimate(SeriesMembers inputs, SeriesSettings settings, Bootstrap bootstrap) {
        return SeriesPooling.estimate(inputs, settings);
    }

    private static TableLayout seasons(String name, String list, String standardErrorHeading) {
        return TableLayout.ofList(name, list)
                .fields("survey", "leg", "proportion")
                .column(standardErrorHeading, "standardError")
                .fields("weight", "doubts", "season")
                .column("age_years", "age");
    }
}
