package io.krillstream.biomass.model.internal.summary;

import io.krillstream.biomass.model.BiomassEstimate;
import io.krillstream.biomass.model.BiomassSettings;
import io.krillstream.biomass.model.BiomassTotal;
import io.krillstream.biomass.model.TrawlComparison;
import io.krillstream.biomass.model.internal.limits.ErrorBudget;
import io.krillstream.biomass.model.internal.limits.HaulBootstrap;
import io.krillstream.biomass.model.internal.limits.Uncertainty;
import io.krillstream.biomass.model.internal.masslaw.SampleMassLaw;
import io.krillstream.biomass.model.internal.nets.ClassRange;
import io.krillstream.biomass.model.internal.nets.MaturityStages;
import io.krillstream.biomass.model.internal.nets.NetSample;
import io.krillstream.biomass.model.internal.strata.FactorsByStratum;
import io.krillstream.biomass.model.internal.strata.StrataInTotal;
import io.krillstream.biomass.model.internal.strata.StrataSelection;
import io.krillstream.biomass.model.internal.strata.StratumData;
import io.krillstream.biomass.model.internal.targetstrength.CrossSections;
import io.krillstream.biomass.model.internal.trawls.TrawlTypes;
import io.krillstream.statistics.Bootstrap;
import io.krillstream.statistics.Replicates;
import io.krillstream.survey.estimator.Outcome;
import io.krillstream.survey.estimator.Warnings;
import io.krillstream.survey.result.Unit;
import io.krillstream.survey.result.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Resamples the hauls of some strata, and turns them into the figures that users see. */
public final class BiomassSummary {
    private final StrataSelection strata;
    private final StrataInTotal total;
    private final BiomassSettings settings;
    private final Bootstrap bootstrap;
    private final Replicates<FactorsByStratum> replicates;
    private final Uncertainty uncertainty;

    public BiomassSummary(StrataSelection strata, BiomassSettings settings, Bootstrap bootstrap) {
        this.strata = strata;
        this.total = strata.total();
        this.settings = settings;
        this.bootstrap = bootstrap;
        this.replicates = new HaulBootstrap(total, settings).run(bootstrap);
        this.uncertainty = new Uncertainty(total, replicates, settings);
    }

    /** Those of the strata, and of their replicates. */
    public List<Warning> warnings() {
        return Stream.concat(strata.warnings().stream(), Warnings.failedReplicates(replicates).stream())
                .toList();
    }

    /** These strata's sum, under a name. With no area, the error budget is that of the density itself. */
    public BiomassTotal total(String name) {
        ErrorBudget budget = uncertainty.ofBiomass();
        return new BiomassTotal(
                name,
                total.counted().stream().map(StratumData::name).toList(),
                strata.leftOut(),
                total.areaKm2().orElse(null),
                total.counted().isEmpty()
                        ? null
                        : budget.figure(1 / total.areaKm2().orElse(1.0)),
                total.hasTonnes() ? budget.figure(1) : null,
                budget.transectCv(),
                budget.totalCv(),
                total.hasBarelyBegun(),
                budget.samplingCv());
    }

    /** The whole result, with these totals and this comparison of trawls. */
    public Outcome<BiomassEstimate> outcome(
            Unit unit, CrossSections crossSections, Optional<TrawlComparison> trawls, List<BiomassTotal> totals) {
        BiomassEstimate estimate = estimate(unit.stratum() == null, crossSections, trawls, totals);
        List<Warning> warnings = new ArrayList<>(warnings());
        if (total.hasLengths()) {
            warnings.addAll(crossSections.warnings());
        }
        if (settings.pooling() == BiomassSettings.Pooling.MEASURED && estimate.poolingComparison() != null) {
            PoolingSummary.doubt(estimate.poolingComparison()).ifPresent(warnings::add);
        }
        trawls.flatMap(TrawlTypes::warning).ifPresent(warnings::add);
        return new Outcome.Estimated<>(estimate, BiomassHeadlines.of(estimate, settings), warnings);
    }

