package io.krillstream.biomass.model;

import io.krillstream.statistics.Limits;
import io.krillstream.survey.Position;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What it takes to draw an estimate. Long series are thinned or averaged, to keep a result small.
 *
 * @param conversionFactors the bootstrap distribution of the conversion factor
 */
public record BiomassPlots(
        List<MassAtLength> massLaw,
        List<Residual> residuals,
        List<Bin> conversionFactors,
        List<TransectLine> transects,
        List<Station> stations) {
    /** The mass law, with its band from resampling hauls. */
    public record MassAtLength(
            double lengthMm, double massG, @Nullable Limits limits) {}

    /** A weighed krill, and its mass over the law's, less one. */
    public record Residual(double lengthMm, double massG, double relativeResidual) {}

    /** A bar of a histogram. */
    public record Bin(double lower, double upper, int replicates) {}

    /** Density along one transect. */
    public record TransectLine(String transect, double meanDensityGm2, List<Segment> stretches) {}

    /**
     * One interval, or the mean of a few.
     *
     * @param along the distance of its middle from the start, in nautical miles, or in intervals if unknown
     */
    public record Segment(double along, @Nullable Position position, double densityGm2) {}

    /** Where a haul was made. */
    public record Station(String haul, Position position, long measuredKrill) {}
}
