package io.krillstream.growth.model.internal.summary;

import io.krillstream.growth.model.GrowthEstimate;
import io.krillstream.growth.model.GrowthSettings;
import io.krillstream.statistics.Limits;
import io.krillstream.statistics.Spread;
import io.krillstream.survey.internal.Words;
import io.krillstream.survey.result.Headline;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The figures of a growth estimate that are shown first. */
public final class GrowthHeadlines {
    private GrowthHeadlines() {}

    public static List<Headline> of(GrowthEstimate estimate, GrowthSettings settings) {
        GrowthEstimate.AtLength growth = estimate.headline();
        String at = " at " + Words.plain(growth.lengthMm()) + " mm";
        String uncertainty = Words.percent(settings.level()) + " haul bootstrap";
        Headline increment = new Headline(
                "incrementMm",
                "increment" + at,
                growth.incrementMm(),
                "mm",
                limits(growth.incrementSpread()),
                uncertainty);
        Double dailyMm = growth.dailyGrowthMm();
        if (dailyMm == null) {
            return List.of(increment);
        }
        Limits limits = limits(growth.dailyGrowthSpread());
        return List.of(
                new Headline("dailyGrowthMm", "daily growth" + at, dailyMm, "mm/day", limits, uncertainty), increment);
    }

    private static @Nullable Limits limits(@Nullable Spread spread) {
        return spread == null ? null : spread.limits();
    }
}
