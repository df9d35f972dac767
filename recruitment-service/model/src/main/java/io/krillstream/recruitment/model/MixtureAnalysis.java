package io.krillstream.recruitment.model;

import io.krillstream.statistics.Bootstrap;
import io.krillstream.statistics.Limits;
import io.krillstream.statistics.Replicates;
import io.krillstream.statistics.internal.Minimum;
import io.krillstream.statistics.internal.ProfileLevel;
import io.krillstream.survey.estimator.Outcome;
import io.krillstream.survey.estimator.Warnings;
import io.krillstream.survey.internal.Words;
import io.krillstream.survey.result.Headline;
import io.krillstream.survey.result.Warning;
import io.krillstream.survey.settings.RecruitmentSettings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Fits a mixture of age groups to density at length. Nothing in it assumes krill. */
public final class MixtureAnalysis {
    private static final int MAX_RIVALS = 5;

    private final DensityAtLength densities;
    private final RecruitmentSettings settings;
    private final Mixture mixture;
    private final List<ClassCatch> catches;

    /** The classes are those of {@code densities}, less any that the settings skip. */
    public MixtureAnalysis(DensityAtLength densities, RecruitmentSettings settings) {
        this.densities = densities.trimmed(settings);
        this.settings = settings;
        this.mixture = new Mixture(settings);
        this.catches = this.densities.catches();
    }

    /** The best of many starts, with limits from the profile of R and from resampling hauls. */
    public Outcome<RecruitmentEstimate> estimate(Bootstrap bootstrap) {
        Optional<String> lack = lack();
        if (lack.isPresent()) {
            return new Outcome.NotEstimable<>(lack.get());
        }
        MixtureLikelihood likelihood =
                new MixtureLikelihood(mixture, densities.edgesMm(), catches, settings.sparseClasses());
        MixtureFitter fitter = new MixtureFitter(likelihood);
        RecruitmentProfile profile = RecruitmentProfile.trace(
                fitter, fitter.optima(settings.starts(), bootstrap.stream(-1)), settings.level());
        Replicates<double[]> replicates = bootstrap.run(
                settings.replicates(), new HaulResampling(densities, mixture, settings, profile.optima())::replicate);

        RecruitmentEstimate estimate = summary(likelihood, fitter, profile, replicates);
        List<Warning> warnings =
                new ArrayList<>(new RecruitmentDoubts(estimate, profile, mixture, settings).warnings());
        Warnings.failedReplicates(replicates).ifPresent(warnings::add);
        String uncertainty = Words.percent(settings.level())
                + (estimate.bootstrapLimits() == null
                        ? " profile likelihood, too narrow if lengths cluster by haul"
                        : ", spanning the haul bootstrap and the profile likelihood");
        Headline headline = new Headline(
                "proportion",
                "R(" + estimate.recruitAge() + ")",
                estimate.proportion(),
                "",
                estimate.limits(),
                uncertainty);
        return new Outcome.Estimated<>(estimate, List.of(headline), warnings);
    }

    private RecruitmentEstimate summary(
            MixtureLikelihood likelihood,
            MixtureFitter fitter,
            RecruitmentProfile profile,
            Replicates<double[]> replicates) {
        double[] best = profile.best().point();
        double logLikelihood = likelihood.exact(best);
        Limits resampled = replicates.limits(mixture::proportion, settings.level());
        List<RecruitmentEstimate.Component> components = IntStream.range(0, mixture.groups())
                .mapToObj(i -> new RecruitmentEstimate.Component(
                        best[i],
                        mixture.sd(best, i),
                        mixture.densities(best)[i],
                        fitter.densityError(best, i),
                        replicates.sd(point -> mixture.densities(point)[i])))
                .toList();
        List<RecruitmentEstimate.Optimum> rivals = profile.plausibleOptima().stream()
                .skip(1)
                .limit(MAX_RIVALS)
                .map(Minimum::point)
                .map(point -> new RecruitmentEstimate.Optimum(
                        mixture.proportion(point), likelihood.exact(point), means(point)))
                .toList();
        return new RecruitmentEstimate(
                mixture.proportion(best),
                settings.recruitAge()
                        + (settings.vonBertalanffy() == null
                                ? 0
                                : (int) Math.floor(settings.vonBertalanffy().firstAge()) - 1),
                resampled == null ? profile.limits() : resampled.spanning(profile.limits()),
                profile.limits(),
                profile.standardError(),
                resampled,
                replicates.sd(mixture::proportion),
                logLikelihood,
                mixture.freeParameters(),
                2 * (mixture.freeParameters() - logLikelihood),
                means(best),
                mixture.cv(best),
                mixture.linearSd(best),
                densities.unit(),
                densities.hauls(),
                Arrays.stream(likelihood.expected(best)).sum() / likelihood.observedTotal(),
                components,
                classes(components),
                rivals,
                profile.curve(),
                ProfileLevel.drop(settings.level()));
    }

    private List<RecruitmentEstimate.LengthClass> classes(List<RecruitmentEstimate.Component> components) {
        double[] edges = densities.edgesMm();
        List<double[]> byComponent = components.stream()
                .map(component -> {
                    NormalShares shares = new NormalShares(edges);
                    shares.place(component.meanMm(), component.sdMm());
                    return Arrays.stream(shares.share)
                            .map(share -> share * component.density())
                            .toArray();
                })
                .toList();
        return IntStream.range(0, catches.size())
                .mapToObj(j -> {
                    ClassCatch seen = catches.get(j);
                    List<Double> expected =
                            byComponent.stream().map(each -> each[j]).toList();
                    return new RecruitmentEstimate.LengthClass(
                            edges[j],
                            edges[j + 1],
                            seen.caught(),
                            seen.mean(),
                            seen.standardError(),
                            seen.isSparse()
                                    ? null
                                    : new DeltaLognormal(seen)
                                            .limits(ProfileLevel.drop(settings.level()))
                                            .orElse(null),
                            expected.stream().mapToDouble(Double::doubleValue).sum(),
                            expected);
                })
                .toList();
    }

    private List<Double> means(double[] point) {
        return Arrays.stream(point, 0, mixture.groups()).boxed().toList();
    }

    private Optional<String> lack() {
        if (densities.haulsWithCatch() < settings.minHauls()) {
            return Optional.of(Words.count(densities.haulsWithCatch(), "routine haul") + " with a catch; "
                    + settings.minHauls() + " are needed");
        }
        long full = catches.stream().filter(seen -> !seen.isSparse()).count();
        return full > mixture.freeParameters()
                ? Optional.empty()
                : Optional.of(Words.count(full, "length class", "length classes")
                        + " with differing catches from two hauls or more; " + (mixture.freeParameters() + 1)
                        + " are needed");
    }
}
