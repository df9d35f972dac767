package io.krillstream.recruitment.model.internal.density;

import io.krillstream.recruitment.model.RecruitmentSettings;
import io.krillstream.statistics.Bootstrap;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/**
 * Every haul's density in every length class. Hauls come in strata, within which they are resampled.
 *
 * @param haulsByStratum how many of the hauls, in order, belong to each stratum
 * @param unit what the densities are counted per, such as "per m3"
 */
@SuppressWarnings("ArrayRecordComponent")
public record HaulDensities(double[] edgesMm, int[] haulsByStratum, double[][] logsByClass, String unit) {

    /** Takes densities that are ready to be compared: for each haul, one for each class between the edges. */
    public HaulDensities(double[] edgesMm, List<double[]> byHaul, int[] haulsByStratum, String unit) {
        this(
                edgesMm.clone(),
                haulsByStratum,
                IntStream.range(0, edgesMm.length - 1)
                        .mapToObj(j -> byHaul.stream()
                                .mapToDouble(haul -> Math.log(haul[j]))
                                .toArray())
                        .toArray(double[][]::new),
                unit);
    }

    /** Without the classes that the settings skip. */
    public HaulDensities trimmed(RecruitmentSettings settings) {
        int first = settings.skipClasses();
        return new HaulDensities(
                Arrays.copyOfRange(edgesMm, first, edgesMm.length),
                haulsByStratum,
                Arrays.copyOfRange(logsByClass, first, logsByClass.length),
                unit);
    }

    public int hauls() {
        return logsByClass[0].length;
    }

    public long haulsWithCatch() {
        return IntStream.range(0, hauls())
                .filter(haul -> Arrays.stream(logsByClass).anyMatch(logs -> logs[haul] > Double.NEGATIVE_INFINITY))
                .count();
    }

    /** Each haul's density of krill below a length. A class that the length cuts is shared in proportion. */
    double[] below(double lengthMm) {
        double[] totals = new double[hauls()];
        for (int j = 0; j < logsByClass.length && edgesMm[j] < lengthMm; j++) {
            double share = Math.min(1, (lengthMm - edgesMm[j]) / (edgesMm[j + 1] - edgesMm[j]));
            for (int haul = 0; haul < totals.length; haul++) {
                totals[haul] += share * Math.exp(logsByClass[j][haul]);
            }
        }
        return totals;
    }

    /** The CV of the mean density of all classes together; 0 with one haul, or no krill. */
    public double cvOfMean() {
        double[] totals = below(Double.POSITIVE_INFINITY);
        double mean = StatUtils.mean(totals);
        return mean > 0 ? Math.sqrt(StatUtils.variance(totals) / totals.length) / mean : 0;
    }

    /** The plain mean density in each class. */
    public double[] means() {
        return means(Bootstrap.eachOnce(hauls()));
    }

    /** The same, in hauls drawn with replacement. */
    public double[] resampledMeans(RandomGenerator random) {
        return means(draw(random));
    }

    public List<ClassCatch> catches() {
        return catches(Bootstrap.eachOnce(hauls()));
    }

    public List<ClassCatch> resample(RandomGenerator random) {
        return catches(draw(random));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof HaulDensities that
                && Arrays.equals(edgesMm, that.edgesMm)
                && Arrays.equals(haulsByStratum, that.haulsByStratum)
                && Arrays.deepEquals(logsByClass, that.logsByClass)
                && unit.equals(that.unit);
    }

    @Override
    public int hashCode() {
        return Arrays.deepHashCode(logsByClass);
    }

    private double[] draw(RandomGenerator random) {
        return Arrays.stream(haulsByStratum)
                .mapToObj(size -> Bootstrap.draw(size, random))
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    private double[] means(double[] timesDrawn) {
        double[] means = new double[logsByClass.length];
        for (int j = 0; j < means.length; j++) {
            for (int haul = 0; haul < timesDrawn.length; haul++) {
                means[j] += timesDrawn[haul] == 0
                        ? 0
                        : timesDrawn[haul] * Math.exp(logsByClass[j][haul]) / timesDrawn.length;
            }
        }
        return means;
    }

    private List<ClassCatch> catches(double[] timesDrawn) {
        return Arrays.stream(logsByClass)
                .map(logs -> ClassCatch.of(logs, timesDrawn))
                .toList();
    }
}
