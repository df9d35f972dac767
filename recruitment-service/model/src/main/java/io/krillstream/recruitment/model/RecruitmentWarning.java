package io.krillstream.recruitment.model;

import static io.krillstream.survey.result.Warning.Kind.DOUBT;
import static io.krillstream.survey.result.Warning.Kind.NOTE;

import io.krillstream.survey.result.Warning;
import io.krillstream.survey.result.WarningCode;

/** The warnings of recruitment, and of the recruitment series. */
public enum RecruitmentWarning implements WarningCode {
    AGE_AMBIGUOUS(
            DOUBT,
            "A mode could have either of two ages, with quite different R",
            "Quote the limits, which cover both, and the plain shares. Or set `meansMm`"),
    CATCH_BELOW_MEASURED(
            NOTE, "More krill were measured than caught. Densities follow the catch", "Correct `catch_count`"),
    CATCH_NOT_MEASURED(NOTE, "A haul with a catch but no lengths was omitted", "Add its lengths"),
    CATCH_UNSTATED(
            DOUBT,
            "Some hauls have a `catch_count`, but others that look subsampled have none",
            "Give it for every haul"),
    COARSE_LENGTHS(
            DOUBT,
            "Classes mismatch the measuring step, so some are falsely empty or full",
            "Make `classes.widthMm` a multiple of that step"),
    DOMINANT_WEIGHT(
            DOUBT,
            "One survey has over half a series' weight. A note if the weighted mean is withheld",
            "Quote the unweighted figures"),
    GROUPS_OUT_OF_ORDER(
            DOUBT, "The first age group is not the shortest, so R is wrong", "Remove overlaps from `meansMm`"),
    HIDDEN_COMPONENT(
            DOUBT,
            "An age group lies mostly in ignored sparse classes, so its density is unsupported",
            "**Discard R.** Set `sparseClasses` to `count`"),
    MIXED_AGES(DOUBT, "A series mixes R(1) and R(2)", "Use one `recruitAge`"),
    NO_VOLUMES(NOTE, "Without volumes, density is catch per haul", "Add `volume_m3`, unless volumes were similar"),
    NO_WEIGHTS(
            NOTE,
            "A survey has no positive standard error, so the series has no weighted mean",
            "Use the unweighted figures, or `exclude` it"),
    NOT_MINIMISED(
            NOTE,
            "The CMIX file says `MINIMISATION NO`, so only densities were fitted",
            "`YES` fits means and SDs too"),
    OTHER_AGE_IN_DOUBT(NOTE, "The second R, usually R(2), has a doubt", "Read it in `byAge`"),
    OUT_OF_SEASON(DOUBT, "The age rules are untested for May to October", "Inspect the modes, and set `meansMm`"),
    POOR_FIT(
            DOUBT,
            "The fitted density is far from the observed one",
            "Inspect the fit. Change the groups in `meansMm`"),
    PROFILE_ERRORS(
            DOUBT,
            "A series weights a survey by its profile's standard error, which is too small",
            "Set `replicates` above 0"),
    SEASON_ASSUMED(NOTE, "Undated hauls get the ages of early February", "Add dates, or set `season.legDays`"),
    SHARES_DISAGREE(
            DOUBT,
            "R(1) is far from the share below the dividing length. A year class may be split, or one haul dominate",
            "Inspect the fit, and quote the plain share too"),
    SINGLE_HAUL(DOUBT, "A stratum has one haul, so the limits omit its variance", "Add hauls, or merge strata"),
    STRATA_MISSING(
            DOUBT,
            "The survey's R omits strata with no routine hauls",
            "Send their hauls, or say which strata it covers"),
    THIN_STRATA(
            NOTE,
            "A stratum with few krill borrows the survey's lengths at age",
            "Add hauls there, if it holds much krill"),
    UNLIKE_VOLUMES(DOUBT, "Volumes differ more than a hundredfold", "Check that all are in m³"),
    WEIGHTED_MEAN_WITHHELD(
            NOTE,
            "The weighted mean R is far from most surveys', so headlines and Grym omit it",
            "Use the unweighted figures");

    private final Explanation explanation;

    RecruitmentWarning(Warning.Kind kind, String meaning, String remedy) {
        this.explanation = new Explanation(kind, meaning, remedy);
    }

    @Override
    public Explanation explanation() {
        return explanation;
    }
}
