package io.krillstream.biomass.model.internal.strata;

import io.krillstream.biomass.model.internal.nets.ClassRange;
import io.krillstream.biomass.model.internal.nets.ConversionFactors;

/** Something that is in proportion to biomass, such as the number of krill in some length classes. */
@FunctionalInterface
public interface BiomassQuantity {
    double GRAMS_PER_TONNE = 1e6;

    /** The biomass itself, which needs no lengths. */
    BiomassQuantity BIOMASS = factors -> 1;

    /** How much of it goes with each tonne of biomass. */
    double perTonne(ConversionFactors factors);

    static BiomassQuantity tonnesIn(ClassRange classes) {
        return factors -> factors.grams(classes) / factors.totalGrams();
    }

    static BiomassQuantity krillIn(ClassRange classes) {
        return factors -> GRAMS_PER_TONNE * factors.krill(classes) / factors.totalGrams();
    }
}
