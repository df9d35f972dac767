package io.krillstream.recruitment.model.internal.likelihood;

import io.krillstream.recruitment.model.internal.density.ClassCatch;

/**
 * What a sparse class can still say: how many hauls caught any. Krill are taken to come in catches of a typical size,
 * so that a haul is empty with chance exp(-d / c).
 */
public record SparseClassLikelihood(ClassCatch classCatch, double typicalCatch) implements ClassLikelihood {
    @Override
    public double approximate(double density, double[] slopes, double[] bends, int index) {
        double rate = density / typicalCatch;
        int caught = classCatch.caught();
        int empty = classCatch.hauls() - caught;
        double chance = caught == 0
                ? 1
                : rate > 1e-3 ? 1 - Math.exp(-rate) : rate * (1 - rate / 2 * (1 - rate / 3 * (1 - rate / 4)));
        slopes[index] = (caught * (1 - chance) / chance - empty) / typicalCatch;
        bends[index] = caught == 0 ? 0 : -caught * (1 - chance) * (rate / chance) * (rate / chance);
        return (caught == 0 ? 0 : caught * Math.log(chance)) - empty * rate;
    }

    @Override
    public double exact(double density) {
        double rate = density / typicalCatch;
        double fromCatches = classCatch.caught() == 0 ? 0 : classCatch.caught() * Math.log(-Math.expm1(-rate));
        return fromCatches - (classCatch.hauls() - classCatch.caught()) * rate;
    }
}
