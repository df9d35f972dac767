package io.krillstream.recruitment.model.internal.analysis;

import io.krillstream.recruitment.model.RecruitmentEstimate;
import io.krillstream.recruitment.model.RecruitmentSettings;
import io.krillstream.recruitment.model.RecruitmentWarning;
import io.krillstream.recruitment.model.internal.ages.Ageing;
import io.krillstream.recruitment.model.internal.ages.SurveyDay;
import io.krillstream.recruitment.model.internal.density.AreaWeights;
import io.krillstream.recruitment.model.internal.density.HaulDensities;
import io.krillstream.recruitment.model.internal.density.NetCatches;
import io.krillstream.recruitment.model.internal.density.PlainShares;
import io.krillstream.recruitment.model.internal.doubts.SurveyDoubts;
import io.krillstream.recruitment.model.internal.limits.MixtureFit;
import io.krillstream.recruitment.model.internal.limits.StratumFitCache;
import io.krillstream.recruitment.model.internal.strata.StratumAges;
import io.krillstream.recruitment.model.internal.strata.SurveyAges;
import io.krillstream.recruitment.model.internal.summary.RecruitmentHeadlines;
import io.krillstream.recruitment.model.internal.summary.RecruitmentSummary;
import io.krillstream.statistics.Bootstrap;
import io.krillstream.survey.Haul;
import io.krillstream.survey.Stratum;
import io.krillstream.survey.estimator.Outcome;
import io.krillstream.survey.result.Headline;
import io.krillstream.survey.result.SharedWarning;
import io.krillstream.survey.result.Warning;
import io.krillstream.survey.result.WarningCode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.random.RandomGenerator;

/** Recruitment in one stratum or survey: turns hauls into densities, fits them, and says what there is to doubt. */
public record RecruitmentAnalysis(
        RecruitmentSettings settings, Bootstrap bootstrap, StratumFitCache shared, boolean ofOneStratum) {
    // A random stream that no fit uses. Fits use those from -2 up.
    private static final int STREAM_OF_THIN_STRATA = -3;
    // With fewer catches of the older ages, their shares are those of the youngest's tail.
    private static final int MIN_OLDER_CATCHES = 5;
    private static final String NO_OLDER = "hardly any krill older than the youngest age were caught";
    // Each of these shows that R is wrong.
    private static final List<WarningCode> FATAL = List.of(
            SharedWarning.NOT_CONVERGED, RecruitmentWarning.GROUPS_OUT_OF_ORDER, RecruitmentWarning.HIDDEN_COMPONENT);

    /**
     * Each stratum is fitted by itself, and the strata count by their areas.
     *
     * @param ofLeg hauls whose dates stand in for those of a stratum that has none
     */
    public Outcome<RecruitmentEstimate> ofHauls(List<Haul> hauls, List<Haul> ofLeg, List<Stratum> strata) {
        if (settings.meansMm().size() < 2) {
            return new Outcome.NotEstimable<>("R needs two age groups or more, and the settings have one");
        }
        NetCatches nets = new NetCatches(hauls, settings);
        AreaWeights weights = new AreaWeights(nets.byStratum(), strata);
        Optional<String> reason =
                nets.whyNotEstimable().or(weights::whyNotEstimable).or(() -> nets.whyNotRaised(weights::of));
        if (reason.isPresent()) {
            return new Outcome.NotEstimable<>(reason.get());
        }
        HaulDensities pooled = nets.densities(weights::of);
        Ageing ageing = ageing(hauls, ofLeg);
        reason = MixtureFit.whyNot(pooled.trimmed(settings), ageing, settings);
        if (reason.isPresent()) {
            return new Outcome.NotEstimable<>(reason.get());
        }
        SurveyAges ages = byStratum(nets, weights, pooled, ofLeg);
        boolean withOlder = ages.catchesFrom(1) >= MIN_OLDER_CATCHES;
        if (!withOlder && settings.recruitAge() > 1) {
            return new Outcome.NotEstimable<>(NO_OLDER);
        }
        RecruitmentEstimate estimate = new RecruitmentSummary(ages, weights.missed(), settings)
                .ofSurvey(new PlainShares(pooled), ageing.dividingMm(), withOlder);
        List<Warning> warnings = doubts(ages, estimate);
        for (Warning warning : warnings) {
            if (FATAL.stream().anyMatch(code -> code.matches(warning))) {
                return new Outcome.NotEstimable<>(warning.message());
            }
        }
        warnings.addAll(ageing.warnings());
        weights.warning().ifPresent(warnings::add);
        warnings.addAll(nets.warnings());
        List<Headline> headlines = RecruitmentHeadlines.of(estimate, settings);
        if (!withOlder) {
            headlines.add(1, Headline.withheld("byAge.2", "R(2)", "", NO_OLDER));
        }
        return new Outcome.Estimated<>(estimate, headlines, warnings);
    }

    /** Fits every class that is given, so the densities must be {@link HaulDensities#trimmed} first. */
    public Outcome<RecruitmentEstimate> ofDensities(HaulDensities densities) {
        Ageing ageing = Ageing.byBounds(settings);
        Optional<String> reason = MixtureFit.whyNot(densities, ageing, settings);
        if (reason.isPresent()) {
            return new Outcome.NotEstimable<>(reason.get());
        }
        SurveyAges ages = new SurveyAges(
                List.of(StratumAges.fitted("all", 1, MixtureFit.of(densities, ageing, settings, bootstrap))));
        RecruitmentEstimate estimate = new RecruitmentSummary(ages, List.of(), settings).ofMixture();
        return new Outcome.Estimated<>(estimate, RecruitmentHeadlines.of(estimate, settings), doubts(ages, estimate));
    }

    private SurveyAges byStratum(NetCatches nets, AreaWeights weights, HaulDensities pooled, List<Haul> ofLeg) {
        MixtureFit pooledFit = null;
        RandomGenerator random = bootstrap.stream(STREAM_OF_THIN_STRATA);
        List<StratumAges> strata = new ArrayList<>();
        for (Map.Entry<String, List<Haul>> stratum : nets.byStratum().entrySet()) {
            String name = stratum.getKey();
            HaulDensities densities = nets.densitiesOf(name).trimmed(settings);
            Ageing ageing = ageing(stratum.getValue(), ofLeg);
            if (MixtureFit.whyNot(densities, ageing, settings).isEmpty()) {
                MixtureFit own = shared.of(densities, ageing, settings, bootstrap, ofOneStratum);
                strata.add(StratumAges.fitted(name, weights.areaShare(name), own));
            } else {
                if (pooledFit == null) {
                    pooledFit = MixtureFit.of(pooled.trimmed(settings), ageing(ofLeg, ofLeg), settings, bootstrap);
                }
                strata.add(StratumAges.thin(name, weights.areaShare(name), densities, pooledFit, random));
            }
        }
        return new SurveyAges(strata);
    }

    private Ageing ageing(List<Haul> own, List<Haul> ofLeg) {
        return Ageing.of(SurveyDay.of(own, ofLeg, settings.season()), settings);
    }

    private List<Warning> doubts(SurveyAges ages, RecruitmentEstimate estimate) {
        List<Warning> warnings = new ArrayList<>(new SurveyDoubts(ages, settings).ofFits());
        for (RecruitmentEstimate.OfAge each : estimate.byAge()) {
            each.warnings().forEach(own -> warnings.add(own.about(RecruitmentHeadlines.nameOf(estimate, each))));
        }
        return warnings;
    }
}
