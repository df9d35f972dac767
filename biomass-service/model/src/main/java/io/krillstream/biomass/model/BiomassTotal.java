package io.krillstream.biomass.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One of the sums over strata that the settings ask for.
 *
 * @param strata those that are in it
 * @param strataMissing those that should be, but have no biomass
 * @param low whether too little is done for a biomass
 */
public record BiomassTotal(
        String name,
        List<String> strata,
        List<BiomassEstimate.Missing> strataMissing,
        @Nullable Double areaKm2,
        BiomassEstimate.@Nullable Figure density,
        BiomassEstimate.@Nullable Figure biomass,
        @Nullable Double densityCv,
        @Nullable Double totalCv,
        boolean low,
        @Nullable Double samplingCv) {}
