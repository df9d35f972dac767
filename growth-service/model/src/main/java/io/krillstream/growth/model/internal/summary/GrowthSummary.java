package io.krillstream.growth.model.internal.summary;

import static java.util.Objects.requireNonNull;

import io.krillstream.growth.model.GrowthEstimate;
import io.krillstream.growth.model.GrowthSettings;
import io.krillstream.growth.model.internal.kernel.KernelFit;
import io.krillstream.growth.model.internal.kernel.KernelParameters;
import io.krillstream.growth.model.internal.kernel.LengthSample;
import io.krillstream.growth.model.internal.kernel.SurvivalFitter;
import io.krillstream.growth.model.internal.legs.GrowthFit;
import io.krillstream.growth.model.internal.legs.Leg;
import io.krillstream.growth.model.internal.legs.LegSequence;
import io.krillstream.growth.model.internal.legs.SurvivalFit;
import io.krillstream.statistics.Limits;
import io.krillstream.statistics.Replicates;
import io.krillstream.statistics.Spread;
import io.krillstream.statistics.internal.Minimum;
import io.krillstream.statistics.internal.Parallel;
import io.krillstream.statistics.internal.SmallSample;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns a fit and its replicates into the estimate that users see. */
public record GrowthSummary(
        GrowthFit fit, SurvivalFit survival, GrowthSettings settings, SmallSample widening, int threads) {
    // The length of every figure named increment30.
    private static final double STANDARD_LENGTH_MM = 30;

    public GrowthSummary(GrowthFit fit, SurvivalFit survival, GrowthSettings settings, int threads) {
        this(fit, survival, settings, fit.legs().smallSample(settings.level()), threads);
    }

    /** The estimate for a sex or subgroup. It omits the spread of the legs' densities, which is slow to compute. */
    public GrowthEstimate brief() {
        return estimate(new Replicates<>(List.of(), 0), List.of(), List.of(), new double[0]);
    }

    /** The replicates give the spread of the legs' densities. The variances by leg need only be in proportion. */
    public GrowthEstimate estimate(
            Replicates<KernelFit> replicates,
            List<GrowthEstimate.OfSex> bySex,
            List<GrowthEstimate.OfSubgroup> bySubgroup,
            double[] variancesByLeg) {
        LegSummary legs = new LegSummary(fit, replicates, settings.level(), threads);
        KernelFit best = fit.best();
        Double days = fit.legs().daysForDailyGrowth(settings);
        boolean levelsOff = best.beta() < 1 && best.alpha() > 0;

        LengthSample firstLengths = best.samples().first();
        GrowthEstimate.AtLength headline = growthAt(settings.headlineLengthMm());
        List<GrowthEstimate.AtLength> byLength =
                Parallel.map(firstLengths.size(), threads, i -> growthAt(firstLengths.lengthMm(i)));
        return GrowthEstimateBuilder.builder()
                .alpha(best.alpha())
                .beta(best.beta())
                .h(best.h())
                .minBandwidthMm(fit.minBandwidthMm())
                .sigma(best.sigma())
                .logLikelihood(best.logLikelihood())
                .increment30(best.incrementMm(STANDARD_LENGTH_MM))
                .days(fit.legs().days())
                .kPerDay(levelsOff && days != null ? -Math.log(best.beta()) / days : null)
                .lInfinityMm(levelsOff ? best.alpha() / (1 - best.beta()) : null)
                .divergenceBackward(best.divergenceBackward())
                .divergenceForward(best.divergenceForward())
                .firstLeg(legs.first())
                .secondLeg(legs.second())
                .bootstrap(spreads())
                .headline(headline)
                .byLength(byLength)
                .intervals(IntStream.range(0, fit.intervals().size())
                        .mapToObj(this::between)
                        .toList())
                .bySex(bySex)
                .withSurvival(withSurvival())
                .bySubgroup(bySubgroup)
                .massGain(massGain(headline))
                .massGainByLength(byLength.stream().map(this::massGain).toList())
                .errorByLeg(errorByLeg(variancesByLeg))
                .build();
    }

    private GrowthEstimate.Between between(int interval) {
        LegSequence legs = fit.legs();
        KernelFit joint = fit.intervals().get(interval);
        return new GrowthEstimate.Between(
                legs.legs().get(interval).name(),
                legs.legs().get(interval + 1).name(),
                interval == 0 ? legs.days() : legs.daysAfter(interval),
                joint.alpha(),
                joint.beta(),
                joint.incrementMm(STANDARD_LENGTH_MM),
                fit.intervalsAlone().get(interval).incrementMm(STANDARD_LENGTH_MM),
                joint.divergenceBackward(),
                joint.divergenceForward());
    }

    private GrowthEstimate.AtLength growthAt(double lengthMm) {
        Double days = fit.legs().daysForDailyGrowth(settings);
        double incrementMm = fit.best().incrementMm(lengthMm);
        Spread increment = widened(replicate -> replicate.incrementMm(lengthMm));
        return new GrowthEstimate.AtLength(
                lengthMm,
                incrementMm,
                increment,
                days == null ? null : incrementMm / days,
                days == null || increment == null ? null : increment.times(1 / days));
    }

    private GrowthEstimate.@Nullable Spreads spreads() {
        Spread alpha = widened(KernelFit::alpha);
        return alpha == null
                ? null
                : new GrowthEstimate.Spreads(
                        settings.replicates(),
                        fit.replicates().failed(),
                        alpha,
                        requireNonNull(widened(KernelFit::beta)),
                        requireNonNull(spread(KernelFit::h)),
                        requireNonNull(spread(KernelFit::sigma)),
                        requireNonNull(widened(replicate -> replicate.incrementMm(STANDARD_LENGTH_MM))));
    }

    private @Nullable Spread spread(ToDoubleFunction<KernelFit> statistic) {
        return fit.replicates().spread(statistic, settings.level());
    }

    private @Nullable Spread widened(ToDoubleFunction<KernelFit> statistic) {
        Spread spread = spread(statistic);
        return spread == null ? null : widening.around(statistic.applyAsDouble(fit.best()), spread);
    }

    private GrowthEstimate.WithSurvival withSurvival() {
        Double days = fit.legs().days();
        double increment30 = survival.incrementMm(STANDARD_LENGTH_MM);
        double alpha = survival.incrementMm(0);
        return new GrowthEstimate.WithSurvival(
                increment30,
                survivalLimits(end -> KernelParameters.incrementMm(end.point(), STANDARD_LENGTH_MM)),
                days == null || days < settings.checks().minDays() ? null : increment30 / days,
                alpha,
                1 + (increment30 - alpha) / STANDARD_LENGTH_MM,
                SurvivalFitter.gamma(survival.best()),
                survivalLimits(SurvivalFitter::gamma),
                -survival.best().value(),
                survival.oneWay());
    }

    private @Nullable Limits survivalLimits(ToDoubleFunction<Minimum> statistic) {
        Limits limits = survival.replicates().limits(statistic, settings.level());
        return limits == null ? null : widening.around(statistic.applyAsDouble(survival.best()), limits);
    }

    private GrowthEstimate.MassGain massGain(GrowthEstimate.AtLength growth) {
        Double days = fit.legs().daysForDailyGrowth(settings);
        double massG = settings.massLaw().massG(growth.lengthMm());
        DoubleUnaryOperator gainG =
                incrementMm -> settings.massLaw().massG(Math.max(0, growth.lengthMm() + incrementMm)) - massG;
        double gained = gainG.applyAsDouble(growth.incrementMm());
        Spread spread = growth.incrementSpread();
        return new GrowthEstimate.MassGain(
                growth.lengthMm(),
                massG,
                gained,
                spread == null
                        ? null
                        : new Limits(gainG.applyAsDouble(spread.lower()), gainG.applyAsDouble(spread.upper())),
                days == null ? null : gained / days,
                days == null || gained <= -massG ? null : Math.log1p(gained / massG) / days);
    }

    /** The whole bootstrap's variance, shared among the legs. */
    private List<GrowthEstimate.LegError> errorByLeg(double[] variances) {
        Double sd = fit.replicates().sd(replicate -> replicate.incrementMm(settings.headlineLengthMm()));
        double sum = Arrays.stream(variances).sum();
        List<GrowthEstimate.LegError> errors = new ArrayList<>();
        for (int i = 0; sd != null && sum > 0 && i < variances.length; i++) {
            Leg leg = fit.legs().legs().get(i);
            int hauls = leg.lengths().hauls();
            errors.add(
                    new GrowthEstimate.LegError(leg.name(), hauls, sd * sd * variances[i] / sum * hauls / (hauls - 1)));
        }
        return errors;
    }
}
