package io.krillstream.biomass.model;

import io.krillstream.biomass.model.internal.advice.BiomassAdvisor;
import io.krillstream.biomass.model.internal.limits.HaulBootstrap;
import io.krillstream.biomass.model.internal.strata.FactorsByStratum;
import io.krillstream.biomass.model.internal.strata.NamedStrata;
import io.krillstream.biomass.model.internal.strata.StrataSelection;
import io.krillstream.biomass.model.internal.strata.UnitRecords;
import io.krillstream.biomass.model.internal.summary.AdditionalTotals;
import io.krillstream.biomass.model.internal.summary.BiomassDoubts;
import io.krillstream.biomass.model.internal.summary.BiomassHeadlines;
import io.krillstream.biomass.model.internal.summary.BiomassSummary;
import io.krillstream.biomass.model.internal.tables.BiomassTables;
import io.krillstream.biomass.model.internal.targetstrength.CrossSections;
import io.krillstream.biomass.model.internal.trawls.TrawlTypes;
import io.krillstream.statistics.Bootstrap;
import io.krillstream.statistics.Replicates;
import io.krillstream.statistics.internal.Parallel;
import io.krillstream.survey.Survey;
import io.krillstream.survey.advice.Advisor;
import io.krillstream.survey.estimator.Estimator;
import io.krillstream.survey.estimator.Outcome;
import io.krillstream.survey.estimator.Warnings;
import io.krillstream.survey.kind.TableLayout;
import io.krillstream.survey.result.Unit;
import io.krillstream.survey.result.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Biomass by length, from transects of backscatter and the lengths and masses of netted krill (Smith et al. 2023). */
public final class BiomassEstimator implements Estimator<BiomassSettings, BiomassEstimate> {
    /** All that rests on the bootstrap of hauls. */
    private record Bootstrapped(
            Replicates<FactorsByStratum> replicates, BiomassSummary summary, BiomassEstimate estimate) {
        static Bootstrapped of(
                StrataSelection strata,
                Unit unit,
                CrossSections crossSections,
                BiomassSettings settings,
                Bootstrap bootstrap) {
            Replicates<FactorsByStratum> replicates = new HaulBootstrap(strata.total(), settings).run(bootstrap);
            BiomassSummary summary = new BiomassSummary(strata, replicates, settings, bootstrap);
            return new Bootstrapped(replicates, summary, summary.estimate(unit, crossSections));
        }
    }

    @Override
    public String kind() {
        return "biomass";
    }

    @Override
    public BiomassSettings defaults() {
        return BiomassSettings.DEFAULTS;
    }

    @Override
    public List<TableLayout> exportTables() {
        return BiomassTables.exported();
    }

    @Override
    public Optional<Advisor> advisor() {
        return Optional.of(new BiomassAdvisor());
    }

    @Override
    public Set<Unit> units(Survey survey) {
        return UnitRecords.units(survey);
    }

    @Override
    public Survey inputs(Survey survey, Unit unit, BiomassSettings settings) {
        return UnitRecords.inputs(survey, unit, settings);
    }

    @Override
    public Outcome<BiomassEstimate> estimate(Survey inputs, Unit unit, BiomassSettings asked, Bootstrap bootstrap) {
        BiomassSettings settings = CrossSections.withClassesOfTable(inputs, asked);
        CrossSections crossSections = new CrossSections(inputs, settings);
        StrataSelection strata = StrataSelection.of(inputs, unit, settings, crossSections);
        if (strata.whyNotEstimable().isPresent()) {
            return new Outcome.NotEstimable<>(strata.whyNotEstimable().get());
        }
        Parallel.Both<Bootstrapped, Optional<TrawlComparison>> parts = Parallel.both(
                bootstrap.threads(),
                () -> Bootstrapped.of(strata, unit, crossSections, settings, bootstrap),
                () -> new TrawlTypes(settings, bootstrap).compare(strata.total()));
        Bootstrapped fit = parts.first();
        List<Warning> warnings = new ArrayList<>(strata.warnings());
        List<BiomassTotal> totals = new ArrayList<>();
        if (unit.stratum() == null
                && !settings.totals().isEmpty()
                && !strata.total().counted().isEmpty()) {
            AdditionalTotals further = AdditionalTotals.of(inputs, unit, settings, crossSections, bootstrap);
            totals.add(fit.summary().total(settings.totals().get(0).name()));
            totals.addAll(further.totals());
            warnings.addAll(further.doubts());
        }
        BiomassEstimate estimate = BiomassSummary.completed(fit.estimate(), parts.second(), totals);
        warnings.addAll(NamedStrata.warnings(inputs, unit, settings));
        if (estimate.targetStrength() != null) {
            warnings.addAll(crossSections.warnings());
        }
        Warnings.failedReplicates(fit.replicates()).ifPresent(warnings::add);
        warnings.addAll(BiomassDoubts.of(estimate, settings));
        return new Outcome.Estimated<>(estimate, BiomassHeadlines.of(estimate, settings), warnings);
    }
}
