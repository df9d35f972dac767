package io.krillstream.recruitment.model;

import io.krillstream.statistics.Limits;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The share of krill that are in the youngest age group.
 *
 * @param profileLimits too narrow where lengths cluster within hauls, as they treat length classes as independent
 * @param profileStandardError from the profile's curvature; null where it is level all the way to 0 or 1
 * @param means with {@code densities}, the mean length in mm and the density of each age group, recruits first
 * @param cv each group's standard deviation over its mean
 * @param hauls the hauls that entered, empty ones included
 * @param expectedOverObserved the fitted total density over the observed one, which should be near 1
 */
public record RecruitmentEstimate(
        double proportion,
        Limits profileLimits,
        @Nullable Double profileStandardError,
        double logLikelihood,
        List<Double> means,
        double cv,
        List<Double> densities,
        String densityUnit,
        int hauls,
        double expectedOverObserved) {}
