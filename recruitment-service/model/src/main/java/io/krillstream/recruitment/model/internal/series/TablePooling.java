package io.krillstream.recruitment.model.internal.series;

import io.krillstream.recruitment.model.RecruitmentSeries;
import io.krillstream.recruitment.model.SeriesSettings;
import io.krillstream.survey.estimator.SynthesisRun;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.settings.Settings;
import java.util.List;

/** The recruitment series, with its members taken from a table and not from the archive. */
public final class TablePooling {
    public static final String KIND = new RecruitmentSeries().kind();

    /** One survey's R, which counts as a season. */
    public record Row(String survey, double proportion, double standardError) {}

    private TablePooling() {}

    public static Result of(List<Row> rows, Settings settings) {
        SeriesSettings own = settings.section(KIND, SeriesSettings.DEFAULTS);
        Integer age = own.recruitAge() > 0 ? own.recruitAge() : null;
        List<SeriesMembers.Leg> members = rows.stream()
                .filter(row -> own.admits(row.survey()))
                .map(row -> new SeriesMembers.Leg(
                        row.survey(), null, null, 1, age, row.proportion(), row.standardError(), null, List.of()))
                .toList();
        return SynthesisRun.ofInputs(new RecruitmentSeries(), new SeriesMembers(members, List.of()), settings)
                .result(0, 1);
    }
}
