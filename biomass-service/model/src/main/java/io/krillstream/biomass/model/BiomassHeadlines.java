package io.krillstream.biomass.model;

import io.krillstream.survey.internal.Words;
import io.krillstream.survey.result.Headline;
import io.krillstream.survey.result.Warning;
import io.krillstream.survey.settings.BiomassSettings;
import java.util.ArrayList;
import java.util.List;

/** The figures of an estimate that are shown first, each with the widest limits that it has, and doubts about them. */
final class BiomassHeadlines {
    private static final int FEW_TRANSECTS = 10;
    private static final double LARGE_SHARE = 0.25;
    private static final double SIGNIFICANT = 0.05;

    private BiomassHeadlines() {}

    static List<Headline> of(BiomassEstimate estimate, BiomassSettings settings) {
        String level = Words.percent(settings.level());
        List<Headline> headlines = new ArrayList<>();
        if (estimate.biomass() != null) {
            headlines.add(headline("biomassTonnes", "biomass", "t", estimate.biomass(), settings));
        }
        if (estimate.density() != null) {
            headlines.add(headline("densityGm2", "density", "g/m2", estimate.density(), settings));
        }
        if (estimate.densityCv() != null) {
            headlines.add(Headline.of("densityCv", "transect CV", estimate.densityCv(), ""));
        }
        if (estimate.conversionFactor() != null) {
            headlines.add(new Headline(
                    "conversionFactor",
                    "conversion factor",
                    estimate.conversionFactor(),
                    "g/m2 per NASC",
                    estimate.conversionFactorLimits(),
                    level + " haul bootstrap"));
        }
        for (BiomassEstimate.Group group : estimate.groups()) {
            if (group.biomassTonnes() != null) {
                headlines.add(headline(
                        "groups." + group.name(), group.name() + " biomass", "t", group.biomassTonnes(), settings));
            }
        }
        return headlines;
    }

    static List<Warning> doubts(BiomassEstimate estimate, Scope scope) {
        List<Warning> warnings = new ArrayList<>();
        double total = scope.counted().stream().mapToDouble(Scope::amount).sum();
        for (Part part : scope.counted()) {
            int transects = part.transects().transects().size();
            if (transects > 1
                    && transects < FEW_TRANSECTS
                    && (estimate.transects() < FEW_TRANSECTS || Scope.amount(part) > LARGE_SHARE * total)) {
                warnings.add(new Warning(
                        "few_transects",
                        "with " + transects + " transects in " + part.stratum()
                                + " a large swarm is easily missed, and the upper limit is then too low"));
            }
        }
        TrawlComparison trawls = estimate.trawlComparison();
        if (trawls != null && trawls.p() < SIGNIFICANT) {
            warnings.add(new Warning(
                    "trawl_types_differ",
                    "routine and target trawls caught different lengths (D = " + Words.rounded(trawls.distance(), 2)
                            + ", p = " + Words.rounded(trawls.p(), 2) + "), and are pooled. See trawlComparison"));
        }
        return warnings;
    }

    private static Headline headline(
            String name, String label, String unit, BiomassEstimate.Figure figure, BiomassSettings settings) {
        String level = Words.percent(settings.level());
        if (figure.limits() != null && figure.haulLimits() != null) {
            return new Headline(
                    name,
                    label,
                    figure.value(),
                    unit,
                    figure.limits(),
                    level
                            + (settings.targetStrengthErrorDb() > 0
                                    ? ", from transects, hauls and target strength"
                                    : ", from transects and hauls, with no error in target strength"));
        }
        // Limits from hauls alone leave out most of the error, so they never stand beside a headline.
        return new Headline(
                name, label, figure.value(), unit, figure.transectLimits(), level + ", from transects alone");
    }
}
