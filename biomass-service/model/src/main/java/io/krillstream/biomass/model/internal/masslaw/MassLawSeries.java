package io.krillstream.biomass.model.internal.masslaw;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Each haul's sums for the mass law, as power series about one fit. This makes the cost of a replicate independent of
 * the number of krill.
 *
 * <p>With x the ln length less the middle of its range, u a krill's weight in that fit's least squares, and y its mass
 * over its fitted mass, any trial law needs only sums of {@code u·y^p·x^j·exp(λx)}, for p and j up to 2.
 */
final class MassLawSeries {
    // At λx = 1.5, the first term that is left out is 1e-15.
    private static final int TERMS = 20;
    private static final double REACH = 1.5;
    private static final int POWERS = TERMS + 2;

    // Residuals are found as a difference, which rounding spoils if they are less than this part of the masses.
    private static final double MIN_MEAN_SQUARE = 1e-5;

    private final WeighedKrill weighed;
    private final double logA;
    private final double b;
    private final double exponent;
    private final double centre;
    private final double widest;

    /** For each haul: the sums of u·y^p·x^n, by p and then by n; its number of krill; and the sum of their x. */
    private final double[][] byHaul;

    private final boolean[] fitsAlone;

    MassLawSeries(WeighedKrill weighed, PowerVarianceFit fit) {
        double[] logLengths = weighed.logLengths();
        this.weighed = weighed;
        this.logA = Math.log(fit.law().a());
        this.b = fit.law().b();
        this.exponent = fit.variancePower() * b;
        this.centre = (logLengths[0] + logLengths[logLengths.length - 1]) / 2;
        this.widest = centre - logLengths[0];
        this.byHaul = new double[weighed.hauls()][3 * POWERS + 2];
        this.fitsAlone = new boolean[weighed.hauls()];
        double[] fittedG =
                Arrays.stream(logLengths).map(log -> Math.exp(logA + b * log)).toArray();
        double[] weights = Arrays.stream(logLengths)
                .map(log -> Math.exp(2 * (b - exponent) * (log - centre)))
                .toArray();
        for (int haul = 0; haul < byHaul.length; haul++) {
            double[] sums = byHaul[haul];
            BitSet lengths = new BitSet();
            weighed.forEachIn(haul, (k, massG) -> {
                add(sums, logLengths[k] - centre, weights[k], massG / fittedG[k]);
                lengths.set(k);
            });
            fitsAlone[haul] = lengths.cardinality() >= PowerVarianceFit.MIN_LENGTHS;
        }
    }

    /** The sums with each haul counted by its weight. Empty if they hold too few lengths. */
    Optional<MassLawSums> of(double[] haulWeights) {
        double[] sums = new double[3 * POWERS + 2];
        boolean enough = false;
        for (int haul = 0; haul < byHaul.length; haul++) {
            double weight = haulWeights[haul];
            double[] own = byHaul[haul];
            if (weight > 0) {
                enough |= fitsAlone[haul];
                for (int i = 0; i < sums.length; i++) {
                    sums[i] += weight * own[i];
                }
            }
        }
        return enough
                ? Optional.of(new Resampled(sums, haulWeights))
                : Optional.of(weighed.pooled(haulWeights))
                        .filter(WeighedKrill.Pooled::hasEnoughLengths)
                        .map(MassLawSums.class::cast);
    }

    private static void add(double[] sums, double x, double weight, double relativeMass) {
        double term = weight;
        for (int n = 0; n < POWERS; n++) {
            sums[n] += term;
            sums[POWERS + n] += term * relativeMass;
            sums[2 * POWERS + n] += term * relativeMass * relativeMass;
            term *= x;
        }
        sums[3 * POWERS]++;
        sums[3 * POWERS + 1] += x;
    }

    /** Uses the series where it is accurate, and otherwise sums over the krill themselves. */
    private final class Resampled implements MassLawSums {
        private final double[] sums;
        private final double[] haulWeights;
        private WeighedKrill.@Nullable Pooled krill;

        Resampled(double[] sums, double[] haulWeights) {
            this.sums = sums;
            this.haulWeights = haulWeights;
        }

        @Override
        public Lines at(double trialLogA, double trialB, double trialExponent) {
            double tilt = trialB - b;
            double spread = -2 * (trialExponent - exponent);
            if (krill == null && Math.max(Math.abs(spread), Math.abs(2 * tilt + spread)) * widest < REACH) {
                double factor = Math.exp(trialLogA - logA + tilt * centre);
                double[] fitted = series(0, 2 * tilt + spread, factor * factor);
                double[] mixed = series(1, tilt + spread, factor);
                double[] observed = series(2, spread, 1);
                for (int j = 0; j < observed.length; j++) {
                    observed[j] += fitted[j] - 2 * mixed[j];
                }
                if (observed[0] > MIN_MEAN_SQUARE * fitted[0]) {
                    return new Lines(
                            WeightedLine.about(centre, fitted, mixed[0] - fitted[0], mixed[1] - fitted[1]),
                            WeightedLine.about(centre, observed, 0, 0),
                            centre + sums[3 * POWERS + 1] / sums[3 * POWERS]);
                }
            }
            if (krill == null) {
                krill = weighed.pooled(haulWeights);
            }
            return krill.at(trialLogA, trialB, trialExponent);
        }

        /** The sums of {@code factor·u·y^p·x^j·exp(λx)}, for j from 0 to 2. */
        private double[] series(int p, double lambda, double factor) {
            double zeroth = 0;
            double first = 0;
            double second = 0;
            double term = factor;
            for (int n = 0; n < TERMS; n++) {
                zeroth += term * sums[p * POWERS + n];
                first += term * sums[p * POWERS + n + 1];
                second += term * sums[p * POWERS + n + 2];
                term *= lambda / (n + 1);
            }
            return new double[] {zeroth, first, second};
        }
    }
}
