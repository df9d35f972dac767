package io.krillstream.biomass.model.internal.summary;

import io.krillstream.biomass.model.BiomassSettings;
import io.krillstream.biomass.model.BiomassTotal;
import io.krillstream.biomass.model.StrataTotal;
import io.krillstream.biomass.model.internal.limits.HaulBootstrap;
import io.krillstream.biomass.model.internal.strata.FactorsByStratum;
import io.krillstream.biomass.model.internal.strata.StrataSelection;
import io.krillstream.biomass.model.internal.targetstrength.CrossSections;
import io.krillstream.statistics.Bootstrap;
import io.krillstream.statistics.Replicates;
import io.krillstream.survey.Survey;
import io.krillstream.survey.estimator.Warnings;
import io.krillstream.survey.result.Unit;
import io.krillstream.survey.result.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The totals after the first, which is the survey's own, and the doubts that only they have. */
public record AdditionalTotals(List<BiomassTotal> totals, List<Warning> doubts) {

    public static AdditionalTotals of(
            Survey survey, Unit unit, BiomassSettings settings, CrossSections crossSections, Bootstrap bootstrap) {
        List<BiomassTotal> totals = new ArrayList<>();
        List<Warning> doubts = new ArrayList<>();
        for (StrataTotal named : settings.totals().subList(1, settings.totals().size())) {
            StrataSelection strata = StrataSelection.of(survey, unit, named.strata(), settings, crossSections);
            Replicates<FactorsByStratum> replicates = strata.total().counted().isEmpty()
                    ? new Replicates<>(List.of(), 0)
                    : new HaulBootstrap(strata.total(), settings).run(bootstrap);
            totals.add(new BiomassSummary(strata, replicates, settings, bootstrap).total(named.name()));
            Stream.concat(strata.warnings().stream(), Warnings.failedReplicates(replicates).stream())
                    .filter(Warning::isDoubt)
                    .forEach(doubt -> doubts.add(doubt.prefixed("for the total " + named.name() + ", ")));
        }
        return new AdditionalTotals(totals, doubts);
    }
}
