package io.krillstream.growth.model.internal.kernel;

/**
 * The kernel sums of one sample, for one slope and variance, at any number of targets. Not thread-safe.
 *
 * <p>On an even grid each class's {@code exp(-r²/2v)} is its neighbour's times a ratio, and each ratio is the last times
 * a constant. So the sums run outwards from the nearest class, until further classes cannot matter.
 */
final class KernelBand {
    private static final double NEGLIGIBLE = 1e-10;
    // Keeps a lone krill far from all others from making the likelihood zero.
    private static final double FLOOR = 1e-300;

    /** For the last target: the sum of {@code share·exp(-r²/2v)}, and the weighted means of r and r². */
    double mass;

    double meanResidual;
    double meanSquare;

    private final LengthSample sample;
    private final double slope;
    private final double precision;
    private final double decay;
    // Each class's term of the last sum, which were found for the classes from one index to before another.
    private final double[] terms;
    private int from;
    private int to;

    KernelBand(LengthSample sample, double slope, double variance) {
        this.sample = sample;
        this.slope = slope;
        this.precision = 1 / variance;
        this.decay = Math.exp(-Math.pow(slope * sample.widthMm(), 2) * precision);
        this.terms = new double[sample.size()];
    }

    /** Computes the sums for {@code r = target - slope·L}. */
    void sumAt(double target) {
        double[] shares = sample.shares();
        double step = slope * sample.widthMm();
        double fromFirst = target - slope * sample.firstMm();
        int nearest = Math.max(0, Math.min(shares.length - 1, (int) (fromFirst / step + 0.5)));
        double centre = fromFirst - nearest * step;
        double peak = Math.exp(-centre * centre * precision / 2);
        double up = Math.exp((centre - step / 2) * step * precision);
        double down = decay / up;
        terms[nearest] = shares[nearest] * peak;
        double sum = FLOOR + terms[nearest];
        int end = nearest + 1;
        for (double height = peak * up; end < shares.length && height > NEGLIGIBLE * sum; height *= up, end++) {
            terms[end] = shares[end] * height;
            sum += terms[end];
            up *= decay;
        }
        int start = nearest;
        for (double height = peak * down; start > 0 && height > NEGLIGIBLE * sum; height *= down) {
            start--;
            terms[start] = shares[start] * height;
            sum += terms[start];
            down *= decay;
        }
        from = start;
        to = end;
        mass = sum;
    }

    /**
     * Shares out the krill at a target among the classes that account for them, and finds the means of r and r².
     *
     * @param pulls each gains its class's part of the krill
     */
    void shareOut(double target, double krill, double[] pulls) {
        sumAt(target);
        double step = slope * sample.widthMm();
        double residual = target - slope * sample.lengthMm(from);
        double krillPerMass = krill / Math.max(mass, krill * FLOOR);
        double first = 0;
        double second = 0;
        for (int i = from; i < to; i++, residual -= step) {
            first += terms[i] * residual;
            second += terms[i] * residual * residual;
            pulls[i] += terms[i] * krillPerMass;
        }
        meanResidual = first / mass;
        meanSquare = second / mass;
    }
}
