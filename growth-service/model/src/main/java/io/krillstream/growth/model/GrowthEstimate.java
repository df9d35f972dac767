package io.krillstream.growth.model;

import io.krillstream.statistics.Limits;
import io.krillstream.statistics.Spread;
import io.krillstream.survey.Sex;
import io.krillstream.survey.result.Warning;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A krill of length L on the first leg measures {@code alpha + beta·L} on the second, give or take {@code sigma}.
 * Where growth is withheld, its figures are null and their lists empty. Lengths are in mm. Every spread is from the haul bootstrap, and is null without one. With three legs or more,
 * all are fitted together; the figures are then those from the first to the second, and {@code intervals} has the rest.
 *
 * @param h the bandwidth of the kernel that smooths each leg's lengths
 * @param increment30 growth between the legs at 30 mm
 * @param days from the first leg's reference day to the second's; null without dates
 * @param kPerDay with {@code lInfinityMm}, the von Bertalanffy curve that the fit implies; null unless L∞ is plausible
 * @param divergenceBackward Kullback-Leibler divergence of the first leg's lengths from those that the second predicts,
 *     in the fit without survival
 * @param divergenceForward the same for the second leg
 * @param massGain the headline's growth, as gain in mass
 * @param errorByLeg empty with no bootstrap
 */
public record GrowthEstimate(
        @Nullable Double alpha,
        @Nullable Double beta,
        @Nullable Double h,
        double minBandwidthMm,
        @Nullable Double sigma,
        double logLikelihood,
        @Nullable Double increment30,
        @Nullable Double days,
        @Nullable Double kPerDay,
        @Nullable Double lInfinityMm,
        double divergenceBackward,
        double divergenceForward,
        LegSample firstLeg,
        LegSample secondLeg,
        @Nullable Spreads bootstrap,
        @Nullable AtLength headline,
        List<AtLength> byLength,
        List<Between> intervals,
        List<OfSex> bySex,
        @Nullable WithSurvival withSurvival,
        List<OfSubgroup> bySubgroup,
        @Nullable MassGain massGain,
        List<MassGain> massGainByLength,
        List<LegError> errorByLeg,
        @Nullable WithoutSurvival withoutSurvival) {

    /**
     * Growth from one leg to the next.
     *
     * @param increment30Alone from these two legs by themselves, and not from the curve that all the legs share
     */
    public record Between(
            String fromLeg,
            String toLeg,
            @Nullable Double days,
            double alpha,
            double beta,
            double increment30,
            double increment30Alone,
            double divergenceBackward,
            double divergenceForward) {}

    /** The fit to one sex by itself, or the reason why there is none. */
    public record OfSex(
            Sex sex,
            @Nullable String reason,
            @Nullable Double alpha,
            @Nullable Double beta,
            @Nullable AtLength headline,
            List<Warning> warnings) {}

    /**
     * The fit in which short krill may leave or arrive.
     *
     * @param limits of {@code increment30}
     * @param gamma ln of the short krill's survival over the long ones'. It is above 0 if short krill have arrived
     * @param oneWay whether one leg has so few short krill that most of the other's are left out
     * @param cutMm the length on the first leg that divides short krill from long
     */
    public record WithSurvival(
            double increment30,
            @Nullable Limits limits,
            @Nullable Double dailyGrowth30,
            double alpha,
            double beta,
            double gamma,
            @Nullable Limits gammaLimits,
            double logLikelihood,
            boolean oneWay,
            @Nullable Double cutMm) {}

    /** The fit of Shelton et al. (2013), which holds only for a closed population. */
    public record WithoutSurvival(
            double increment30, @Nullable Double dailyGrowth30, double alpha, double beta, double logLikelihood) {}

    /**
     * The fit to the krill of one label by themselves, or the reason why there is none.
     *
     * @param by the column that has the label: {@code maturity} or {@code subgroup}
     */
    public record OfSubgroup(
            String by,
            String name,
            @Nullable String reason,
            @Nullable Double alpha,
            @Nullable Double beta,
            @Nullable AtLength headline,
            List<Warning> warnings) {}

    /**
     * What a krill of this length on the first leg gains, in grams. The limits allow for no error in the mass law.
     *
     * @param dailyRate the gain in ln mass each day
     */
    public record MassGain(
            double lengthMm,
            double massG,
            double gainG,
            @Nullable Limits limits,
            @Nullable Double dailyGainG,
            @Nullable Double dailyRate) {}

    /** What one leg's hauls add to the variance of the headline increment, in mm². */
    public record LegError(String leg, int hauls, double variance) {}

    /** What one leg brought to the fit, and its length distribution. */
    public record LegSample(
            String leg, int hauls, long krill, @Nullable LocalDate referenceDay, List<Density> densities) {}

    /** A leg's share of krill per mm: its own kernel estimate, and what the other leg and the fit predict. */
    public record Density(
            double lengthMm,
            long krill,
            double observed,
            double predicted,
            @Nullable Spread observedSpread,
            @Nullable Spread predictedSpread) {}

    /** Growth of a krill that had this length on the first leg. */
    public record AtLength(
            double lengthMm,
            double incrementMm,
            @Nullable Spread incrementSpread,
            @Nullable Double dailyGrowthMm,
            @Nullable Spread dailyGrowthSpread) {}

    /** The bootstrap distributions of the parameters. */
    public record Spreads(
            int replicates, int failed, Spread alpha, Spread beta, Spread h, Spread sigma, Spread increment30) {}
}
