package io.krillstream.biomass.model.internal.summary;

import io.krillstream.biomass.model.BiomassEstimate;
import io.krillstream.biomass.model.BiomassSettings;
import io.krillstream.biomass.model.BiomassTotal;
import io.krillstream.biomass.model.TrawlComparison;
import io.krillstream.biomass.model.internal.limits.ErrorBudget;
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
import io.krillstream.statistics.Bootstrap;
import io.krillstream.statistics.Replicates;
import io.krillstream.survey.result.Unit;
import io.krillstream.survey.settings.MassLaw;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Turns the strata of a result and their replicates into the estimate that users see. */
public final class BiomassSummary {
    private final StrataInTotal total;
    private final List<StrataSelection.LeftOut> leftOut;
    private final BiomassEstimate.@Nullable Coverage coverage;
    private final BiomassSettings settings;
    private final Bootstrap bootstrap;
    private final ClassRange allClasses;
    private final Uncertainty uncertainty;
    /** None if the hauls, or those of any stratum, are too few for limits. */
    private final Replicates<FactorsByStratum> haulReplicates;

    public BiomassSummary(
            StrataSelection strata,
            Replicates<FactorsByStratum> replicates,
            BiomassSettings settings,
            Bootstrap bootstrap) {
        this.total = strata.total();
        this.leftOut = strata.leftOut();
        this.coverage = strata.coverage();
        this.settings = settings;
        this.bootstrap = bootstrap;
        this.allClasses = ClassRange.all(settings.classes());
        this.uncertainty = new Uncertainty(total, replicates, settings);
        this.haulReplicates = total.hasHaulLimits() ? replicates : new Replicates<>(List.of(), 0);
    }

    /** These strata's sum, under a name. */
    public BiomassTotal total(String name) {
        Optional<ErrorBudget> budget = budget();

        return new BiomassTotal(
                name,
                total.counted().stream().map(StratumData::name).toList(),
                strataMissing(),
                total.areaKm2().orElse(null),
                density(budget).orElse(null),
                biomass(budget).orElse(null),
                budget.map(ErrorBudget::transectCv).orElse(null),
                budget.map(ErrorBudget::totalCv).orElse(null),
                total.hasBarelyBegun(),
                budget.map(ErrorBudget::samplingCv).orElse(null));
    }

