package io.krillstream.recruitment.model.internal.limits;

import io.krillstream.recruitment.model.RecruitmentSettings;
import io.krillstream.recruitment.model.internal.ages.Ageing;
import io.krillstream.recruitment.model.internal.density.HaulDensities;
import io.krillstream.recruitment.model.internal.mixture.Mixture;
import io.krillstream.recruitment.model.internal.mixture.MixtureFitter;
import io.krillstream.recruitment.model.internal.mixture.MixtureLikelihood;
import io.krillstream.recruitment.model.internal.mixture.NormalShares;
import io.krillstream.statistics.Bootstrap;
import io.krillstream.statistics.Replicates;
import io.krillstream.statistics.internal.Minimum;
import io.krillstream.statistics.internal.Parallel;
import io.krillstream.survey.internal.Words;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A mixture fitted to some hauls, and to hauls resampled from them.
 *
 * @param profile it also holds the optima
 * @param replicates the best parameters of each
 * @param underOtherAges for each other rule of ages, its best parameters; or this fit's own, if those fit clearly worse
 */
public record MixtureFit(
        HaulDensities densities,
        MixtureFitter fitter,
        RecruitmentProfile profile,
        Replicates<double[]> replicates,
        List<double[]> underOtherAges) {
    // Replicates take the random streams from 0 up.
    private static final int STREAM_OF_STARTS = -1;
    private static final int STREAM_OF_OTHER_AGES = -2;
    private static final int STARTS_FOR_OTHER_AGES = 16;
    // In log-likelihood. More than the 1.92 of a 95% profile, as the likelihood is overconfident.
    private static final double CLEARLY_WORSE = 3;

    public static MixtureFit of(
            HaulDensities densities, Ageing ageing, RecruitmentSettings settings, Bootstrap bootstrap) {
        Mixture mixture = new Mixture(settings, ageing.rule());
        MixtureFitter fitter = new MixtureFitter(
                new MixtureLikelihood(mixture, densities.edgesMm(), densities.catches(), settings.sparseClasses()));
        List<Minimum> optima =
                fitter.optima(settings.starts(), bootstrap.stream(STREAM_OF_STARTS), bootstrap.threads());
        RecruitmentProfile profile = RecruitmentProfile.trace(fitter, optima, settings.level());
        List<double[]> underOtherAges = Parallel.map(
                ageing.others().size(),
                bootstrap.threads(),
                rule -> bestOf(
                        new MixtureFitter(fitter.likelihood()
                                .of(new Mixture(settings, ageing.others().get(rule)))),
                        profile.best(),
                        bootstrap));
        HaulResampling resampling = new HaulResampling(densities, mixture, settings, profile.optima());
        return new MixtureFit(
                densities,
                fitter,
                profile,
                bootstrap.run(settings.replicates(), resampling::replicate),
                underOtherAges);
    }

    /** Why these hauls cannot be fitted, if they cannot. */
    public static Optional<String> whyNot(HaulDensities densities, Ageing ageing, RecruitmentSettings settings) {
        if (densities.haulsWithCatch() < settings.minHauls()) {
            return Optional.of(Words.count(densities.haulsWithCatch(), "routine haul") + " with a catch; "
                    + settings.minHauls() + " are needed");
        }
        int parameters = new Mixture(settings, ageing.rule()).freeParameters();
        long full = densities.catches().stream()
                .filter(classCatch -> !classCatch.isSparse())
                .count();
        return full > parameters
                ? Optional.empty()
                : Optional.of(Words.count(full, "length class", "length classes")
                        + " with differing catches from two hauls or more; " + (parameters + 1) + " are needed");
    }

    /** A copy, so that threads may share this fit. */
    @Override
    public MixtureFitter fitter() {
        return fitter.copy();
    }

    public Mixture mixture() {
        return fitter.mixture();
    }

    public MixtureLikelihood likelihood() {
        return fitter().likelihood();
    }

    /** The parameters that fit best. */
    public double[] best() {
        return profile.best().point();
    }

    /** The other optima within the profile's limits, the best first. */
    public List<double[]> rivals() {
        return profile.plausibleOptima().stream().skip(1).map(Minimum::point).toList();
    }

    /** Each age group's share in each length class. */
    public List<double[]> shapes(double[] point) {
        return IntStream.range(0, mixture().groups())
                .mapToObj(group -> NormalShares.of(
                        densities.edgesMm(),
                        mixture().meanMm(point, group),
                        mixture().sdMm(point, group)))
                .toList();
    }

    private static double[] bestOf(MixtureFitter other, Minimum own, Bootstrap bootstrap) {
        Minimum best = other.bestOfRandom(
                other.near(own.point()), STARTS_FOR_OTHER_AGES, bootstrap.stream(STREAM_OF_OTHER_AGES));
        return best.value() < own.value() + CLEARLY_WORSE ? best.point() : own.point();
    }
}
