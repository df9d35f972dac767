package io.krillstream.biomass.model.internal.limits;

import io.krillstream.biomass.model.internal.strata.StrataInTotal;
import io.krillstream.biomass.model.internal.strata.StratumData;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.hipparchus.stat.StatUtils;

/** The error that transects give to a total. Strata are independent, except where one transect runs through both. */
final class TransectError {
    private final boolean known;
    /** Between the means of two strata, each over its own value. */
    private final double[][] covariances;
    /** The share of two strata's transects that they have in common, over their degrees of freedom. */
    private final double[][] inverseDegrees;

    private final int[] counts;

    TransectError(StrataInTotal total) {
        List<StratumData.WithDensity> strata = total.counted();
        List<Map<String, Double>> deviations =
                strata.stream().map(stratum -> stratum.transects().deviations()).toList();
        this.counts =
                strata.stream().mapToInt(stratum -> stratum.transects().count()).toArray();
        this.known = Arrays.stream(counts).allMatch(count -> count > 1);
        this.covariances = new double[counts.length][counts.length];
        this.inverseDegrees = new double[counts.length][counts.length];
        for (int i = 0; i < counts.length; i++) {
            for (int j = 0; j < counts.length; j++) {
                StratumData.WithDensity one = strata.get(i);
                StratumData.WithDensity other = strata.get(j);
                double shared = 0;
                for (Map.Entry<String, Double> transect : deviations.get(i).entrySet()) {
                    if (i == j || total.crossings().joins(transect.getKey(), one.name(), other.name())) {
                        covariances[i][j] +=
                                transect.getValue() * deviations.get(j).getOrDefault(transect.getKey(), 0.0);
                        shared++;
                    }
                }
                double share = shared
                        / Math.sqrt((double) deviations.get(i).size()
                                * deviations.get(j).size());
                inverseDegrees[i][j] = share
                        / Math.sqrt(one.transects().degreesOfFreedom()
                                * other.transects().degreesOfFreedom());
            }
        }
    }

    /** The CV of a total of which the strata hold these shares. It is 0 if a stratum of one transect leaves it unknown. */
    double cv(double[] shares) {
        double squared = 0;
        for (int i = 0; known && i < shares.length; i++) {
            squared += squaredCvFrom(i, shares);
        }
        return Math.sqrt(Math.max(0, squared));
    }

    /** What one stratum adds to the squared CV, with half of each covariance that it has a part in. */
    double squaredCvFrom(int stratum, double[] shares) {
        double sum = 0;
        for (int j = 0; j < shares.length; j++) {
            sum += shares[stratum] * shares[j] * covariances[stratum][j];
        }
        return sum;
    }

    /**
     * Those of Satterthwaite (1946), if krill were as patchy in each stratum. The strata's own variances are too
     * unsteady for this, and would make the limits jump.
     */
    double degreesOfFreedom(double[] shares) {
        double[] variances = new double[shares.length];
        Arrays.setAll(variances, i -> shares[i] * shares[i] / counts[i]);
        double denominator = 0;
        for (int i = 0; i < shares.length; i++) {
            for (int j = 0; j < shares.length; j++) {
                denominator += variances[i] * variances[j] * inverseDegrees[i][j];
            }
        }
        return Math.pow(StatUtils.sum(variances), 2) / denominator;
    }
}
