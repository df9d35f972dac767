package io.krillstream.growth.model.internal.tables;

import io.krillstream.survey.kind.TableLayout;
import java.util.List;

/** Growth between legs, as tables. */
public final class GrowthTables {
    private GrowthTables() {}

    public static List<TableLayout> exported() {
        return List.of(
                TableLayout.ofResults("growth")
                        .surveyAndStratum()
                        .column("length_mm", "headline.lengthMm")
                        .column("daily_growth_mm_per_day", "headline.dailyGrowthMm")
                        .limits("daily_growth_mm_per_day", "headline.dailyGrowthSpread")
                        .column("increment_mm", "headline.incrementMm")
                        .limits("increment_mm", "headline.incrementSpread")
                        .column("days", "days")
                        .column("alpha_mm", "alpha")
                        .column("beta", "beta")
                        .column("h_mm", "h")
                        .column("sigma_mm", "sigma")
                        .column("divergence_backward", "divergenceBackward")
                        .column("divergence_forward", "divergenceForward")
                        .levelOfLimits(),
                TableLayout.ofList("growth-by-length", "byLength")
                        .surveyAndStratum()
                        .column("length_mm", "lengthMm")
                        .column("daily_growth_mm_per_day", "dailyGrowthMm")
                        .limits("daily_growth_mm_per_day", "dailyGrowthSpread")
                        .column("increment_mm", "incrementMm")
                        .limits("increment_mm", "incrementSpread"),
                TableLayout.ofList("growth-with-survival", "withSurvival")
                        .surveyAndStratum()
                        .column("increment_at_30_mm", "increment30")
                        .limits("increment_at_30_mm", "limits")
                        .column("gamma", "gamma")
                        .limits("gamma", "gammaLimits"),
                TableLayout.ofList("growth-without-survival", "withoutSurvival")
                        .surveyAndStratum()
                        .column("increment_at_30_mm", "increment30")
                        .column("daily_growth_at_30_mm_per_day", "dailyGrowth30"),
                TableLayout.ofList("growth-in-mass", "massGainByLength")
                        .surveyAndStratum()
                        .column("length_mm", "lengthMm")
                        .column("mass_g", "massG")
                        .column("gain_g", "gainG")
                        .limits("gain_g", "limits")
                        .column("daily_gain_g_per_day", "dailyGainG")
                        .column("rate_per_day", "dailyRate"),
                TableLayout.ofList("growth-by-subgroup", "bySubgroup")
                        .surveyAndStratum()
                        .fields("by", "name")
                        .column("length_mm", "headline.lengthMm")
                        .column("daily_growth_mm_per_day", "headline.dailyGrowthMm")
                        .column("increment_mm", "headline.incrementMm")
                        .limits("increment_mm", "headline.incrementSpread")
                        .column("reason", "reason")
                        .column("doubts", "warnings", TableLayout.Form.DOUBTS));
    }
}
