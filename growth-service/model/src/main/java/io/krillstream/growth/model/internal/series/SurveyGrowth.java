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
 * The growth of one survey and stratum whose legs have dates, with its environment.
 *
 * @param standardError of its daily growth at the series' length
 */
public record SurveyGrowth(
        String survey,
        String stratum,
        GrowthEstimate growth,
        boolean poorFit,
        Map<String, Environment.Value> environment,
        List<String> doubts,
        @Nullable Double standardError) {

    String name() {
        return survey + " " + stratum;
    }

    double dailyGrowthMm(double lengthMm) {
        return (growth.alpha() + (growth.beta() - 1) * lengthMm) / days();
    }

    double days() {
        return requireNonNull(growth.days());
    }

    /** The limits of daily growth at a length, if the estimate has them. */
    static Optional<Limits> limits(GrowthEstimate growth, double lengthMm) {
        return Stream.concat(Stream.of(growth.headline()), growth.byLength().stream())
                .filter(each -> each.lengthMm() == lengthMm)
                .map(GrowthEstimate.AtLength::dailyGrowthSpread)
                .filter(Objects::nonNull)
                .map(Spread::limits)
                .findFirst();
    }
}
