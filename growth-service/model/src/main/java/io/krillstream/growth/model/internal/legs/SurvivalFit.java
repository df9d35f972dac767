package io.krillstream.growth.model.internal.legs;

import io.krillstream.growth.model.GrowthSettings;
import io.krillstream.growth.model.internal.kernel.KernelParameters;
import io.krillstream.growth.model.internal.kernel.SurvivalFitter;
import io.krillstream.statistics.Bootstrap;
import io.krillstream.statistics.Replicates;
import io.krillstream.statistics.internal.Minimum;

/** The first two legs, fitted with size-dependent survival. It checks the paper's fit. */
public record SurvivalFit(Minimum best, boolean oneWay, Replicates<Minimum> replicates) {
    // Fewer than the main fit's: only one figure needs limits, and each replicate is several times as slow.
    private static final int MAX_REPLICATES = 400;

    public static SurvivalFit of(GrowthFit without, GrowthSettings settings, int replicates, Bootstrap bootstrap) {
        SurvivalFitter fitter = new SurvivalFitter(
                without.intervalsAlone().get(0),
                settings.beta(),
                without.minBandwidthMm(),
                settings.checks().survivalLengthMm());
        return new SurvivalFit(
                fitter.best(),
                fitter.isOneWay(),
                bootstrap.run(
                        Math.min(replicates, MAX_REPLICATES),
                        random -> fitter.refit(
                                without.legs().resample(random).get(0).samples())));
    }

    public double incrementMm(double lengthMm) {
        return KernelParameters.incrementMm(best.point(), lengthMm);
    }
}
