package io.krillstream.growth.model.internal.summary;

import io.krillstream.growth.model.GrowthEstimate;
import io.krillstream.growth.model.internal.kernel.KernelFit;
import io.krillstream.growth.model.internal.kernel.LengthSample;
import io.krillstream.growth.model.internal.legs.GrowthFit;
import io.krillstream.growth.model.internal.legs.Leg;
import io.krillstream.statistics.Replicates;
import io.krillstream.statistics.internal.Parallel;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** Each leg's length distribution, as observed and as the other leg predicts it, with the bootstrap's spread. */
record LegSummary(GrowthFit fit, Replicates<KernelFit> replicates, double level, int threads) {
    /** One of a fit's four densities. */
    private interface Curve {
        DoubleUnaryOperator of(KernelFit fit);
    }

    GrowthEstimate.LegSample first() {
        return sample(
                fit.legs().first(), fit.best().samples().first(), KernelFit::observedFirst, KernelFit::predictedFirst);
    }

    GrowthEstimate.LegSample second() {
        return sample(
                fit.legs().second(),
                fit.best().samples().second(),
                KernelFit::observedSecond,
                KernelFit::predictedSecond);
    }

    private GrowthEstimate.LegSample sample(Leg leg, LengthSample lengths, Curve observed, Curve predicted) {
        double[] smoothed = along(lengths, observed.of(fit.best()));
        double[] expected = along(lengths, predicted.of(fit.best()));
        Replicates<double[]> smoothings = replicates.map(threads, each -> along(lengths, observed.of(each)));
        Replicates<double[]> expectations = replicates.map(threads, each -> along(lengths, predicted.of(each)));
        List<GrowthEstimate.Density> densities = Parallel.map(
                lengths.size(),
                threads,
                i -> new GrowthEstimate.Density(
                        lengths.lengthMm(i),
                        Math.round(lengths.count(i)),
                        smoothed[i],
                        expected[i],
                        smoothings.spread(curve -> curve[i], level),
                        expectations.spread(curve -> curve[i], level)));
        return new GrowthEstimate.LegSample(
                leg.name(), leg.lengths().hauls(), leg.lengths().krill(), leg.referenceDay(), densities);
    }

    private static double[] along(LengthSample lengths, DoubleUnaryOperator density) {
        double[] densities = new double[lengths.size()];
        for (int i = 0; i < densities.length; i++) {
            densities[i] = density.applyAsDouble(lengths.lengthMm(i));
        }
        return densities;
    }
}
