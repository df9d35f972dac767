package io.krillstream.recruitment.model.internal.strata;

import java.util.Arrays;
import java.util.List;
import org.hipparchus.stat.StatUtils;

/**
 * Divides densities at length among age groups of known shape, by the EM algorithm. It works on plain means, so it
 * needs no variance, and serves for a stratum of any size.
 */
final class AgeAllocation {
    private static final int ITERATIONS = 100;

    private AgeAllocation() {}

    /** @param shapes for each age group, its share in each length class */
    static AgeDensities of(double[] observed, List<double[]> shapes) {
        double[] densities = new double[shapes.size()];
        Arrays.fill(densities, 1);
        double[] inClasses = shapes.stream().mapToDouble(StatUtils::sum).toArray();
        for (int iteration = 0; iteration < ITERATIONS; iteration++) {
            double[] claimed = new double[densities.length];
            for (int j = 0; j < observed.length; j++) {
                double expected = 0;
                for (int group = 0; observed[j] > 0 && group < densities.length; group++) {
                    expected += densities[group] * shapes.get(group)[j];
                }
                for (int group = 0; expected > 0 && group < densities.length; group++) {
                    claimed[group] += observed[j] * (densities[group] * shapes.get(group)[j] / expected);
                }
            }
            Arrays.setAll(densities, group -> claimed[group] == 0 ? 0 : claimed[group] / inClasses[group]);
        }
        return AgeDensities.of(densities);
    }
}
