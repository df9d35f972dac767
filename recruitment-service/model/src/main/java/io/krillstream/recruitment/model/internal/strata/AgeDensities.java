package io.krillstream.recruitment.model.internal.strata;

import java.util.Arrays;
import java.util.List;

/** The density of each age group, the youngest first. */
public record AgeDensities(List<Double> densities) {
    static AgeDensities of(double[] densities) {
        return new AgeDensities(Arrays.stream(densities).boxed().toList());
    }

    public double of(int group) {
        return densities.get(group);
    }

    /** The density of this group and all older ones. */
    public double from(int group) {
        return densities.stream().skip(group).mapToDouble(Double::doubleValue).sum();
    }

    /** A group's share of itself and the older ones: R(1) for the first, R(2) for the second. */
    public double share(int group) {
        return from(group) == 0 ? 0 : of(group) / from(group);
    }
}
