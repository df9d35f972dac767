package io.krillstream.recruitment.model;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Every haul's density in every length class. */
final class DensityAtLength {
    private final double[] edgesMm;
    private final double[][] logsByClass;

    /** @param byHaul for each haul, a density for each class between the edges */
    DensityAtLength(double[] edgesMm, List<double[]> byHaul) {
        this.edgesMm = edgesMm.clone();
        this.logsByClass = IntStream.range(0, edgesMm.length - 1)
                .mapToObj(j ->
                        byHaul.stream().mapToDouble(haul -> Math.log(haul[j])).toArray())
                .toArray(double[][]::new);
    }

    double[] edgesMm() {
        return edgesMm.clone();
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
        double[] once = new double[hauls()];
        Arrays.fill(once, 1);
        return Arrays.stream(logsByClass).map(logs -> ClassCatch.of(logs, once)).toList();
    }
}
