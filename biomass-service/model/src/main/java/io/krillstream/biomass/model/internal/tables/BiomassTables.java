package io.krillstream.biomass.model.internal.tables;

import io.krillstream.biomass.model.BiomassEstimate;
import io.krillstream.biomass.model.BiomassEstimate.AtLength;
import io.krillstream.biomass.model.BiomassEstimate.Figure;
import io.krillstream.biomass.model.BiomassEstimate.OfMaturity;
import io.krillstream.biomass.model.BiomassTotal;
import io.krillstream.biomass.model.ErrorSource;
import io.krillstream.statistics.Limits;
import io.krillstream.survey.kind.TableLayout;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Biomass, as tables. */
public final class BiomassTables {
    private BiomassTables() {}

    public static List<TableLayout<BiomassEstimate, ?>> exported() {
        return List.of(
                TableLayout.<BiomassEstimate>ofResults("biomass")
                        .surveyAndStratum()
                        .leg()
                        .column("biomass_t", BiomassEstimate::biomassTonnes)
                        .limits("biomass_t", BiomassEstimate::biomass, Figure::limits)
                        .column("density_g_per_m2", BiomassEstimate::densityGm2)
                        .limits("density_g_per_m2", BiomassEstimate::density, Figure::limits)
                        .limits("density_transects_only_g_per_m2", BiomassEstimate::density, Figure::transectLimits)
                        .column("transect_cv", BiomassEstimate::densityCv)
                        .column("total_cv", BiomassEstimate::totalCv)
                        .column("abundance_n", BiomassEstimate::abundance, Figure::value)
                        .column("area_km2", BiomassEstimate::areaKm2)
                        .column("mean_nasc_m2_per_nmi2", BiomassEstimate::meanNasc)
                        .column("conversion_factor_g_per_m2_per_nasc", BiomassEstimate::conversionFactor)
                        .column("mass_law_a_g", BiomassEstimate::a)
                        .column("mass_law_b", BiomassEstimate::b)
                        .column("hauls", BiomassEstimate::hauls)
                        .column("transects", BiomassEstimate::transects)
                        .levelOfLimits()
                        .laterColumn(
                                "share_done",
                                estimate -> estimate.coverage() == null
                                        ? null
                                        : estimate.coverage().shareDone())
                        .laterColumn(
                                "procedure",
                                estimate -> estimate.procedure() == null
                                        ? null
                                        : estimate.procedure().inWords())
                        .laterColumn("lower_biomass_without_hauls_t", estimate -> withoutHauls(estimate, Limits::lower))
                        .laterColumn(
                                "upper_biomass_without_hauls_t", estimate -> withoutHauls(estimate, Limits::upper)),
                totals(),
                TableLayout.ofList("biomass-by-source", BiomassEstimate::errorBySource)
                        .surveyAndStratum()
                        .leg()
                        .column("source", each -> each.source().name().toLowerCase(Locale.ROOT))
                        .column("cv", ErrorSource::cv)
                        .column("share_of_variance", ErrorSource::share),
                TableLayout.ofList("biomass-by-length", BiomassEstimate::byLength)
                        .surveyAndStratum()
                        .leg()
                        .column("lower_mm", AtLength::lowerMm)
                        .column("upper_mm", AtLength::upperMm)
                        .column("measured_n", AtLength::measuredKrill)
                        .column("biomass_t", AtLength::biomassTonnes, Figure::value)
                        .limits("biomass_t", AtLength::biomassTonnes, Figure::limits)
                        .column("abundance_n", AtLength::abundance, Figure::value)
                        .limits("abundance_n", AtLength::abundance, Figure::limits)
                        .column("cumulative_biomass_t", AtLength::cumulativeTonnes, Figure::value)
                        .column("conversion_factor_g_per_m2_per_nasc", AtLength::conversionFactor),
                TableLayout.ofList("biomass-by-maturity", BiomassEstimate::byMaturity)
                        .surveyAndStratum()
                        .leg()
                        .column("maturity", OfMaturity::maturity)
                        .column("measured_n", OfMaturity::measuredKrill)
                        .column("weighed_n", OfMaturity::weighedKrill)
                        .column("mass_law_a_g", OfMaturity::a)
                        .column("mass_law_b", OfMaturity::b)
                        .column("relative_mass", OfMaturity::relativeMass));
    }

    private static @Nullable Double withoutHauls(BiomassEstimate estimate, Function<Limits, Double> end) {
        return Optional.ofNullable(estimate.biomass())
                .map(Figure::limitsWithoutHauls)
                .map(end)
                .orElse(null);
    }

    private static TableLayout<BiomassEstimate, BiomassTotal> totals() {
        return TableLayout.ofList("biomass-totals", BiomassEstimate::totals)
                .surveyAndStratum()
                .leg()
                .column("total", BiomassTotal::name)
                .column("biomass_t", BiomassTotal::biomass, Figure::value)
                .limits("biomass_t", BiomassTotal::biomass, Figure::limits)
                .limits("biomass_without_hauls_t", BiomassTotal::biomass, Figure::limitsWithoutHauls)
                .limits("biomass_transects_only_t", BiomassTotal::biomass, Figure::transectLimits)
                .column("density_g_per_m2", BiomassTotal::density, Figure::value)
                .column("transect_cv", BiomassTotal::densityCv)
                .column("total_cv", BiomassTotal::totalCv)
                .column("area_km2", BiomassTotal::areaKm2)
                .column("strata", total -> total.strata().size())
                .column("strata_missing", total -> total.strataMissing().size())
                .column("low_coverage", total -> String.valueOf(total.low()));
    }
}
