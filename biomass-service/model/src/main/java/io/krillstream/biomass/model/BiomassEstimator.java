package io.krillstream.biomass.model;

import io.krillstream.biomass.model.internal.advice.BiomassAdvisor;
import io.krillstream.biomass.model.internal.strata.NamedStrata;
import io.krillstream.biomass.model.internal.strata.StrataSelection;
import io.krillstream.biomass.model.internal.strata.UnitRecords;
import io.krillstream.biomass.model.internal.summary.BiomassSummary;
import io.krillstream.biomass.model.internal.tables.BiomassTables;
import io.krillstream.biomass.model.internal.targetstrength.CrossSections;
import io.krillstream.biomass.model.internal.trawls.TrawlTypes;
import io.krillstream.statistics.Bootstrap;
import io.krillstream.statistics.internal.Parallel;
import io.krillstream.survey.Survey;
import io.krillstream.survey.advice.Advisor;
import io.krillstream.survey.estimator.Estimator;
import io.krillstream.survey.estimator.Outcome;
import io.krillstream.survey.kind.TableLayout;
import io.krillstream.survey.result.Unit;
import io.krillstream.survey.result.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Biomass by length, from transects of backscatter and the lengths and masses of netted krill (Smith et al. 2023). */
public final class BiomassEstimator implements Estimator<BiomassSettings, BiomassEstimate> {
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
        Parallel.Both<BiomassSummary, Optional<TrawlComparison>> parts = Parallel.both(
                bootstrap.threads(),
                () -> new BiomassSummary(strata, settings, bootstrap),
                () -> new TrawlTypes(settings, bootstrap).compare(strata.total()));
        List<Warning> warnings = new ArrayList<>(NamedStrata.warnings(inputs, unit, settings));
        List<BiomassTotal> totals = new ArrayList<>();
        boolean hasTotals = unit.stratum() == null && !strata.total().counted().isEmpty();
        for (StrataTotal named : hasTotals ? settings.totals() : List.<StrataTotal>of()) {
            BiomassSummary summary = parts.first();
            if (!totals.isEmpty()) {
                summary = new BiomassSummary(
                        StrataSelection.of(inputs, unit, named.strata(), settings, crossSections), settings, bootstrap);
                summary.warnings().stream()
                        .filter(Warning::isDoubt)
                        .forEach(doubt -> warnings.add(doubt.prefixed("for the total " + named.name() + ", ")
                                .about("totals." + named.name())));
            }
            totals.add(summary.total(named.name()));
        }
        return parts.first()
                .outcome(unit, crossSections, parts.second(), totals)
                .withWarnings(warnings);
    }
}
