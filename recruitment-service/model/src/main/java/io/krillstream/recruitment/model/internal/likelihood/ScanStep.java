package io.krillstream.recruitment.model.internal.likelihood;

import io.krillstream.recruitment.model.internal.density.ClassCatch;

/**
 * One variance of a class's scan, and the offsets (mean log catch less ln d) at which the likelihood is falling in the
 * variance there. That slope is a quadratic in the residual, and the residual rises with the offset. So they are one
 * range, which has a closed form and serves every density. Both its ends are infinite if it is empty.
 */
record ScanStep(LogCatchVariance variance, double leastOffset, double mostOffset) {
    static ScanStep of(ClassCatch classCatch, LogCatchVariance variance) {
        double middle = variance.v() * variance.logGSlope();
        double half = Math.sqrt(middle * middle + variance.v() - classCatch.squares() / classCatch.caught());
        return new ScanStep(
                variance, offsetOf(middle - half, classCatch, variance), offsetOf(middle + half, classCatch, variance));
    }

    boolean isRisingAt(double offset) {
        return offset < leastOffset || offset > mostOffset;
    }

    /** About where ln v has its summit, if the likelihood rises here and falls at the next step. */
    double summitBefore(ScanStep next, double offset) {
        double share = offset < leastOffset
                ? (leastOffset - offset) / (leastOffset - next.leastOffset)
                : (offset - mostOffset) / (next.mostOffset - mostOffset);
        return variance.log() + LogCatchVariance.STEP * (share > 0 && share <= 1 ? share : 0.5);
    }

    /** No offset gives a residual of v or more. */
    private static double offsetOf(double residual, ClassCatch classCatch, LogCatchVariance variance) {
        return residual < variance.v()
                ? residual
                        - variance.logG()
                        + Math.log(1 + classCatch.emptyPerCatch() * variance.v() / (variance.v() - residual))
                : Double.POSITIVE_INFINITY;
    }
}
