package io.krillstream.biomass.model.internal.summary;

import static java.util.Objects.requireNonNullElse;

import io.krillstream.biomass.model.BiomassEstimate;
import io.krillstream.biomass.model.BiomassSettings;
import io.krillstream.biomass.model.BiomassTotal;
import io.krillstream.biomass.model.internal.strata.AcousticEffort;
import io.krillstream.statistics.Limits;
import io.krillstream.survey.internal.Words;
import io.krillstream.survey.result.Headline;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The headline figures, each with its fullest limits. A survey that has barely begun has none in tonnes. */
public final class BiomassHeadlines {
    private static final String FROM_A_PART = " for the part surveyed only";
    private static final String BARELY_BEGUN = "the survey has barely begun";

    private BiomassHeadlines() {}

    public static List<Headline> of(BiomassEstimate estimate, BiomassSettings settings) {
        String level = Words.percent(settings.level());
        List<Headline> headlines = new ArrayList<>();
        BiomassEstimate.Coverage coverage = estimate.coverage();
        boolean low = coverage != null && coverage.low();
        boolean unfinished =
                coverage != null && requireNonNullElse(coverage.shareDone(), 1.0) < AcousticEffort.FINISHED_SHARE;
        String stated = unfinished ? level + FROM_A_PART : level;
        BiomassEstimate.Figure biomass = estimate.biomass();
        if (biomass != null || low) {
            headlines.add(tonnes("biomassTonnes", "biomass", biomass, stated, BARELY_BEGUN));
        }
        if (estimate.density() != null) {
            headlines.add(headline("densityGm2", "density", "g/m2", estimate.density(), stated));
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
            if (biomass != null || low) {
                headlines.add(tonnes(
                        "groups." + group.name(),
                        group.name() + " biomass",
                        group.biomassTonnes(),
                        stated,
                        BARELY_BEGUN));
            }
        }
        for (BiomassTotal total : estimate.totals().stream().skip(1).toList()) {
            String reason = total.strata().isEmpty()
                    ? total.strataMissing().get(0).reason()
                    : total.low() ? BARELY_BEGUN : "it has no area";
            headlines.add(tonnes("totals." + total.name(), "total " + total.name(), total.biomass(), level, reason));
        }
        if (coverage != null && coverage.shareDone() != null) {
            headlines.add(Headline.of("coverage.shareDone", "share done", coverage.shareDone(), ""));
        }
        return headlines;
    }

    private static Headline tonnes(
            String name, String label, BiomassEstimate.@Nullable Figure figure, String level, String whyNone) {
        return figure == null
                ? Headline.withheld(name, label, "t", whyNone)
                : headline(name, label, "t", figure, level);
    }

    /** Limits from hauls alone leave out most of the error, so they never stand beside a headline. */
    private static Headline headline(
            String name, String label, String unit, BiomassEstimate.Figure figure, String level) {
        Limits limits = figure.limits();
        boolean withHauls = figure.haulLimits() != null;
        String sources;
        if (limits == null) {
            limits = figure.limitsWithoutHauls() == null ? figure.transectLimits() : figure.limitsWithoutHauls();
            sources = figure.limitsWithoutHauls() == null
                    ? "transects alone"
                    : "transects and target strength, with no error from the hauls";
        } else if (limits.equals(figure.samplingLimits())) {
            sources = (withHauls ? "transects and hauls" : "transects") + ", with no error in target strength";
        } else {
            sources = (withHauls ? "transects, hauls" : "transects") + " and target strength";
        }
        return new Headline(name, label, figure.value(), unit, limits, level + ", from " + sources);
    }
}