    private BiomassEstimate estimate(
            boolean wholeSurvey,
            CrossSections crossSections,
            Optional<TrawlComparison> trawls,
            List<BiomassTotal> totals) {
        NetSample nets = total.nets();
        ClassRange allClasses = ClassRange.all(settings.classes());
        Replicates<FactorsByStratum> haulReplicates =
                total.hasHaulLimits() ? replicates : new Replicates<>(List.of(), 0);
        Optional<LengthBreakdown> lengths = total.hasLengths()
                ? Optional.of(new LengthBreakdown(
                        total, total.hasTonnes(), uncertainty, haulReplicates, nets.smallSample(), settings))
                : Optional.empty();
        Optional<SampleMassLaw> massLaw = lengths.map(known -> nets.massLaw());
        boolean fitted = nets.massLaw().isFitted();
        BiomassTotal sum = total("");
        return BiomassEstimateBuilder.builder()
                .a(massLaw.map(known -> known.law().a()).orElse(null))
                .b(massLaw.map(known -> known.law().b()).orElse(null))
                .variancePower(massLaw.map(SampleMassLaw::variancePower).orElse(null))
                .aCv(fitted ? haulReplicates.cv(drawn -> drawn.pooled().law().a()) : null)
                .bCv(fitted ? haulReplicates.cv(drawn -> drawn.pooled().law().b()) : null)
                .massLaw(massLaw.map(SampleMassLaw::method).orElse(null))
                .targetStrength(lengths.isPresent() ? crossSections.source() : null)
                .conversionFactor(
                        lengths.map(known -> known.conversionFactor(allClasses)).orElse(null))
                .conversionFactorLimits(lengths.map(known -> known.conversionFactorLimits(allClasses))
                        .orElse(null))
                .meanNasc(total.meanNasc().orElse(null))
                .densityGm2(sum.density() == null ? null : sum.density().value())
                .densityCv(sum.densityCv())
                .totalCv(sum.totalCv())
                .areaKm2(sum.areaKm2())
                .biomassTonnes(sum.biomass() == null ? null : sum.biomass().value())
                .density(sum.density())
                .biomass(sum.biomass())
                .abundance(lengths.map(known -> known.abundance(allClasses)).orElse(null))
                .varianceShares(uncertainty.ofBiomass().varianceShares())
                .hauls(nets.lengths().hauls())
                .measuredKrill(nets.lengths().krill())
                .weighedKrill(nets.weighed().krill())
                .transects(total.transects())
                .byLength(lengths.map(known -> known.byLength(bootstrap.threads()))
                        .orElse(List.of()))
                .groups(lengths.map(LengthBreakdown::groups).orElse(List.of()))
                .bySex(SexSummary.of(nets.hauls()))
                .strata(
                        wholeSurvey
                                ? total.counted().stream()
                                        .map(BiomassSummary::inTotal)
                                        .toList()
                                : List.of())
                .strataMissing(strata.leftOut())
                .trawlComparison(trawls.orElse(null))
                .plots(new PlotData(total, haulReplicates, settings, bootstrap.threads()).plots(wholeSurvey))
                .coverage(strata.coverage())
                .poolingComparison(lengths.flatMap(known -> new PoolingSummary(total, settings).comparison())
                        .orElse(null))
                .byMaturity(massLaw.map(known -> new MaturityStages(nets.hauls(), settings).describe(known.law()))
                        .orElse(List.of()))
                .errorByStratum(uncertainty.byStratum())
                .procedure(ProcedureNames.of(total, crossSections.curve(), settings)
                        .orElse(null))
                .errorBySource(uncertainty.bySource())
                .totals(totals)
                .samplingCv(sum.samplingCv())
                .build();
    }

    private static BiomassEstimate.InTotal inTotal(StratumData.WithDensity stratum) {
        Optional<Double> areaKm2 = stratum.samples().areaKm2();
        Optional<Double> tonnes =
                areaKm2.filter(area -> !stratum.effort().isLow()).map(area -> area * stratum.densityGm2());
        return new BiomassEstimate.InTotal(
                stratum.name(), areaKm2.orElse(null), stratum.densityGm2(), tonnes.orElse(null));
    }
}
