package io.krillstream.growth.model.internal.summary;

import static io.krillstream.growth.model.internal.legs.GrowthFit.STANDARD_LENGTH_MM;
import static java.util.Objects.requireNonNull;

import io.krillstream.growth.model.GrowthEstimate;
import io.krillstream.growth.model.GrowthSettings;
import io.krillstream.growth.model.internal.kernel.KernelFit;
import io.krillstream.growth.model.internal.kernel.LengthSample;
import io.krillstream.growth.model.internal.legs.GrowthFit;
import io.krillstream.growth.model.internal.legs.Leg;
import io.krillstream.growth.model.internal.legs.LegSequence;
import io.krillstream.statistics.Bootstrap;
import io.krillstream.statistics.Limits;
import io.krillstream.statistics.Replicates;
import io.krillstream.statistics.Spread;
import io.krillstream.statistics.internal.Parallel;
import io.krillstream.statistics.internal.SmallSample;
import io.krillstream.survey.settings.Range;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns a fit and its replicates into the estimate that users see. */
public record GrowthSummary(
        GrowthFit fit, Replicates<KernelFit> replicates, GrowthSettings settings, SmallSample widening) {
    private static final Range PLAUSIBLE_L_INFINITY_MM = new Range(40, 80);

    public GrowthSummary(GrowthFit fit, int replicates, GrowthSettings settings, Bootstrap bootstrap) {
        this(fit, fit.replicates(replicates, bootstrap), settings, fit.legs().smallSample(settings.level()));
    }

    /** What an estimate has even if its growth is withheld. */
    public GrowthEstimateBuilder ofLegs(GrowthFit closed, int threads) {
        LegSummary legs = new LegSummary(fit, replicates, settings.level(), threads);
        return GrowthEstimateBuilder.builder()
                .minBandwidthMm(fit.legs().minBandwidthMm(settings))
                .logLikelihood(fit.best().logLikelihood())
                .days(fit.legs().days())
                .divergenceBackward(closed.best().divergenceBackward())
                .divergenceForward(closed.best().divergenceForward())
                .firstLeg(legs.first())
                .secondLeg(legs.second());
    }

    /** Adds the growth. */
    public void addTo(GrowthEstimateBuilder estimate, GrowthFit closed, Bootstrap bootstrap) {
        KernelFit best = fit.best();
        Double days = fit.legs().daysForDailyGrowth(settings);
        double lInfinityMm = best.alpha() / (1 - best.beta());
        boolean levelsOff = best.beta() < 1 && PLAUSIBLE_L_INFINITY_MM.contains(lInfinityMm);
        LengthSample firstLengths = best.samples().first();
        GrowthEstimate.AtLength headline = growthAt(settings.headlineLengthMm());
        List<GrowthEstimate.AtLength> byLength =
                Parallel.map(firstLengths.size(), bootstrap.threads(), i -> growthAt(firstLengths.lengthMm(i)));
        estimate.alpha(best.alpha())
                .beta(best.beta())
                .h(best.h())
                .sigma(best.sigma())
                .increment30(best.incrementMm(STANDARD_LENGTH_MM))
                .kPerDay(levelsOff && days != null ? -Math.log(best.beta()) / days : null)
                .lInfinityMm(levelsOff ? lInfinityMm : null)
                .bootstrap(spreads())
                .headline(headline)
                .byLength(byLength)
                .intervals(IntStream.range(0, fit.intervals().size())
                        .mapToObj(i -> between(i, closed.intervals().get(i)))
                        .toList())
                .massGain(massGain(headline))
                .massGainByLength(byLength.stream().map(this::massGain).toList())
                .errorByLeg(errorByLeg(fit.variancesByLeg(settings, bootstrap)));
    }

    private GrowthEstimate.Between between(int interval, KernelFit closed) {
        LegSequence legs = fit.legs();
        KernelFit joint = fit.intervals().get(interval);
        return new GrowthEstimate.Between(
                legs.legs().get(interval).name(),
                legs.legs().get(interval + 1).name(),
                legs.daysAfter(interval),
                joint.alpha(),
                joint.beta(),
                joint.incrementMm(STANDARD_LENGTH_MM),
                fit.intervalsAlone().get(interval).incrementMm(STANDARD_LENGTH_MM),
                closed.divergenceBackward(),
                closed.divergenceForward());
    }

    public GrowthEstimate.AtLength growthAt(double lengthMm) {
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
                        replicates.failed(),
                        alpha,
                        requireNonNull(widened(KernelFit::beta)),
                        requireNonNull(spread(KernelFit::h)),
                        requireNonNull(spread(KernelFit::sigma)),
                        requireNonNull(widened(replicate -> replicate.incrementMm(STANDARD_LENGTH_MM))));
    }

    private @Nullable Spread spread(ToDoubleFunction<KernelFit> statistic) {
        return replicates.spread(statistic, settings.level());
    }

    private @Nullable Spread widened(ToDoubleFunction<KernelFit> statistic) {
        Spread spread = spread(statistic);
        return spread == null ? null : widening.around(statistic.applyAsDouble(fit.best()), spread);
    }

    public GrowthEstimate.WithSurvival withSurvival() {
        KernelFit best = fit.best();
        GrowthEstimate.AtLength growth = growthAt(STANDARD_LENGTH_MM);
        Spread gamma = widened(each -> each.survival().wholeGamma());
        return new GrowthEstimate.WithSurvival(
                growth.incrementMm(),
                GrowthHeadlines.limits(growth.incrementSpread()),
                growth.dailyGrowthMm(),
                best.alpha(),
                best.beta(),
                best.survival().wholeGamma(),
                GrowthHeadlines.limits(gamma),
                best.logLikelihood(),
                best.survival().thins(),
                best.survival().cutMm());
    }

    public GrowthEstimate.WithoutSurvival withoutSurvival() {
        KernelFit best = fit.best();
        GrowthEstimate.AtLength growth = growthAt(STANDARD_LENGTH_MM);
        return new GrowthEstimate.WithoutSurvival(
                growth.incrementMm(), growth.dailyGrowthMm(), best.alpha(), best.beta(), best.logLikelihood());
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
        Double sd = replicates.sd(replicate -> replicate.incrementMm(settings.headlineLengthMm()));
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
