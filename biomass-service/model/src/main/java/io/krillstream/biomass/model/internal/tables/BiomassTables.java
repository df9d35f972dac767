package io.krillstream.biomass.model.internal.tables;

import io.krillstream.survey.kind.TableLayout;
import java.util.List;

/** Biomass, as tables. */
public final class BiomassTables {
    private BiomassTables() {}

    public static List<TableLayout> exported() {
        return List.of(
                TableLayout.ofResults("biomass")
                        .surveyAndStratum()
                        .leg()
                        .column("biomass_t", "biomassTonnes")
                        .limits("biomass_t", "biomass.limits")
                        .column("density_g_per_m2", "densityGm2")
                        .limits("density_g_per_m2", "density.limits")
                        .limits("density_transects_only_g_per_m2", "density.transectLimits")
                        .column("transect_cv", "densityCv")
                        .column("total_cv", "totalCv")
                        .column("abundance_n", "abundance.value")
                        .column("area_km2", "areaKm2")
                        .column("mean_nasc_m2_per_nmi2", "meanNasc")
                        .column("conversion_factor_g_per_m2_per_nasc", "conversionFactor")
                        .column("mass_law_a_g", "a")
                        .column("mass_law_b", "b")
                        .fields("hauls", "transects")
                        .levelOfLimits()
                        .column("share_done", "coverage.shareDone")
                        .column("procedure", "procedure.inWords")
                        .limits("biomass_without_hauls_t", "biomass.limitsWithoutHauls")
                        .limits("biomass_sampling_t", "biomass.samplingLimits")
                        .limits("density_sampling_g_per_m2", "density.samplingLimits")
                        .column("sampling_cv", "samplingCv")
                        .statusBefore("share_done"),
                totals(),
                TableLayout.ofList("biomass-by-source", "errorBySource")
                        .surveyAndStratum()
                        .leg()
                        .fields("source", "cv")
                        .column("share_of_variance", "share"),
                TableLayout.ofList("biomass-by-length", "byLength")
                        .surveyAndStratum()
                        .leg()
                        .column("lower_mm", "lowerMm")
                        .column("upper_mm", "upperMm")
                        .column("measured_n", "measuredKrill")
                        .column("biomass_t", "biomassTonnes.value")
                        .limits("biomass_t", "biomassTonnes.limits")
                        .column("abundance_n", "abundance.value")
                        .limits("abundance_n", "abundance.limits")
                        .column("cumulative_biomass_t", "cumulativeTonnes.value")
                        .column("conversion_factor_g_per_m2_per_nasc", "conversionFactor")
                        .limits("biomass_sampling_t", "biomassTonnes.samplingLimits")
                        .limits("biomass_hauls_only_t", "biomassTonnes.haulLimits"),
                TableLayout.ofList("biomass-by-maturity", "byMaturity")
                        .surveyAndStratum()
                        .leg()
                        .column("maturity", "maturity")
                        .column("measured_n", "measuredKrill")
                        .column("weighed_n", "weighedKrill")
                        .column("mass_law_a_g", "a")
                        .column("mass_law_b", "b")
                        .column("relative_mass", "relativeMass"));
    }

    private static TableLayout totals() {
        return TableLayout.ofList("biomass-totals", "totals")
                .survey()
                .leg()
                .column("total", "name")
                .column("biomass_t", "biomass.value")
                .limits("biomass_t", "biomass.limits")
                .limits("biomass_without_hauls_t", "biomass.limitsWithoutHauls")
                .limits("biomass_transects_only_t", "biomass.transectLimits")
                .column("density_g_per_m2", "density.value")
                .column("transect_cv", "densityCv")
                .column("total_cv", "totalCv")
                .column("area_km2", "areaKm2")
                .column("strata", "strata", TableLayout.Form.COUNT)
                .column("strata_missing", "strataMissing", TableLayout.Form.COUNT)
                .column("low_coverage", "low")
                .limits("biomass_sampling_t", "biomass.samplingLimits")
                .column("sampling_cv", "samplingCv");
    }
}
