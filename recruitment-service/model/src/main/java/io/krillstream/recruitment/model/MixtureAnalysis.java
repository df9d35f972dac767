package io.krillstream.recruitment.model;

import io.krillstream.recruitment.model.internal.analysis.RecruitmentAnalysis;
import io.krillstream.recruitment.model.internal.density.HaulDensities;
import io.krillstream.recruitment.model.internal.limits.SharedFits;
import io.krillstream.statistics.Bootstrap;
import io.krillstream.survey.estimator.Outcome;

/** Fits a mixture of age groups to density at length. Nothing in it assumes krill. */
public final class MixtureAnalysis {
    private final HaulDensities densities;
    private final RecruitmentSettings settings;

    /** The classes are those of {@code densities}, less any that the settings skip. */
    public MixtureAnalysis(DensityAtLength densities, RecruitmentSettings settings) {
        this.densities = densities.densities().trimmed(settings);
        this.settings = settings;
    }

    /** The best of many starts, with limits from the profile of R and from resampling hauls. */
    public Outcome<RecruitmentEstimate> estimate(Bootstrap bootstrap) {
        return new RecruitmentAnalysis(settings, bootstrap, new SharedFits(), true).ofDensities(densities);
    }
}
