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
import io.krillstream.survey.result.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/** Recruitment in one stratum or survey: turns hauls into densities, fits them, and says what there is to doubt. */
public record RecruitmentAnalysis(
        RecruitmentSettings settings, Bootstrap bootstrap, StratumFitCache shared, boolean ofOneStratum) {
    // A random stream that no fit uses. Fits use those from -2 up.
    private static final int STREAM_OF_THIN_STRATA = -3;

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
        Optional<String> reason = nets.whyNotEstimable().or(weights::whyNotEstimable);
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
        RecruitmentEstimate estimate = new RecruitmentSummary(ages, weights.missed(), settings)
                .ofSurvey(new PlainShares(pooled), ageing.dividingMm());
        List<Warning> warnings = new ArrayList<>(doubts(ages, estimate));
        if (ageing.dividingMm() != null) {
            new SurveyDoubts(ages, settings)
                    .against(new PlainShares(pooled), ageing.dividingMm())
                    .ifPresent(warnings::add);
        }
        Stream.of(ageing.warnings(), weights.warnings(), nets.warnings()).forEach(warnings::addAll);
        return new Outcome.Estimated<>(estimate, RecruitmentHeadlines.of(estimate, settings), warnings);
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

    /** A doubt about the other age's R becomes a note, since that R is only the second headline. */
    private List<Warning> doubts(SurveyAges ages, RecruitmentEstimate estimate) {
        List<Warning> warnings = new ArrayList<>(new SurveyDoubts(ages, settings).ofFits());
        for (RecruitmentEstimate.OfAge each : estimate.byAge()) {
            if (each.age() == estimate.recruitAge()) {
                warnings.addAll(each.warnings());
            } else if (!each.warnings().isEmpty()) {
                warnings.add(RecruitmentWarning.OTHER_AGE_IN_DOUBT.warning("R(" + each.age() + ") is in doubt: "
                        + each.warnings().get(0).message()));
            }
        }
        return warnings;
    }
}
