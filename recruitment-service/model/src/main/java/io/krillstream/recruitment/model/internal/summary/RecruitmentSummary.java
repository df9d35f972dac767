package io.krillstream.recruitment.model.internal.summary;

import static java.util.Objects.requireNonNull;

import io.krillstream.recruitment.model.RecruitmentEstimate;
import io.krillstream.recruitment.model.RecruitmentSettings;
import io.krillstream.recruitment.model.SpreadModel;
import io.krillstream.recruitment.model.internal.density.PlainShares;
import io.krillstream.recruitment.model.internal.doubts.SurveyDoubts;
import io.krillstream.recruitment.model.internal.limits.MixtureFit;
import io.krillstream.recruitment.model.internal.mixture.Mixture;
import io.krillstream.recruitment.model.internal.strata.StratumAges;
import io.krillstream.recruitment.model.internal.strata.SurveyAges;
import io.krillstream.statistics.internal.ProfileLevel;
import io.krillstream.survey.result.Warning;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns the fits of one stratum or more into the estimate that users see. */
public record RecruitmentSummary(SurveyAges ages, List<String> strataMissing, RecruitmentSettings settings) {
    private static final int MAX_RIVALS = 5;
    private static final int AGES_GIVEN = 2;
    // A krill that was read as 35 mm may be this much longer.
    private static final double ROUNDING_MM = 0.5;

    /** Of a krill survey: both ages, the plain shares, and limits that allow for few hauls. */
    public RecruitmentEstimate ofSurvey(PlainShares plain, @Nullable Double dividingMm, boolean withOlder) {
        AgeShares shares = new AgeShares(ages, ages.replicates(), settings, true);
        List<RecruitmentEstimate.PlainShare> plainShares = settings.sharesUpToMm().stream()
                .map(upToMm -> new RecruitmentEstimate.PlainShare(
                        upToMm,
                        plain.below(upToMm + ROUNDING_MM),
                        plain.limitsBelow(upToMm + ROUNDING_MM, settings.level())))
                .toList();
        int groups = Math.max(
                settings.recruitAge(),
                Math.min(withOlder ? AGES_GIVEN : 1, ages.mixture().groups() - 1));
        List<Warning> ofYoungest = Stream.ofNullable(dividingMm)
                .flatMap(mm -> new SurveyDoubts(ages, settings).against(plain, mm).stream())
                .toList();
        return estimate(shares, groups, ofYoungest, plainShares, dividingMm);
    }

    /** Of any densities, as CMIX takes them: the recruits alone, with percentile limits. */
    public RecruitmentEstimate ofMixture() {
        AgeShares shares = new AgeShares(ages, ages.replicates(), settings, false);
        return estimate(shares, settings.recruitAge(), List.of(), List.of(), null);
    }

    private RecruitmentEstimate estimate(
            AgeShares shares,
            int agesGiven,
            List<Warning> ofYoungest,
            List<RecruitmentEstimate.PlainShare> plainShares,
            @Nullable Double dividingMm) {
        Mixture mixture = ages.mixture();
        int recruits = mixture.recruits();
        List<RecruitmentEstimate.OfAge> byAge = IntStream.range(0, agesGiven)
                .mapToObj(group -> shares.of(group, group == 0 ? ofYoungest : List.of()))
                .toList();
        RecruitmentEstimate.OfAge own = byAge.get(recruits);
        AgeGroups groups = new AgeGroups(ages, shares.replicates(), settings.level());
        List<RecruitmentEstimate.Component> all =
                IntStream.range(0, mixture.groups()).mapToObj(groups::component).toList();
        List<RecruitmentEstimate.Component> components = all.subList(recruits, all.size());
        List<RecruitmentEstimate.LengthClass> classes = groups.classes();
        double logLikelihood = fits().stream()
                .mapToDouble(fit -> fit.likelihood().exact(fit.best()))
                .sum();
        int parameters = fits().size() * mixture.freeParameters();
        return RecruitmentEstimateBuilder.builder()
                .proportion(own.proportion())
                .recruitAge(own.age())
                .limits(requireNonNull(own.limits()))
                .profileLimits(shares.profileLimits())
                .profileStandardError(shares.profileStandardError())
                .bootstrapLimits(shares.bootstrapLimits(recruits))
                .bootstrapStandardError(own.bootstrapStandardError())
                .logLikelihood(logLikelihood)
                .parameters(parameters)
                .aic(2 * (parameters - logLikelihood))
                .means(components.stream()
                        .map(RecruitmentEstimate.Component::meanMm)
                        .toList())
                .cv(mixture.model() == SpreadModel.CV ? groups.meanOver(recruits, mixture::sdSlope) : null)
                .linearSd(
                        mixture.model() == SpreadModel.LINEAR
                                ? new RecruitmentEstimate.LinearSd(
                                        groups.meanOver(recruits, mixture::sdInterceptMm),
                                        groups.meanOver(recruits, mixture::sdSlope))
                                : null)
                .densityUnit(ages.strata().get(0).hauls().unit())
                .hauls(ages.strata().stream()
                        .mapToInt(stratum -> stratum.hauls().hauls())
                        .sum())
                .expectedOverObserved(classes.stream()
                                .mapToDouble(RecruitmentEstimate.LengthClass::expected)
                                .sum()
                        / classes.stream()
                                .mapToDouble(RecruitmentEstimate.LengthClass::observed)
                                .sum())
                .components(components)
                .classes(classes)
                .rivals(ages.onlyFit().map(RecruitmentSummary::rivals).orElse(List.of()))
                .profile(ages.onlyFit().map(fit -> fit.profile().curve()).orElse(List.of()))
                .profileCutOff(ProfileLevel.drop(settings.level()))
                .byAge(byAge)
                .plainShares(plainShares)
                .dividingLengthMm(dividingMm)
                .youngerComponents(all.subList(0, recruits))
                .strata(ages.strata().stream().map(this::inTotal).toList())
                .strataMissing(strataMissing)
                .build();
    }

    /** The strata's own fits. If all are thin, the one that they borrow from. */
    private List<MixtureFit> fits() {
        List<MixtureFit> own = ages.strata().stream()
                .filter(stratum -> !stratum.thin())
                .map(StratumAges::fit)
                .toList();
        return own.isEmpty() ? List.of(ages.strata().get(0).fit()) : own;
    }

    private RecruitmentEstimate.InTotal inTotal(StratumAges stratum) {
        int recruits = ages.mixture().recruits();
        double density = stratum.best().from(recruits);
        boolean varies =
                stratum.hauls().hauls() > 1 && stratum.replicates().values().size() > 1;
        return new RecruitmentEstimate.InTotal(
                stratum.name(),
                stratum.areaShare(),
                stratum.hauls().hauls(),
                density,
                density > 0 ? stratum.best().share(recruits) : null,
                varies ? ages.varianceFrom(stratum, recruits) : null,
                stratum.thin());
    }

    private static List<RecruitmentEstimate.Optimum> rivals(MixtureFit fit) {
        Mixture mixture = fit.mixture();
        return fit.rivals().stream()
                .limit(MAX_RIVALS)
                .map(point -> new RecruitmentEstimate.Optimum(
                        mixture.proportion(point),
                        fit.likelihood().exact(point),
                        IntStream.range(mixture.recruits(), mixture.groups())
                                .mapToObj(group -> mixture.meanMm(point, group))
                                .toList()))
                .toList();
    }
}
