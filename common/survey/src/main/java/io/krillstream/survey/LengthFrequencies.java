package io.krillstream.survey;

import io.krillstream.statistics.Bootstrap;
import io.krillstream.survey.internal.ClassSpread;
import io.krillstream.survey.internal.packed.PackedMeasurements;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;

/** Measured krill by haul and length class, ready to be pooled and resampled. */
public final class LengthFrequencies {
    private final List<Haul> hauls;
    private final LengthClasses classes;
    private final double[][] byHaul;
    private final long outside;
    private final int haulsWithKrill;

    /** Counts the hauls' krill into classes. Empty hauls keep their place. */
    public LengthFrequencies(List<Haul> hauls, LengthClasses classes) {
        this(hauls, classes, classes::count);
    }

    /** The hauls' densities in place of measured krill, each spread evenly over its own class. */
    public static LengthFrequencies ofDensities(List<Haul> hauls, LengthClasses classes) {
        return new LengthFrequencies(hauls, classes, haul -> {
            double[] densities = new double[classes.size()];
            for (LengthDensity given : haul.densities()) {
                double middleMm = (given.lowerMm() + given.upperMm()) / 2;
                if (classes.indexOf(middleMm) >= 0) {
                    ClassSpread.add(
                            densities,
                            classes::lowerEdgeMm,
                            middleMm,
                            given.upperMm() - given.lowerMm(),
                            given.density());
                }
            }
            return densities;
        });
    }

    private LengthFrequencies(List<Haul> hauls, LengthClasses classes, Function<Haul, double[]> byClass) {
        this.hauls = List.copyOf(hauls);
        this.classes = classes;
        this.byHaul = hauls.stream().map(byClass).toArray(double[][]::new);
        this.outside = Math.max(0, hauls.stream().mapToLong(Haul::measured).sum() - krill());
        this.haulsWithKrill = (int) Arrays.stream(byHaul)
                .filter(counts -> Arrays.stream(counts).anyMatch(count -> count > 0))
                .count();
    }

    /** The number of hauls, empty ones included. */
    public int hauls() {
        return byHaul.length;
    }

    /** The number of hauls with krill in the classes. */
    public int haulsWithKrill() {
        return haulsWithKrill;
    }

    /** Each haul's number of krill in the classes. */
    public double[] krillByHaul() {
        return Arrays.stream(byHaul)
                .mapToDouble(counts -> Arrays.stream(counts).sum())
                .toArray();
    }

    /** The number of krill in the classes. */
    public long krill() {
        return Math.round(Arrays.stream(byHaul).flatMapToDouble(Arrays::stream).sum());
    }

    /** The number of krill that are shorter or longer than any class. */
    public long outside() {
        return outside;
    }

    /** The counts of all hauls together. */
    public double[] pooled() {
        return pooled(Bootstrap.eachOnce(byHaul.length));
    }

    /** The counts of all hauls together, each taken as many times as its weight says. */
    public double[] pooled(double[] weights) {
        double[] pooled = new double[classes.size()];
        for (int haul = 0; haul < byHaul.length; haul++) {
            double weight = weights[haul];
            double[] own = byHaul[haul];
            if (weight > 0) {
                for (int j = 0; j < pooled.length; j++) {
                    pooled[j] += weight * own[j];
                }
            }
        }
        return pooled;
    }

    /** The steps that the lengths were read to. */
    public MeasuringGrid grid() {
        return MeasuringGrid.of(hauls);
    }

    /** How much longer krill seem, on average, when each is taken at its class's midpoint. */
    public double midpointBiasMm() {
        DoubleSummaryStatistics offsetsMm = new DoubleSummaryStatistics();
        for (Haul haul : hauls) {
            PackedMeasurements krill = PackedMeasurements.of(haul.measurements());
            // Krill of stated classes are spread over them, and not rounded.
            for (int row = 0; haul.lengthClassMm() == null && row < krill.size(); row++) {
                int index = classes.indexOf(krill.lengthMm(row));
                if (index >= 0) {
                    offsetsMm.accept(krill.count(row) * (classes.midpointMm(index) - krill.lengthMm(row)));
                }
            }
        }
        return offsetsMm.getSum() / Math.max(1, krill());
    }
}
