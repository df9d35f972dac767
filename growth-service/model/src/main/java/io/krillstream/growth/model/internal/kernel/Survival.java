package io.krillstream.growth.model.internal.kernel;

import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * How small krill leave or arrive between two legs (Shelton et al. 2013). A krill of length L on the first leg counts on
 * the second {@code w(L) = 1 + (e^γ - 1)·small(L)} times as much as a long one does.
 *
 * <p>A leg with almost no small krill cannot predict those of the other under any weighting, and a fit then matches the
 * wrong age groups. So the other leg is thinned of them first, and γ accounts for what difference is left.
 *
 * @param cutMm the length on the first leg that divides small krill from the rest
 * @param expectedMm the growth that is usual in the time between the legs
 * @param firstLoss like the next, the share of a leg's small krill that thinning removes
 */
public record Survival(double cutMm, double expectedMm, double firstLoss, double secondLoss, double gamma) {
    /** The time that legs without dates are taken to be apart, for judging what growth is usual. */
    public static final double USUAL_DAYS = 30;

    /** The scale of the logistic curve from small to long. A gentler one leaves the longest recruits behind. */
    static final double SCALE_MM = 0.5;

    private static final double USUAL_DAILY_MM = 0.07;
    private static final double MIN_TROUGH_BANDWIDTH_MM = 1.5;
    // A leg is thinned if the other has a share of small krill below this, and below this part of its own.
    private static final double MIN_SHARE = 0.05;
    private static final double MIN_SHARE_RATIO = 0.2;
    // Thinning stops just short of the trough, to spare the shortest krill of the next age.
    private static final double THINNING_BELOW_CUT_MM = 0.5;
    private static final double MAX_LOSS = 0.9997;

    /** In a closed population, every krill has the same weight. */
    public static Survival closed(@Nullable Double days) {
        return new Survival(0, USUAL_DAILY_MM * requireNonNullElse(days, USUAL_DAYS), 0, 0, 0);
    }

    /** Cuts at the trough below which the legs' shares differ most, or at the usual length if they have no trough. */
    public static Survival of(SamplePair samples, @Nullable Double days, double usualCutMm, double minBandwidthMm) {
        return closed(days).withCut(usualCutMm).atTrough(samples, minBandwidthMm);
    }

    /** Thinning follows the sample closely, so a bootstrap replicate does its own. */
    Survival resampled(SamplePair samples, double minBandwidthMm) {
        return thins() ? atTrough(samples, minBandwidthMm) : this;
    }

    private Survival atTrough(SamplePair samples, double minBandwidthMm) {
        Optional<Trough> trough = Trough.between(
                        samples, expectedMm, cutMm, Math.max(MIN_TROUGH_BANDWIDTH_MM, minBandwidthMm))
                .max(Comparator.comparingDouble(each -> Math.abs(samples.first().mean(below(each.lengthMm()))
                        - samples.second().mean(below(each.lengthMm() + expectedMm)))));
        if (trough.isEmpty()) {
            return this;
        }
        double troughMm = trough.get().lengthMm();
        DoubleUnaryOperator smallOnFirst = below(troughMm - THINNING_BELOW_CUT_MM);
        DoubleUnaryOperator smallOnSecond = below(troughMm - THINNING_BELOW_CUT_MM + expectedMm);
        return new Survival(
                troughMm,
                expectedMm,
                loss(samples.first(), smallOnFirst, samples.second().mean(smallOnSecond)),
                loss(samples.second(), smallOnSecond, samples.first().mean(smallOnFirst)),
                0);
    }

    /** Whether a leg is thinned. */
    public boolean thins() {
        return firstLoss + secondLoss > 0;
    }

    /** ln of the small krill's survival over the long ones', thinning included. Above 0, small krill have arrived. */
    public double wholeGamma() {
        return gamma + Math.log((1 - firstLoss) / (1 - secondLoss));
    }

    public Survival withGamma(double other) {
        return new Survival(cutMm, expectedMm, firstLoss, secondLoss, other);
    }

    Survival withCut(double otherMm) {
        return new Survival(otherMm, expectedMm, firstLoss, secondLoss, gamma);
    }

    double weight(double lengthMm) {
        return 1 + Math.expm1(gamma) * below(cutMm).applyAsDouble(lengthMm);
    }

    SamplePair thinned(SamplePair samples) {
        DoubleUnaryOperator small = below(cutMm - THINNING_BELOW_CUT_MM);
        return thins()
                ? new SamplePair(
                        samples.first().weighted(mm -> 1 - firstLoss * small.applyAsDouble(mm)),
                        samples.second().weighted(mm -> 1 - secondLoss * small.applyAsDouble(mm - expectedMm)))
                : samples;
    }

    /** The loss that brings a leg's share of small krill down to the other leg's, if that has almost none. */
    private static double loss(LengthSample leg, DoubleUnaryOperator small, double otherShare) {
        double share = leg.mean(small);
        double meanSquare = leg.mean(mm -> Math.pow(small.applyAsDouble(mm), 2));
        return otherShare < Math.min(MIN_SHARE, MIN_SHARE_RATIO * share)
                ? Math.min(MAX_LOSS, Math.abs((share - otherShare) / (meanSquare - otherShare * share)))
                : 0;
    }

    private static DoubleUnaryOperator below(double cutMm) {
        return lengthMm -> 1 / (1 + Math.exp((lengthMm - cutMm) / SCALE_MM));
    }
}
