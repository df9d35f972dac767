package io.krillstream.biomass.model;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.krillstream.statistics.Limits;
import io.krillstream.survey.Sex;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Biomass, and the steps towards it. A figure is null where the data do not give it. For a whole survey, biomass is
 * the sum over strata, each with its own mass law, while {@code a} and {@code b} describe all its hauls together.
 *
 * @param a with {@code b}, the mass law: grams are {@code a} times millimetres to the power {@code b}
 * @param variancePower the SD of mass goes as its mean to this power; null unless the law was fitted so
 * @param conversionFactor grams per square metre for each unit of NASC
 * @param densityCv the CV of the Jolly-Hampton mean, as a fraction: transects alone
 * @param totalCv the CV from every source, which density and biomass share
 * @param abundance the number of krill
 * @param transects the whole ones. One that has just begun is not counted
 * @param strata of a whole survey: those in its total
 * @param strataMissing those that are not, which are unknown and never zero
 * @param coverage null with no acoustics
 * @param poolingComparison null unless some haul was subsampled
 * @param procedure null with no acoustics
 * @param totals of a whole survey: those that the settings name. The figures above are of the first
 * @param samplingCv the CV from transects and hauls, without target strength
 */
public record BiomassEstimate(
        @Nullable Double a,
        @Nullable Double b,
        @Nullable Double variancePower,
        @Nullable Double aCv,
        @Nullable Double bCv,
        BiomassSettings.@Nullable MassLawFit massLaw,
        @Nullable String targetStrength,
        @Nullable Double conversionFactor,
        @Nullable Limits conversionFactorLimits,
        @Nullable Double meanNasc,
        @Nullable Double densityGm2,
        @Nullable Double densityCv,
        @Nullable Double totalCv,
        @Nullable Double areaKm2,
        @Nullable Double biomassTonnes,
        @Nullable Figure density,
        @Nullable Figure biomass,
        @Nullable Figure abundance,
        @Nullable Shares varianceShares,
        int hauls,
        long measuredKrill,
        int weighedKrill,
        int transects,
        List<AtLength> byLength,
        List<Group> groups,
        List<OfSex> bySex,
        List<InTotal> strata,
        List<Missing> strataMissing,
        @Nullable TrawlComparison trawlComparison,
        BiomassPlots plots,
        @Nullable Coverage coverage,
        @Nullable PoolingComparison poolingComparison,
        List<OfMaturity> byMaturity,
        List<StratumError> errorByStratum,
        @Nullable Procedure procedure,
        List<ErrorSource> errorBySource,
        List<BiomassTotal> totals,
        @Nullable Double samplingCv) {

    /**
     * A quantity with each kind of limits.
     *
     * @param haulLimits from resampling hauls alone, as Smith et al. (2023) give them
     * @param transectLimits from the variation among transects alone
     * @param limits from every source: the ones to quote. Null if a source that applies cannot be told
     * @param limitsWithoutHauls from transects and target strength; present only if the hauls give no limits
     * @param samplingLimits from transects and hauls: the ones for comparing years, which share their target strength
     */
    public record Figure(
            double value,
            @Nullable Limits haulLimits,
            @Nullable Limits transectLimits,
            @Nullable Limits limits,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            Limits limitsWithoutHauls,

            @Nullable Limits samplingLimits) {}

    /** Each source's share of the variance. They add up to one. */
    public record Shares(double hauls, double transects, double targetStrength) {}

    /**
     * One length class's part of the totals.
     *
     * @param cumulativeTonnes biomass in this class and all shorter ones
     */
    public record AtLength(
            double lengthMm,
            double lowerMm,
            double upperMm,
            long measuredKrill,
            double conversionFactor,
            @Nullable Limits conversionFactorLimits,
            @Nullable Figure biomassTonnes,
            @Nullable Figure abundance,
            @Nullable Figure cumulativeTonnes) {}

    /** A named range of lengths. */
    public record Group(
            String name,
            double lowerMm,
            double upperMm,
            double conversionFactor,
            @Nullable Limits conversionFactorLimits,
            @Nullable Figure biomassTonnes,
            @Nullable Figure abundance) {}

    /** The measured krill of one sex, or of none recorded. */
    public record OfSex(
            @Nullable Sex sex,
            long measuredKrill,
            double meanLengthMm,
            long weighedKrill,
            @Nullable Double meanMassG) {}

    /** A stratum's part of a survey's total. */
    public record InTotal(
            String stratum,
            @Nullable Double areaKm2,
            double densityGm2,
            @Nullable Double biomassTonnes) {}

    /**
     * How much of the acoustic survey is done.
     *
     * @param shareDone the area-weighted mean of the strata's shares, with 0 for a missing one; null if unknown
     * @param low whether too little is done for tonnes or numbers of krill, which are then null
     */
    public record Coverage(@Nullable Double shareDone, boolean low, List<StratumCoverage> strata) {}

    /**
     * How much of one stratum is done.
     *
     * @param degree the track's length over the root of the area
     * @param planned whether {@code shareDone} is of a planned effort, and not of a usual degree of coverage
     */
    public record StratumCoverage(
            String stratum,
            int transects,
            @Nullable Double trackNmi,
            @Nullable Double degree,
            boolean planned,
            @Nullable Double shareDone,
            boolean low) {}

    /**
     * The krill of one maturity stage, and their own mass law if enough were weighed.
     *
     * @param relativeMass their mass by that law, over their mass by the law of all krill
     */
    public record OfMaturity(
            String maturity,
            long measuredKrill,
            int weighedKrill,
            @Nullable Double a,
            @Nullable Double b,
            @Nullable Double relativeMass) {}

    /**
     * What one stratum's samples add to the squared CV of the total. Null where that cannot be told.
     *
     * @param hauls its own, and so 0 if it borrows its lengths
     */
    public record StratumError(
            String stratum,
            int transects,
            @Nullable Double fromTransects,
            int hauls,
            @Nullable Double fromHauls) {}

    /** A stratum that is not in a survey's total. */
    public record Missing(String stratum, String reason) {}
}
