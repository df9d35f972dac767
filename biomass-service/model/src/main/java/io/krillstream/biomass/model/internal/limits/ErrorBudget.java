package io.krillstream.biomass.model.internal.limits;

import io.krillstream.biomass.model.BiomassEstimate;
import io.krillstream.statistics.Limits;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A total, and its error from each source. A source is empty where the data cannot tell it, or it does not apply.
 *
 * @param sampling from transects and hauls, unless one that the total rests on cannot be told
 */
public record ErrorBudget(
        double total,
        Optional<RelativeError> transects,
        Optional<RelativeError> hauls,
        Optional<RelativeError> sampling,
        Optional<RelativeError> targetStrength) {
    static final ErrorBudget ZERO =
            new ErrorBudget(0, Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty());

    /** The total and its limits, multiplied by a factor. */
    public BiomassEstimate.Figure figure(double factor) {
        double value = total * factor;
        boolean lacksOnlyHauls = sampling.isEmpty() && targetStrength.isPresent();
        return new BiomassEstimate.Figure(
                value,
                limits(value, hauls),
                limits(value, transects),
                limits(value, withTargetStrength(sampling)),
                lacksOnlyHauls ? limits(value, withTargetStrength(transects)) : null,
                limits(value, sampling));
    }

    public @Nullable Double transectCv() {
        return transects.map(RelativeError::cv).orElse(null);
    }

    public @Nullable Double samplingCv() {
        return sampling.map(RelativeError::cv).orElse(null);
    }

    public @Nullable Double totalCv() {
        return withTargetStrength(sampling).map(RelativeError::cv).orElse(null);
    }

    public BiomassEstimate.@Nullable Shares varianceShares() {
        double sum = squaredCv(withTargetStrength(sampling));
        return sum > 0
                ? new BiomassEstimate.Shares(
                        squaredCv(hauls) / sum, squaredCv(transects) / sum, squaredCv(targetStrength) / sum)
                : null;
    }

    private static double squaredCv(Optional<RelativeError> error) {
        return error.map(RelativeError::squaredCv).orElse(0.0);
    }

    private Optional<RelativeError> withTargetStrength(Optional<RelativeError> error) {
        return error.map(known -> targetStrength.map(known::and).orElse(known));
    }

    private static @Nullable Limits limits(double value, Optional<RelativeError> error) {
        return error.map(known -> known.ratios().times(value)).orElse(null);
    }
}
