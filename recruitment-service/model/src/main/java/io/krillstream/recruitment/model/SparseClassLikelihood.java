package io.krillstream.recruitment.model;

/**
 * What a sparse class can still say: how many hauls caught any. Krill are taken to come in catches of a typical size,
 * so that a haul is empty with chance exp(-d / c).
 */
record SparseClassLikelihood(ClassCatch seen, double typicalCatch) implements ClassLikelihood {
    @Override
    public double quick(double density, double[] slopes, int index) {
        double some = seen.caught() == 0 ? 0 : seen.caught() / Math.expm1(density / typicalCatch);
        slopes[index] = (some - (seen.hauls() - seen.caught())) / typicalCatch;
        return exact(density);
    }

    @Override
    public double exact(double density) {
        double rate = density / typicalCatch;
        double some = seen.caught() == 0 ? 0 : seen.caught() * Math.log(-Math.expm1(-rate));
        return some - (seen.hauls() - seen.caught()) * rate;
    }
}
