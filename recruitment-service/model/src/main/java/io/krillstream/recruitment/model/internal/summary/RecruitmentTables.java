package io.krillstream.recruitment.model.internal.summary;

import io.krillstream.survey.kind.TableLayout;
import java.util.List;

/** The recruitment of a survey, as tables. */
public final class RecruitmentTables {
    private RecruitmentTables() {}

    public static List<TableLayout> exported() {
        return List.of(
                TableLayout.ofResults("recruitment")
                        .surveyAndStratum()
                        .leg()
                        .column("recruit_age_years", "recruitAge")
                        .column("proportion", "proportion")
                        .limits("proportion", "limits")
                        .column("bootstrap_se", "bootstrapStandardError")
                        .limits("profile", "profileLimits")
                        .column("hauls", "hauls")
                        .column("log_likelihood", "logLikelihood")
                        .column("aic", "aic")
                        .levelOfLimits(),
                TableLayout.ofList("recruitment-by-length", "classes")
                        .surveyAndStratum()
                        .leg()
                        .column("lower_mm", "lowerMm")
                        .column("upper_mm", "upperMm")
                        .column("observed_density", "observed")
                        .limits("observed_density", "limits")
                        .column("expected_density", "expected")
                        .estimateColumn("density_unit", "densityUnit"),
                TableLayout.ofList("recruitment-by-age", "byAge")
                        .surveyAndStratum()
                        .leg()
                        .column("age_years", "age")
                        .column("proportion", "proportion")
                        .limits("proportion", "limits")
                        .column("bootstrap_se", "bootstrapStandardError")
                        .column("doubts_of_this_age", "warnings", TableLayout.Form.DOUBTS),
                TableLayout.ofList("recruitment-plain-shares", "plainShares")
                        .surveyAndStratum()
                        .leg()
                        .column("up_to_mm", "upToMm")
                        .column("share", "share")
                        .limits("share", "limits"));
    }
}
