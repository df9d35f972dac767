package io.krillstream.growth.model.internal.summary;

import io.krillstream.growth.model.GrowthEstimate;
import io.krillstream.growth.model.GrowthSettings;
import io.krillstream.statistics.Limits;
import io.krillstream.statistics.Spread;
import io.krillstream.survey.internal.Words;
import io.krillstream.survey.result.Headline;
import io.krillstream.survey.result.Warning;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The figures of a growth estimate that are shown first. */
public final class GrowthHeadlines {
    private GrowthHeadlines() {}

    /** Where growth is withheld, the first of the faults is the reason. */
    public static List<Headline> of(GrowthEstimate estimate, List<Warning> faults, GrowthSettings settings) {
        GrowthEstimate.AtLength growth = estimate.headline();
        String at = " at " + Words.plain(settings.headlineLengthMm()) + " mm";
        if (growth == null) {
            Headline increment = Headline.withheld(
                    "incrementMm", "increment" + at, "mm", faults.get(0).message());
            Headline daily = Headline.withheld(
                    "dailyGrowthMm",
                    "daily growth" + at,
                    "mm/day",
                    faults.get(0).message());
            return estimate.days() == null ? List.of(increment) : List.of(daily, increment);
        }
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

    static @Nullable Limits limits(@Nullable Spread spread) {
        return spread == null ? null : spread.limits();
    }
}
