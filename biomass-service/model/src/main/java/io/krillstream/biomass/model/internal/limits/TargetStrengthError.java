package io.krillstream.biomass.model.internal.limits;

import io.krillstream.biomass.model.BiomassSettings;
import io.krillstream.biomass.model.internal.strata.StratumData;
import io.krillstream.biomass.model.internal.targetstrength.CrossSections;
import io.krillstream.statistics.Limits;
import java.util.List;
import java.util.Optional;
import org.hipparchus.special.Erf;
import org.hipparchus.stat.StatUtils;

/** The error that target strength gives to a total: that of the model's parameters, and one that all lengths share. */
final class TargetStrengthError {
    private final double level;
    private final RelativeError shared;
    /** By stratum and draw, the relative change in density. A density that was given owes nothing to the model. */
    private final double[][] changes;

    TargetStrengthError(List<StratumData.WithDensity> strata, BiomassSettings settings) {
        double logSd = settings.targetStrengthErrorDb() * Math.log(10) / 10;
        double ratio = Math.exp(Math.sqrt(2) * Erf.erfInv(settings.level()) * logSd);
        this.level = settings.level();
        this.shared = new RelativeError(Math.sqrt(Math.expm1(logSd * logSd)), new Limits(1 / ratio, ratio));
        this.changes = strata.stream()
                .map(stratum -> stratum instanceof StratumData.Converted
                        ? stratum.nets().changesByTargetStrength()
                        : new double[0])
                .toArray(double[][]::new);
    }

    /** The error of a total of which the strata hold these shares, unless target strength is taken as known. */
    Optional<RelativeError> of(double[] shares) {
        double[] drawn = new double[CrossSections.DRAWS];
        for (int i = 0; i < shares.length; i++) {
            for (int draw = 0; draw < changes[i].length; draw++) {
                drawn[draw] += shares[i] * changes[i][draw];
            }
        }
        // Taken about the estimate, because at a peak of target strength all errors shift the total the same way.
        double cv = Math.sqrt(StatUtils.sumSq(drawn) / drawn.length);
        // Each side has its own percentile, because an error in orientation can raise a biomass far more than lower it.
        Limits percentiles = Limits.percentile(drawn, level).spanning(new Limits(0, 0));
        return Optional.of(
                        new RelativeError(cv, new Limits(1 + percentiles.lower(), 1 + percentiles.upper())).and(shared))
                .filter(error -> error.cv() > 0);
    }
}
