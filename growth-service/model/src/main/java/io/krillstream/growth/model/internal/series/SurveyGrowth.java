package io.krillstream.growth.model.internal.series;

import static java.util.Objects.requireNonNull;

import io.krillstream.growth.model.GrowthEstimate;
import io.krillstream.growth.model.internal.environment.Environment;
import io.krillstream.statistics.Limits;
import io.krillstream.statistics.Spread;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The daily growth of one survey and stratum, with its environment.
 *
 * @param season the survey's own name if its season is unknown
 * @param standardError of its daily growth at the series' length
 * @param survivalLengthMm that setting of its fit; null if the fit is without survival
 */
public record SurveyGrowth(
        String survey,
        String stratum,
        String season,
        GrowthEstimate growth,
        Map<String, Environment.Value> environment,
        List<String> doubts,
        @Nullable Double standardError,
        @Nullable Double survivalLengthMm) {

    String name() {
        return survey + " " + stratum;
    }

    double dailyGrowthMm(double lengthMm) {
        return (requireNonNull(growth.alpha()) + (requireNonNull(growth.beta()) - 1) * lengthMm) / days();
    }

    double days() {
        return requireNonNull(growth.days());
    }

    double valueOf(String variable) {
        return requireNonNull(environment.get(variable)).mean();
    }

    /** The limits of daily growth at a length, if the estimate has them. */
    static Optional<Limits> limits(GrowthEstimate growth, double lengthMm) {
        return Stream.concat(Stream.ofNullable(growth.headline()), growth.byLength().stream())
                .filter(each -> each.lengthMm() == lengthMm)
                .map(GrowthEstimate.AtLength::dailyGrowthSpread)
                .filter(Objects::nonNull)
                .map(Spread::limits)
                .findFirst();
    }
}
