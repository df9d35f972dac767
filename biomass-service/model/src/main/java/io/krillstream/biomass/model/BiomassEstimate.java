package io.krillstream.biomass.model;

import io.krillstream.statistics.Limits;
import io.krillstream.survey.Sex;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Biomass, and the steps towards it. A figure is null where the data do not give it. Limits come from resampling
 * hauls, and so leave out the variation among transects, which {@code densityCv} gives and which is usually larger.
 *
 * @param a with {@code b}, the mass law: grams are {@code a} times millimetres to the power {@code b}
 * @param variancePower the SD of mass goes as its mean to this power; null where the default law stands in
 * @param conversionFactor grams per square metre for each unit of NASC
 * @param densityCv the CV of the Jolly-Hampton mean, as a fraction
 */
public record BiomassEstimate(
        @Nullable Double a,
        @Nullable Double b,
        @Nullable Double variancePower,
        @Nullable Double aCv,
        @Nullable Double bCv,
        @Nullable Double conversionFactor,
        @Nullable Limits conversionFactorLimits,
        @Nullable Double meanNasc,
        @Nullable Double densityGm2,
        @Nullable Double densityCv,
        @Nullable Double areaKm2,
        @Nullable Double biomassTonnes,
        @Nullable Limits biomassHaulLimits,
        int hauls,
        long measuredKrill,
        int weighedKrill,
        int transects,
        List<AtLength> byLength,
        List<OfSex> bySex) {

    /** One length class's part of the conversion factor and of the biomass. */
    public record AtLength(
            double lengthMm,
            long measuredKrill,
            double conversionFactor,
            @Nullable Limits conversionFactorLimits,
            @Nullable Double biomassTonnes,
            @Nullable Limits biomassHaulLimits) {}

    /** The measured krill of one sex, or of none recorded. */
    public record OfSex(
            @Nullable Sex sex,
            long measuredKrill,
            double meanLengthMm,
            long weighedKrill,
            @Nullable Double meanMassG) {}
}
