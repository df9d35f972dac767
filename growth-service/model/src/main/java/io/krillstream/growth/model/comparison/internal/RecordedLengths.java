package io.krillstream.growth.model.comparison.internal;

import io.krillstream.statistics.Bootstrap;
import io.krillstream.survey.Haul;
import io.krillstream.survey.LengthClasses;
import io.krillstream.survey.Measurement;
import io.krillstream.survey.MeasuringGrid;
import io.krillstream.survey.TrawlType;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.stat.StatUtils;

/** The hauls of one sample, counted at the lengths that were recorded. */
public final class RecordedLengths {
    // Lengths that lie on no grid are counted to this.
    private static final double FINE_MM = 0.25;

    final String name;
    final boolean diet;
    final double[] lengthsMm;
    /** The krill that were measured but lie outside the length classes. */
    final long outsideClasses;

    private final double[][] byHaul;
    private final MeasuringGrid grid;

    public RecordedLengths(String name, List<Haul> hauls, LengthClasses classes) {
        this.name = name;
        this.grid = MeasuringGrid.of(hauls);
        List<List<Measurement>> krill = hauls.stream()
                .map(haul -> haul.measurements().stream()
                        .filter(some -> classes.indexOf(place(some.lengthMm())) >= 0)
                        .toList())
                .toList();
        double[] recorded = krill.stream()
                .flatMap(List::stream)
                .mapToDouble(Measurement::lengthMm)
                .distinct()
                .toArray();
        this.diet = hauls.stream().anyMatch(haul -> haul.trawlType() == TrawlType.DIET);

        this.lengthsMm =
                Arrays.stream(recorded).map(this::place).distinct().sorted().toArray();
        this.byHaul = new double[hauls.size()][lengthsMm.length];
        for (int haul = 0; haul < byHaul.length; haul++) {
            ToDoubleFunction<Measurement> weight = hauls.get(haul).weighting();
            for (Measurement some : krill.get(haul)) {
                byHaul[haul][Arrays.binarySearch(lengthsMm, place(some.lengthMm()))] += weight.applyAsDouble(some);
            }
        }
        this.outsideClasses = hauls.stream().mapToLong(Haul::measured).sum() - krill();
    }

    /** The width of the range of true lengths that one recorded length stands for. */
    double widthMm() {
        return Math.max(FINE_MM, grid.stepMm());
    }

    /** A true length as this sample would have recorded it. */
    double asRecorded(double lengthMm) {
        return grid.read(lengthMm);
    }

    long haulsWithKrill() {
        return Arrays.stream(byHaul).filter(counts -> StatUtils.sum(counts) > 0).count();
    }

    long krill() {
        return Math.round(Arrays.stream(byHaul).flatMapToDouble(Arrays::stream).sum());
    }

    double[] counts() {
        return counts(Bootstrap.eachOnce(byHaul.length));
    }

    double[] resample(RandomGenerator random) {
        return counts(Bootstrap.draw(byHaul.length, random));
    }

    double[] proportions(double[] counts, LengthClasses classes) {
        double[] proportions = new double[classes.size()];
        double total = StatUtils.sum(counts);
        for (int i = 0; i < counts.length; i++) {
            proportions[classes.indexOf(lengthsMm[i])] += counts[i] / total;
        }
        return proportions;
    }

    private double[] counts(double[] weights) {
        return new Array2DRowRealMatrix(byHaul, false).preMultiply(weights);
    }

    private double place(double lengthMm) {
        return grid.stepMm() == 0 ? FINE_MM * (Math.floor(lengthMm / FINE_MM) + 0.5) : lengthMm;
    }
}
