package io.krillstream.growth.model;

import static io.krillstream.survey.result.Warning.Kind.DOUBT;
import static io.krillstream.survey.result.Warning.Kind.NOTE;

import io.krillstream.survey.result.Warning;
import io.krillstream.survey.result.WarningCode;

/** The warnings of growth between legs, and of the growth series. */
public enum GrowthWarning implements WarningCode {
    COARSE_LENGTHS(
            DOUBT,
            "Lengths in steps of over 2 mm can bias growth",
            "Use finer lengths, or treat the estimate as rough"),
    DAYS_CONTRADICT_DATES(
            DOUBT,
            "`days` was used, but differs from the dates by over 2 days and 10%",
            "For another survey, key it as `SURVEY/STRATUM`"),
    DAYS_UNUSED(NOTE, "A key of `days` has the wrong letter case, and was ignored", "Spell it as the data do"),
    EXTRAPOLATED(
            DOUBT,
            "Few first-leg krill lie near the reported length",
            "Set `headlineLengthMm` to a length that was caught"),
    HAULS_WITHOUT_LEG(NOTE, "Hauls with no leg were omitted", "Fill in `leg`"),
    IMPLAUSIBLE_ASYMPTOTE(
            NOTE,
            "The implied L∞ is outside 40 to 80 mm",
            "Ignore `lInfinityMm` and `kPerDay`. Growth at caught lengths holds"),
    LEGS_LEFT_OUT(NOTE, "A leg is too small, or lacks the dates for a three-leg fit", "Add dates, or set `legs`"),
    LONG_INTERVAL(
            DOUBT,
            "The legs are over 180 days apart. The method assumes one season",
            "Check the year, and the order of day and month"),
    NO_COVARIATE_FIT(
            NOTE,
            "Under five surveys in the series have the covariate, or it never varies",
            "Check its name, or add values"),
    NO_DAYS(
            NOTE,
            "The days between legs are unknown, so daily growth is absent. A doubt if the dates reverse the legs",
            "Add dates or set `days`. Check the legs' order"),
    NO_MIXED_LAYER(
            NOTE,
            "A CTD cast misses the mixed layer's top or bottom, so gives no depth",
            "Send the whole cast, or change `surfaceDepthsM`"),
    ORDER_IN_DOUBT(DOUBT, "Krill shrink between undated legs, ordered by name", "Add dates, or set `legs`"),
    POOR_FIT(
            DOUBT,
            "The fit fails [a check](growth.md#when-it-can-be-trusted), or three legs disagree. Krill may have"
                    + " migrated",
            "**Discard it.** Compare `withSurvival`, or choose two `legs`"),
    SHORT_INTERVAL(
            DOUBT,
            "The legs are under 10 days apart: too noisy for daily growth",
            "Check the dates, or compare other legs"),
    STRATA_POOLED(
            DOUBT,
            "A survey's strata are not independent, so the series' pooled p values are too small",
            "Use each stratum's correlations"),
    SUBGROUPS_LEFT_OUT(NOTE, "Only a column's 20 commonest labels were fitted", "Merge labels"),
    UNLIKE_GRIDS(
            DOUBT,
            "The legs' measuring grids differ, which shifts classes named by their edge",
            "[State the rounding](inputs.md#how-lengths-were-taken)"),
    UNLIKE_LEGS(
            DOUBT,
            "The legs differ in target trawls or ground covered, or one outlasts the gap between them",
            "Keep comparable hauls, or split the long leg");

    private final Explanation explanation;

    GrowthWarning(Warning.Kind kind, String meaning, String remedy) {
        this.explanation = new Explanation(kind, meaning, remedy);
    }

    @Override
    public Explanation explanation() {
        return explanation;
    }
}
