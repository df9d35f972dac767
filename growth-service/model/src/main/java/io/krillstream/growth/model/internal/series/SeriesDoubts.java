package io.krillstream.growth.model.internal.series;

import static java.util.Objects.requireNonNullElse;

import io.krillstream.growth.model.GrowthSeriesEstimate;
import io.krillstream.growth.model.GrowthWarning;
import io.krillstream.survey.internal.Words;
import io.krillstream.survey.result.SharedWarning;
import io.krillstream.survey.result.Warning;
import java.util.ArrayList;
import java.util.List;

/** The reasons to doubt a growth series. */
final class SeriesDoubts {
    private SeriesDoubts() {}

    static List<Warning> of(GrowthSeriesEstimate estimate, List<GrowthSeriesEstimate.LeftOut> missing, long surveys) {
        List<Warning> warnings = new ArrayList<>();
        if (!missing.isEmpty()) {
            warnings.add(SharedWarning.SURVEYS_LEFT_OUT.warning("left out, for want of a daily growth: "
                    + Words.some(missing.stream()
                            .map(each -> (each.survey() + " " + requireNonNullElse(each.stratum(), "")).strip())
                            .toList())));
        }
        if (estimate.surveys().size() > surveys
                && !estimate.groups().get(0).correlations().isEmpty()) {
            warnings.add(GrowthWarning.STRATA_POOLED.warning(
                    "strata of one survey are not independent, so the p values of all strata together are too small"));
        }
        return warnings;
    }
}
