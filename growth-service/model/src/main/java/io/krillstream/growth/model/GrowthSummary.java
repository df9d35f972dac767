package io.krillstream.growth.model;

import static java.util.Objects.requireNonNull;

import io.krillstream.statistics.Replicates;
import io.krillstream.statistics.Spread;
import io.krillstream.statistics.internal.Parallel;
import io.krillstream.survey.settings.GrowthSettings;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns a fit and its replicates into the estimate that users see. */
record GrowthSummary(
        LegSequence legs, KernelFit fit, Replicates<KernelFit> replicates, GrowthSettings settings, int threads) {

    /** One of a fit's four densities. */
    private interface Curve {
        DoubleUnaryOperator of(KernelFit fit);
    }

    GrowthEstimate estimate(
            List<KernelFit> intervals, List<KernelFit> alone, double minBandwidthMm, List<GrowthEstimate.OfSex> bySex) {
        Double days = legs.days();
        boolean levelsOff = fit.beta() < 1 && fit.alpha() > 0;
        return new GrowthEstimate(
                fit.alpha(),
                fit.beta(),
                fit.h(),
                minBandwidthMm,
                fit.sigma(),
                fit.logLikelihood(),
                fit.incrementMm(30),
                days,
                levelsOff && days != null ? -Math.log(fit.beta()) / days : null,
                levelsOff ? fit.alpha() / (1 - fit.beta()) : null,
                fit.divergenceBackward(),
                fit.divergenceForward(),
                sample(legs.first(), fit.samples().first(), KernelFit::observedFirst, KernelFit::predictedFirst),
                sample(legs.second(), fit.samples().second(), KernelFit::observedSecond, KernelFit::predictedSecond),
                spreads(),
                growthAt(settings.headlineLengthMm()),
                Parallel.map(
                        fit.samples().first().size(),
                        threads,
                        i -> growthAt(fit.samples().first().lengthMm(i))),
                IntStream.range(0, intervals.size())
                        .mapToObj(i -> between(i, intervals.get(i), alone.get(i)))
                        .toList(),
                bySex);
    }

    private GrowthEstimate.Between between(int leg, KernelFit own, KernelFit alone) {
        return new GrowthEstimate.Between(
                legs.legs().get(leg).name(),
                legs.legs().get(leg + 1).name(),
                leg == 0 ? legs.days() : legs.daysAfter(leg),
                own.alpha(),
                own.beta(),
                own.incrementMm(30),
                alone.incrementMm(30),
                own.divergenceBackward(),
                own.divergenceForward());
    }

    private GrowthEstimate.AtLength growthAt(double lengthMm) {
        Double days = legs.days();
        Spread increment = spread(replicate -> replicate.incrementMm(lengthMm));
        return new GrowthEstimate.AtLength(
                lengthMm,
                fit.incrementMm(lengthMm),
                increment,
                days == null ? null : fit.incrementMm(lengthMm) / days,
                days == null || increment == null ? null : increment.times(1 / days));
    }

    private GrowthEstimate.LegSample sample(Leg leg, LengthSample lengths, Curve observed, Curve predicted) {
        double[] smoothed = along(lengths, observed.of(fit));
        double[] expected = along(lengths, predicted.of(fit));
        Replicates<double[]> smoothings = replicated(lengths, observed);
        Replicates<double[]> expectations = replicated(lengths, predicted);
        List<GrowthEstimate.Density> densities = Parallel.map(
                lengths.size(),
                threads,
                i -> new GrowthEstimate.Density(
                        lengths.lengthMm(i),
                        Math.round(lengths.count(i)),
                        smoothed[i],
                        expected[i],
                        smoothings.spread(curve -> curve[i], settings.level()),
                        expectations.spread(curve -> curve[i], settings.level())));
        return new GrowthEstimate.LegSample(
                leg.name(), leg.lengths().hauls(), leg.lengths().krill(), leg.referenceDay(), densities);
    }

    private GrowthEstimate.@Nullable Spreads spreads() {
        Spread alpha = spread(KernelFit::alpha);
        return alpha == null
                ? null
                : new GrowthEstimate.Spreads(
                        settings.replicates(),
                        replicates.failed(),
                        alpha,
                        requireNonNull(spread(KernelFit::beta)),
                        requireNonNull(spread(KernelFit::h)),
                        requireNonNull(spread(KernelFit::sigma)),
                        requireNonNull(spread(replicate -> replicate.incrementMm(30))));
    }

    private @Nullable Spread spread(ToDoubleFunction<KernelFit> statistic) {
        return replicates.spread(statistic, settings.level());
    }

    private Replicates<double[]> replicated(LengthSample lengths, Curve curve) {
        return new Replicates<>(
                Parallel.map(
                        replicates.values().size(),
                        threads,
                        i -> along(lengths, curve.of(replicates.values().get(i)))),
                replicates.failed());
    }

    private static double[] along(LengthSample lengths, DoubleUnaryOperator density) {
        double[] densities = new double[lengths.size()];
        for (int i = 0; i < densities.length; i++) {
            densities[i] = density.applyAsDouble(lengths.lengthMm(i));
        }
        return densities;
    }
}
