package io.krillstream.growth.model.internal.kernel;

import io.krillstream.survey.LengthClasses;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;

/**
 * One leg's measured krill by length class, and the sums over them that the kernel method is built from.
 *
 * @param size the number of classes from the shortest krill to the longest
 * @param padded their shares, with {@code size} zeros on each side. Not to be changed
 */
@SuppressWarnings("ArrayRecordComponent")
public record LengthSample(int size, double[] padded, double firstMm, double widthMm, double total) {
    private static final double MIN_HEIGHT = 1e-280;

    public static LengthSample of(double[] counts, LengthClasses classes) {
        return of(counts, classes.midpointMm(0), classes.widthMm());
    }

    private static LengthSample of(double[] counts, double firstMm, double widthMm) {
        int from = 0;
        int to = counts.length;
        while (from < to && counts[from] == 0) {
            from++;
        }
        while (to > from && counts[to - 1] == 0) {
            to--;
        }
        double total = StatUtils.sum(counts);
        int size = to - from;
        double[] padded = new double[3 * size];
        for (int i = from; i < to; i++) {
            padded[size + i - from] = counts[i] / total;
        }
        return new LengthSample(size, padded, firstMm + from * widthMm, widthMm, total);
    }

    /** The same classes with other counts, which are above zero where these are. */
    LengthSample with(double[] counts) {
        return of(counts, firstMm, widthMm);
    }

    public double lengthMm(int index) {
        return firstMm + index * widthMm;
    }

    public double count(int index) {
        return padded[size + index] * total;
    }

    /** The krill within some distance of a length. */
    public double countNear(double lengthMm, double withinMm) {
        return IntStream.range(0, size())
                .filter(i -> Math.abs(lengthMm(i) - lengthMm) <= Math.max(withinMm, widthMm / 2))
                .mapToDouble(this::count)
                .sum();
    }

    /** The mean over the krill of a function of their length. */
    double mean(DoubleUnaryOperator ofLength) {
        return IntStream.range(0, size)
                .mapToDouble(i -> padded[size + i] * ofLength.applyAsDouble(lengthMm(i)))
                .sum();
    }

    /** This sample with each krill counted by a positive function of its length. */
    LengthSample weighted(DoubleUnaryOperator weight) {
        double[] counts = new double[size];
        Arrays.setAll(counts, i -> count(i) * weight.applyAsDouble(lengthMm(i)));
        return with(counts);
    }

    /** The density of {@code intercept + slope·L} plus a normal error, with L from this sample. Not thread-safe. */
    DoubleUnaryOperator density(double intercept, double slope, double variance) {
        KernelBand band = new KernelBand(this, slope, variance);
        double scale = 1 / Math.sqrt(2 * Math.PI * variance);
        return at -> scale * band.massAt(at - intercept);
    }

    /**
     * {@code exp(-r²/2v)} for every class, where {@code r = target - slope·L}. On an even grid each is its neighbour
     * times a ratio, and each ratio is the last times a constant.
     */
    double[] heights(double target, double slope, double variance) {
        double step = slope * widthMm;
        int nearest = (int) Math.max(0, Math.min(size() - 1, Math.rint((target - slope * firstMm) / step)));
        double centre = target - slope * lengthMm(nearest);
        double decay = Math.exp(-step * step / variance);
        double[] heights = new double[size()];
        heights[nearest] = Math.exp(-centre * centre / (2 * variance));
        for (int direction = -1; direction <= 1; direction += 2) {
            double ratio = Math.exp((direction * centre - step / 2) * step / variance);
            double term = heights[nearest];
            // Stops well short of underflow, as products with subnormal numbers are very slow.
            for (int i = nearest + direction;
                    i >= 0 && i < heights.length && term * ratio > MIN_HEIGHT;
                    i += direction) {
                term *= ratio;
                ratio *= decay;
                heights[i] = term;
            }
        }
        return heights;
    }
}
