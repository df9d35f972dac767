package io.krillstream.statistics.internal;

/** Where a search ended. */
public final class Minimum {
    private final double[] point;
    private final double value;
    private final boolean converged;

    Minimum(double[] point, double value, boolean converged) {
        this.point = point;
        this.value = value;
        this.converged = converged;
    }

    public double[] point() {
        return point.clone();
    }

    double at(int parameter) {
        return point[parameter];
    }

    public double value() {
        return value;
    }

    public boolean converged() {
        return converged;
    }
}
