package io.krillstream.recruitment.model;

import io.krillstream.statistics.Bootstrap;
import io.krillstream.survey.settings.RecruitmentSettings;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Every haul's density in every length class. Hauls come in strata, within which they are resampled. */
public final class DensityAtLength {
    private final double[] edgesMm;
    private final int[] strata;
    private final double[][] logsByClass;
    private final String unit;

    /**
     * Hauls of one stratum.
     *
     * @param byHaul for each haul, a density for each class between the edges
     * @param unit what the densities are counted per, such as "per m3"
     */
    public DensityAtLength(double[] edgesMm, List<double[]> byHaul, String unit) {
        this(edgesMm, byHaul, new int[] {byHaul.size()}, unit);
    }

    /** @param strata how many of the hauls, in order, belong to each stratum */
    DensityAtLength(double[] edgesMm, List<double[]> byHaul, int[] strata, String unit) {
        this(
                edgesMm.clone(),
                strata,
                IntStream.range(0, edgesMm.length - 1)
                        .mapToObj(j -> byHaul.stream()
                                .mapToDouble(haul -> Math.log(haul[j]))
                                .toArray())
                        .toArray(double[][]::new),
                unit);
    }

    private DensityAtLength(double[] edgesMm, int[] strata, double[][] logsByClass, String unit) {
        this.edgesMm = edgesMm;
        this.strata = strata;
        this.logsByClass = logsByClass;
        this.unit = unit;
    }

    /** Without the classes that the settings skip, and for R(2) without those below the recruits. */
    DensityAtLength trimmed(RecruitmentSettings settings) {
        int first = settings.skipClasses();
        double shortestMm = settings.recruitAge() == 1
                ? 0
                : settings.meansMm().get(settings.recruitAge() - 1).min();
        while (first < logsByClass.length - 1 && edgesMm[first] + edgesMm[first + 1] < 2 * shortestMm) {
            first++;
        }
        return new DensityAtLength(
                Arrays.copyOfRange(edgesMm, first, edgesMm.length),
                strata,
                Arrays.copyOfRange(logsByClass, first, logsByClass.length),
                unit);
    }

    double[] edgesMm() {
        return edgesMm.clone();
    }

    String unit() {
        return unit;
    }

    int hauls() {
        return logsByClass[0].length;
    }

    long haulsWithCatch() {
        return IntStream.range(0, hauls())
                .filter(haul -> Arrays.stream(logsByClass).anyMatch(logs -> logs[haul] > Double.NEGATIVE_INFINITY))
                .count();
    }

    List<ClassCatch> catches() {
        return catches(DoubleStream.generate(() -> 1).limit(hauls()).toArray());
    }

    List<ClassCatch> resample(RandomGenerator random) {
        return catches(Arrays.stream(strata)
                .mapToObj(size -> Bootstrap.draw(size, random))
                .flatMapToDouble(Arrays::stream)
                .toArray());
    }

    private List<ClassCatch> catches(double[] times) {
        return Arrays.stream(logsByClass)
                .map(logs -> ClassCatch.of(logs, times))
                .toList();
    }
}
