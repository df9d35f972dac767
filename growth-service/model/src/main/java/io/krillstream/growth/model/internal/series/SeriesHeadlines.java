package io.krillstream.growth.model.internal.series;

import io.krillstream.growth.model.GrowthSeriesEstimate;
import io.krillstream.growth.model.GrowthSeriesSettings;
import io.krillstream.survey.internal.Words;
import io.krillstream.survey.result.Headline;
import java.util.ArrayList;
import java.util.List;

/** The figures of a growth series that are shown first. */
final class SeriesHeadlines {
    private SeriesHeadlines() {}

    static List<Headline> of(GrowthSeriesEstimate estimate, GrowthSeriesSettings settings) {
        GrowthSeriesEstimate.Group all = estimate.groups().get(0);
        List<Headline> headlines = new ArrayList<>(List.of(
                Headline.of(
                        "mean",
                        "mean daily growth at " + Words.plain(estimate.lengthMm()) + " mm",
                        all.mean(),
                        "mm/day"),
                Headline.of("sd", "SD", all.sd(), "mm/day")));
        if (all.cv() != null) {
            headlines.add(Headline.of("cv", "CV", all.cv(), ""));
        }

        GrowthSeriesEstimate.CovariateFit fit = estimate.covariate();
        if (fit != null) {
            headlines.add(new Headline(
                    "covariate.slope",
                    "slope on " + fit.variable(),
                    fit.slope(),
                    "mm/day per unit",
                    fit.slopeLimits(),
                    Words.percent(settings.level()) + " bootstrap of seasons"));
        }
        if (all.netSd() != null) {
            headlines.add(Headline.of("netSd", "SD net of sampling error", all.netSd(), "mm/day"));
        }
        return headlines;
    }
}
