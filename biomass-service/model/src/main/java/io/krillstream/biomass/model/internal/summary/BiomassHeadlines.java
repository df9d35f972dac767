package io.krillstream.biomass.model.internal.summary;

import io.krillstream.biomass.model.BiomassEstimate;
import io.krillstream.biomass.model.BiomassSettings;
import io.krillstream.biomass.model.BiomassTotal;
import io.krillstream.statistics.Limits;
import io.krillstream.survey.internal.Words;
import io.krillstream.survey.result.Headline;
import java.util.ArrayList;
import java.util.List;

/** The headline figures, each with its fullest limits. A survey that has barely begun has none in tonnes. */
public final class BiomassHeadlines {
    private BiomassHeadlines() {}

    public static List<Headline> of(BiomassEstimate estimate, BiomassSettings settings) {
        String level = Words.percent(settings.level());
        List<Headline> headlines = new ArrayList<>();
        BiomassEstimate.Coverage coverage = estimate.coverage();
        boolean inTonnes = coverage == null || !coverage.low();
        if (inTonnes && estimate.biomass() != null) {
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
            if (inTonnes && group.biomassTonnes() != null) {
                headlines.add(headline(
                        "groups." + group.name(), group.name() + " biomass", "t", group.biomassTonnes(), settings));
            }
        }
        for (BiomassTotal total : estimate.totals().stream().skip(1).toList()) {
            if (!total.low() && total.biomass() != null) {
                headlines.add(
                        headline("totals." + total.name(), "total " + total.name(), "t", total.biomass(), settings));
            }
        }
        if (coverage != null && coverage.shareDone() != null) {
            headlines.add(Headline.of("coverage.shareDone", "share done", coverage.shareDone(), ""));
        }
        return headlines;
    }

    private static Headline headline(
            String name, String label, String unit, BiomassEstimate.Figure figure, BiomassSettings settings) {
        String level = Words.percent(settings.level());
        // Limits from hauls alone leave out most of the error, so they never stand beside a headline.
        Limits limits = figure.transectLimits();
        String sources = "transects alone";
        if (figure.limits() != null && figure.haulLimits() != null) {
            limits = figure.limits();
            sources = settings.statesErrorInTargetStrength()
                    ? "transects, hauls and target strength"
                    : "transects and hauls, with no error in target strength";
        } else if (figure.limitsWithoutHauls() != null) {
            limits = figure.limitsWithoutHauls();
            sources = "transects and target strength, with no error from the hauls";
        }
        return new Headline(name, label, figure.value(), unit, limits, level + ", from " + sources);
    }
}
