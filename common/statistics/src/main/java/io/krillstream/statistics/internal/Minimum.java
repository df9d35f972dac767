package io.krillstream.statistics.internal;

/** Where a search ended. */
@SuppressWarnings("ArrayRecordComponent")
public record Minimum(double[] point, double value, boolean converged) {

    @Override
    public double[] point() {
        return point.clone();
    }

    double at(int parameter) {
        return point[parameter];
    }
}
