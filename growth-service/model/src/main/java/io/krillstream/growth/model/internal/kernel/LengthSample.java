package io.krillstream.growth.model.internal.kernel;

import io.krillstream.survey.LengthClasses;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.util.MathArrays;

/**
 * One leg's measured krill by length class, and the sums over them that the kernel method is built from.
 *
 * @param shares of each class, from the shortest krill to the longest. Not to be changed
 */
@SuppressWarnings("ArrayRecordComponent")
public record LengthSample(double[] shares, double firstMm, double widthMm, double total) {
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
        double[] shares = Arrays.copyOfRange(counts, from, to);
        MathArrays.scaleInPlace(1 / total, shares);
        return new LengthSample(shares, firstMm + from * widthMm, widthMm, total);
    }

    /** The same classes with other counts, which are above zero where these are. */
    LengthSample with(double[] counts) {
        return of(counts, firstMm, widthMm);
    }

    public int size() {
        return shares.length;
    }

    public double lengthMm(int index) {
        return firstMm + index * widthMm;
    }

    public double count(int index) {
        return shares[index] * total;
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
        return IntStream.range(0, size())
                .mapToDouble(i -> shares[i] * ofLength.applyAsDouble(lengthMm(i)))
                .sum();
    }

    /** This sample with each krill counted by a positive function of its length. */
    LengthSample weighted(DoubleUnaryOperator weight) {
        double[] counts = new double[size()];
        Arrays.setAll(counts, i -> count(i) * weight.applyAsDouble(lengthMm(i)));
        return with(counts);
    }

    /** The density of {@code intercept + slope·L} plus a normal error, with L from this sample. Not thread-safe. */
    DoubleUnaryOperator density(double intercept, double slope, double variance) {
        KernelBand band = new KernelBand(this, slope, variance);
        double scale = 1 / Math.sqrt(2 * Math.PI * variance);
        return at -> {
            band.sumAt(at - intercept);
            return scale * band.mass;
        };
    }
}
