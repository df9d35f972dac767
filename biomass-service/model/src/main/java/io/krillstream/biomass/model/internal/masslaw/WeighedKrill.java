package io.krillstream.biomass.model.internal.masslaw;

import io.krillstream.biomass.model.BiomassSettings;
import io.krillstream.survey.Haul;
import io.krillstream.survey.internal.packed.PackedMeasurements;
import io.krillstream.survey.settings.MassLaw;
import io.krillstream.survey.settings.Range;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;

/** The krill that were weighed singly, by haul, ready to be pooled by length and resampled. */
public final class WeighedKrill {
    /** At each distinct length: the number of krill, their mean mass, and their sum of squares about that mean. */
    static final class Pooled implements MassLawSums {
        final double[] logLengths;
        final double[] counts;
        final double[] meansG;
        final double[] squares;

        private Pooled(double[] logLengths) {
            this.logLengths = logLengths;
            this.counts = new double[logLengths.length];
            this.meansG = new double[logLengths.length];
            this.squares = new double[logLengths.length];
        }

        boolean hasEnoughLengths() {
            return Arrays.stream(counts).filter(count -> count > 0).count() >= PowerVarianceFit.MIN_LENGTHS;
        }

        @Override
        public Lines at(double logA, double b, double exponent) {
            WeightedLine gaussNewton = new WeightedLine();
            WeightedLine residuals = new WeightedLine();
            WeightedLine lengths = new WeightedLine();
            for (int k = 0; k < counts.length; k++) {
                if (counts[k] > 0) {
                    double fitted = Math.exp(logA + b * logLengths[k]);
                    double weight = Math.exp(-2 * exponent * logLengths[k]);
                    double residualG = meansG[k] - fitted;
                    gaussNewton.add(counts[k] * weight * fitted * fitted, logLengths[k], residualG / fitted);
                    residuals.add(weight * (squares[k] + counts[k] * residualG * residualG), logLengths[k], 0);
                    lengths.add(counts[k], logLengths[k], 0);
                }
            }
            return new Lines(gaussNewton, residuals, lengths.meanX());
        }
    }

    /** Takes a krill's place among the distinct lengths, and its mass. */
    interface Visitor {
        void visit(int length, double massG);
    }

    /** What wet krill can weigh, relative to a law. Dry ones weigh about a fifth. */
    static final Range POSSIBLE_MASS_RATIO = new Range(0.5, 2);

    private final List<String> impossible = new ArrayList<>();
    private final double[] lengthsMm;
    private final double[] logLengths;
    private final List<PackedMeasurements> measurements;

    /** For each measurement of each haul, its place among the lengths; -1 unless it is of one weighed krill. */
    private final int[][] lengthIndices;

    private final int[] weighedByHaul;

    /** @param given the law against which each haul's masses are checked */
    public WeighedKrill(List<Haul> hauls, MassLaw given) {
        this.measurements = hauls.stream()
                .map(haul -> PackedMeasurements.of(haul.measurements()))
                .toList();
        this.lengthsMm = distinctLengths(measurements);
        this.logLengths = Arrays.stream(lengthsMm).map(Math::log).toArray();
        this.weighedByHaul = new int[hauls.size()];
        this.lengthIndices = new int[hauls.size()][];
        double[] givenG = Arrays.stream(lengthsMm).map(given::massG).toArray();
        for (int haul = 0; haul < weighedByHaul.length; haul++) {
            PackedMeasurements own = measurements.get(haul);
            int[] indices = new int[own.size()];
            double weighedG = 0;
            double expectedG = 0;
            for (int row = 0; row < indices.length; row++) {
                indices[row] = isWeighed(own, row) ? Arrays.binarySearch(lengthsMm, own.lengthMm(row)) : -1;
                if (indices[row] >= 0) {
                    weighedByHaul[haul]++;
                    weighedG += own.massG(row);
                    expectedG += givenG[indices[row]];
                }
            }
            if (weighedByHaul[haul] > 0 && !POSSIBLE_MASS_RATIO.contains(weighedG / expectedG)) {
                impossible.add(hauls.get(haul).haul());
                weighedByHaul[haul] = 0;
            }
            lengthIndices[haul] = weighedByHaul[haul] == 0 ? new int[0] : indices;
        }
    }

    /** The hauls whose masses cannot be wet grams of single krill, and are not used. */
    List<String> impossible() {
        return impossible;
    }

    /** Visits each krill with its length in millimetres and its mass in grams. */
    public void forEach(BiConsumer<Double, Double> visitor) {
        for (int haul = 0; haul < hauls(); haul++) {
            forEachIn(haul, (k, massG) -> visitor.accept(lengthsMm[k], massG));
        }
    }

    /** A mass on a row of several krill may be their total or their mean, so it is not used. */
    public static boolean isWeighed(PackedMeasurements krill, int row) {
        return krill.massG(row) > 0 && krill.count(row) == 1;
    }

    /** A haul's rows are in order of length, so most repeats are next to each other. */
    private static double[] distinctLengths(List<PackedMeasurements> hauls) {
        Set<Double> lengths = new HashSet<>();
        for (PackedMeasurements own : hauls) {
            double last = 0;
            for (int row = 0; row < own.size(); row++) {
                if (own.lengthMm(row) != last && isWeighed(own, row)) {
                    last = own.lengthMm(row);
                    lengths.add(last);
                }
            }
        }
        return lengths.stream().mapToDouble(Double::doubleValue).sorted().toArray();
    }

    public int krill() {
        return Arrays.stream(weighedByHaul).sum();
    }

    boolean isEnoughToFit(BiomassSettings settings) {
        long hauls = Arrays.stream(weighedByHaul).filter(krill -> krill > 0).count();
        return krill() >= settings.minWeighedKrill() && hauls >= settings.minWeighedHauls();
    }

    /** Each haul counts as many times as its weight says. Means and sums of squares are by Welford's update. */
    Pooled pooled(double[] weights) {
        Pooled pooled = new Pooled(logLengths);
        for (int haul = 0; haul < lengthIndices.length; haul++) {
            double weight = weights[haul];
            if (weight > 0) {
                forEachIn(haul, (k, massG) -> {
                    double deviation = massG - pooled.meansG[k];
                    pooled.counts[k] += weight;
                    pooled.meansG[k] += deviation * weight / pooled.counts[k];
                    pooled.squares[k] += weight * deviation * (massG - pooled.meansG[k]);
                });
            }
        }
        return pooled;
    }

    int hauls() {
        return lengthIndices.length;
    }

    /** Of the distinct lengths, in order. Not to be changed. */
    double[] logLengths() {
        return logLengths;
    }

    void forEachIn(int haul, Visitor visitor) {
        PackedMeasurements own = measurements.get(haul);
        for (int i = 0; i < lengthIndices[haul].length; i++) {
            if (lengthIndices[haul][i] >= 0) {
                visitor.visit(lengthIndices[haul][i], own.massG(i));
            }
        }
    }
}