    /** All but the further totals and the comparison of trawls. */
    public BiomassEstimate estimate(Unit unit, CrossSections crossSections) {
        boolean wholeSurvey = unit.stratum() == null;
        NetSample nets = total.nets();
        Optional<LengthBreakdown> lengths = total.hasLengths()
                ? Optional.of(new LengthBreakdown(
                        total, total.hasTonnes(), uncertainty, haulReplicates, nets.smallSample(), settings))
                : Optional.empty();
        Optional<SampleMassLaw> massLaw = lengths.map(known -> nets.massLaw());
        Optional<ErrorBudget> budget = budget();
        Optional<BiomassEstimate.Figure> density = density(budget);
        Optional<BiomassEstimate.Figure> biomass = biomass(budget);
        return BiomassEstimateBuilder.builder()
                .a(massLaw.map(known -> known.law().a()).orElse(null))
                .b(massLaw.map(known -> known.law().b()).orElse(null))
                .variancePower(massLaw.map(SampleMassLaw::variancePower).orElse(null))
                .aCv(massLawCv(MassLaw::a))
                .bCv(massLawCv(MassLaw::b))
                .massLaw(massLaw.map(SampleMassLaw::method).orElse(null))
                .targetStrength(lengths.isPresent() ? crossSections.source() : null)
                .conversionFactor(
                        lengths.map(known -> known.conversionFactor(allClasses)).orElse(null))
                .conversionFactorLimits(lengths.map(known -> known.conversionFactorLimits(allClasses))
                        .orElse(null))
                .meanNasc(total.meanNasc().orElse(null))
                .densityGm2(density.map(BiomassEstimate.Figure::value).orElse(null))
                .densityCv(budget.map(ErrorBudget::transectCv).orElse(null))
                .totalCv(budget.map(ErrorBudget::totalCv).orElse(null))
                .areaKm2(total.areaKm2().orElse(null))
                .biomassTonnes(biomass.map(BiomassEstimate.Figure::value).orElse(null))
                .density(density.orElse(null))
                .biomass(biomass.orElse(null))
                .abundance(lengths.map(known -> known.abundance(allClasses)).orElse(null))
                .varianceShares(budget.map(ErrorBudget::varianceShares).orElse(null))
                .hauls(nets.lengths().hauls())
                .measuredKrill(nets.lengths().krill())
                .weighedKrill(nets.weighed().krill())
                .transects(total.transects())
                .byLength(lengths.map(known -> known.byLength(bootstrap.threads()))
                        .orElse(List.of()))
                .groups(lengths.map(LengthBreakdown::groups).orElse(List.of()))
                .bySex(SexSummary.of(nets.hauls()))
                .strata(wholeSurvey ? strataInTotal() : List.of())
                .strataMissing(strataMissing())
                .trawlComparison(null)
                .plots(new PlotData(total, haulReplicates, settings, bootstrap.threads()).plots(wholeSurvey))
                .coverage(coverage)
                .poolingComparison(lengths.flatMap(known -> new PoolingSummary(total, settings).comparison())
                        .orElse(null))
                .byMaturity(massLaw.map(known -> new MaturityStages(nets.hauls(), settings).describe(known.law()))
                        .orElse(List.of()))
                .errorByStratum(uncertainty.byStratum())
                .procedure(ProcedureNames.of(total, crossSections.curve(), settings)
                        .orElse(null))
                .errorBySource(uncertainty.bySource())
                .totals(List.of())
                .samplingCv(budget.map(ErrorBudget::samplingCv).orElse(null))
                .build();
    }

    public static BiomassEstimate completed(
            BiomassEstimate estimate, Optional<TrawlComparison> trawls, List<BiomassTotal> totals) {
        return BiomassEstimateBuilder.builder(estimate)
                .trawlComparison(trawls.orElse(null))
                .totals(totals)
                .build();
    }

    private Optional<ErrorBudget> budget() {
        return total.counted().isEmpty() ? Optional.empty() : Optional.of(uncertainty.ofBiomass());
    }

    /** With no area, the budget is that of the density itself. */
    private Optional<BiomassEstimate.Figure> density(Optional<ErrorBudget> budget) {
        return budget.map(known -> known.figure(1 / total.areaKm2().orElse(1.0)));
    }

    private Optional<BiomassEstimate.Figure> biomass(Optional<ErrorBudget> budget) {
        return budget.filter(known -> total.hasTonnes()).map(known -> known.figure(1));
    }

    private @Nullable Double massLawCv(ToDoubleFunction<MassLaw> parameter) {
        return total.nets().massLaw().isFitted()
                ? haulReplicates.cv(
                        replicate -> parameter.applyAsDouble(replicate.pooled().law()))
                : null;
    }

    private List<BiomassEstimate.InTotal> strataInTotal() {
        return total.counted().stream().map(BiomassSummary::inTotal).toList();
    }

    private List<BiomassEstimate.Missing> strataMissing() {
        return leftOut.stream()
                .map(each -> new BiomassEstimate.Missing(each.stratum(), each.reason()))
                .toList();
    }

    private static BiomassEstimate.InTotal inTotal(StratumData.WithDensity stratum) {
        Optional<Double> areaKm2 = stratum.samples().areaKm2();
        Optional<Double> tonnes =
                areaKm2.filter(area -> !stratum.effort().isLow()).map(area -> area * stratum.densityGm2());
        return new BiomassEstimate.InTotal(
                stratum.name(), areaKm2.orElse(null), stratum.densityGm2(), tonnes.orElse(null));
    }
}
