package io.krillstream.survey;

import io.krillstream.survey.internal.ClassSpread;
import io.krillstream.survey.internal.Require;
import io.krillstream.survey.internal.packed.PackedMeasurements;
import java.util.function.ToDoubleFunction;

/** Even length classes, named by their midpoints. At 1 mm, class L covers [L - 0.5, L + 0.5). */
public record LengthClasses(double firstMm, double lastMm, double widthMm) {
    private static final int MAX_CLASSES = 400;
    // A length on an edge belongs to the class above, even where the edge has no exact binary form.
    private static final double EDGE_SLACK = 1e-9;

    public LengthClasses {
        Require.positive("firstMm", firstMm);
        Require.positive("widthMm", widthMm);
        double steps = (lastMm - firstMm) / widthMm;
        Require.that(
                steps >= 1 && steps < MAX_CLASSES && Math.abs(steps - Math.rint(steps)) < EDGE_SLACK,
                "lastMm must be firstMm plus a whole number of widths, for 2 to " + MAX_CLASSES + " classes");
    }

    /** The number of classes. */
    public int size() {
        return (int) ((lastMm - firstMm) / widthMm + 0.5) + 1;
    }

    /** The midpoint of class {@code index}. */
    public double midpointMm(int index) {
        return firstMm + index * widthMm;
    }

    /** The lower edge of class {@code index}. With {@code size()}, the upper edge of the last class. */
    public double lowerEdgeMm(int index) {
        return firstMm + (index - 0.5) * widthMm;
    }

    /** The class that holds a length, or -1. */
    public int indexOf(double lengthMm) {
        double index = (lengthMm - firstMm) / widthMm + 0.5 + EDGE_SLACK;
        return index >= 0 && index < size() ? (int) index : -1;
    }

    /** A haul's measured krill in each class. Krill recorded in stated classes are spread evenly over those. */
    public double[] count(Haul haul) {
        double[] counts = new double[size()];
        PackedMeasurements krill = PackedMeasurements.of(haul.measurements());
        ToDoubleFunction<Measurement> raised = krill.hasRaisingFactors() ? haul.weighting() : null;
        for (int row = 0; row < krill.size(); row++) {
            int index = indexOf(krill.lengthMm(row));
            double weight = raised == null ? krill.count(row) : raised.applyAsDouble(krill.get(row));
            if (index >= 0 && haul.lengthClassMm() != null) {
                ClassSpread.add(counts, this::lowerEdgeMm, krill.lengthMm(row), haul.lengthClassMm(), weight);
            } else if (index >= 0) {
                counts[index] += weight;
            }
        }
        return counts;
    }
}
