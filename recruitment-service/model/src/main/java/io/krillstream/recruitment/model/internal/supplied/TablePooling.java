package io.krillstream.recruitment.model.internal.supplied;

import io.krillstream.recruitment.model.RecruitmentSeries;
import io.krillstream.recruitment.model.SeriesEstimate;
import io.krillstream.recruitment.model.SeriesSettings;
import io.krillstream.recruitment.model.internal.series.SeriesMembers;
import io.krillstream.statistics.Bootstrap;
import io.krillstream.survey.estimator.Archive;
import io.krillstream.survey.estimator.Outcome;
import io.krillstream.survey.estimator.Synthesis;
import java.util.List;
import java.util.Optional;

/** The recruitment series, with its members taken from a table and not from the archive. */
public record TablePooling(List<Row> rows) implements Synthesis<SeriesSettings, SeriesMembers, SeriesEstimate> {
    public static final String KIND = new RecruitmentSeries().kind();

    /** One survey's R. */
    public record Row(String survey, double proportion, double standardError) {}

    public TablePooling {
        rows = List.copyOf(rows);
    }

    @Override
    public String kind() {
        return KIND;
    }

    @Override
    public SeriesSettings defaults() {
        return SeriesSettings.DEFAULTS;
    }

    @Override
    public Optional<SeriesMembers> inputs(Archive archive, SeriesSettings settings) {
        Integer age = settings.recruitAge() > 0 ? settings.recruitAge() : null;
        List<SeriesMembers.Leg> members = rows.stream()
                .filter(row -> settings.admits(row.survey()))
                .map(row -> new SeriesMembers.Leg(
                        row.survey(), null, null, 1, age, true, row.proportion(), row.standardError(), null, List.of()))
                .toList();
        List<SeriesEstimate.LeftOut> leftOut = settings.surveys().stream()
                .filter(survey -> rows.stream().noneMatch(row -> row.survey().equals(survey)))
                .map(survey -> new SeriesEstimate.LeftOut(survey, "it is not in the table"))
                .toList();
        return Optional.of(new SeriesMembers(members, leftOut));
    }

    @Override
    public Outcome<SeriesEstimate> estimate(SeriesMembers inputs, SeriesSettings settings, Bootstrap bootstrap) {
        return new RecruitmentSeries().estimate(inputs, settings, bootstrap);
    }
}
