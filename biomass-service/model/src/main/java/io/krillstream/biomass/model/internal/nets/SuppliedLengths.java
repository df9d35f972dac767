package io.krillstream.biomass.model.internal.nets;

import io.krillstream.biomass.model.BiomassWarning;
import io.krillstream.survey.Haul;
import io.krillstream.survey.LengthClasses;
import io.krillstream.survey.LengthDensity;
import io.krillstream.survey.LengthFrequencies;
import io.krillstream.survey.internal.Words;
import io.krillstream.survey.result.Warning;
import java.util.List;
import java.util.Optional;
import org.hipparchus.stat.StatUtils;

/** A length frequency that came as densities or proportions. It stands in where too few krill were measured. */
record SuppliedLengths(LengthFrequencies byClass, double shareOutside) {
    private static final double MUCH_OUTSIDE = 0.05;

    static Optional<SuppliedLengths> of(List<Haul> hauls, LengthClasses classes) {
        double all = hauls.stream()
                .flatMap(haul -> haul.densities().stream())
                .mapToDouble(LengthDensity::density)
                .sum();
        if (all == 0) {
            return Optional.empty();
        }
        LengthFrequencies byClass = LengthFrequencies.ofDensities(hauls, classes);
        return byClass.haulsWithKrill() == 0
                ? Optional.empty()
                : Optional.of(new SuppliedLengths(byClass, 1 - StatUtils.sum(byClass.pooled()) / all));
    }

    Warning warning() {
        boolean doubt = shareOutside > MUCH_OUTSIDE;
        return BiomassWarning.LENGTHS_FROM_DENSITIES
                .warning("the length frequency is the sum of the densities or proportions of "
                        + Words.count(byClass.haulsWithKrill(), "haul")
                        + (doubt
                                ? ", of which " + Words.percent(shareOutside) + " lies outside the length classes"
                                : ""))
                .doubtIf(doubt);
    }
}
