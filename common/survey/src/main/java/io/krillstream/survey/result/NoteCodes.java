package io.krillstream.survey.result;

import java.util.Set;

/** The codes of results' warnings that are notes, unless the warning itself says otherwise. */
final class NoteCodes {
    static final Set<String> ALL = Set.of(
            "above_l_infinity",
            "catch_below_measured",
            "catch_not_measured",
            "closed_stock",
            "course_unknown",
            "coverage_unplanned",
            "days_unused",
            "default_mass_law",
            "default_surface",
            "densities_unused",
            "distances_assumed",
            "estimate_in_doubt",
            "hauls_without_leg",
            "implausible_asymptote",
            "intervals_without_value",
            "legs_left_out",
            "lengths_from_densities",
            "moults_left_out",
            "named_total",
            "night_left_out",
            "no_area",
            "no_covariate_fit",
            "no_days",
            "no_days_since_capture",
            "no_distances",
            "no_mixed_layer",
            "no_sexes",
            "no_trajectory",
            "no_volumes",
            "no_weights",
            "not_minimised",
            "other_age_in_doubt",
            "outside_classes",
            "pair_left_out",
            "poor_fits_left_out",
            "position_slips",
            "published_averaging",
            "resamples_without_gamma",
            "scenario_only",
            "season_assumed",
            "shape_not_cut",
            "shared_lengths",
            "subgroups_left_out",
            "surveys_left_out",
            "surveys_not_resampled",
            "thin_strata",
            "weighted_mean_withheld");

    private NoteCodes() {}
}
