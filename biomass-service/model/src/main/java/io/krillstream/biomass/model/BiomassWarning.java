package io.krillstream.biomass.model;

import static io.krillstream.survey.result.Warning.Kind.DOUBT;
import static io.krillstream.survey.result.Warning.Kind.NOTE;

import io.krillstream.survey.result.Warning;
import io.krillstream.survey.result.WarningCode;

/** The warnings of biomass and of target strength. */
public enum BiomassWarning implements WarningCode {
    BORROWED_LENGTHS(
            DOUBT,
            "A stratum with few measured krill uses the survey's lengths and masses. The limits ignore any difference",
            "Add hauls, or judge whether its krill are typical"),
    CLASSES_OFF_GRID(
            DOUBT,
            "Class midpoints average over 0.2 mm from the measured lengths, which biases the result",
            "Keep 1 mm `classes`, and regroup with `reportWidthMm`"),
    COURSE_UNKNOWN(
            NOTE,
            "Intervals without positions count in full, despite `trackDeviation`. A doubt above 10%",
            "Add positions"),
    COVERAGE_UNPLANNED(
            NOTE,
            "No effort is planned, and the track is rather short for the area",
            "Give `planned_transects` or `planned_nmi`"),
    DAYLIGHT_UNKNOWN(
            DOUBT, "Intervals without a time or position count as daylight", "Add those, or remove the night yourself"),
    DEFAULT_MASS_LAW(
            NOTE,
            "No mass law could be fitted, usually for lack of weighed krill, so `givenMassLaw` was used",
            "Add `mass_g` for single krill, or set a local `givenMassLaw`"),
    DENSITIES_UNUSED(NOTE, "NASC was used instead of the given densities", "To use those, remove the NASC column"),
    DISTANCES_ASSUMED(NOTE, "Intervals without a distance or positions got the median distance", "Add `distance_nmi`"),
    DISTANCES_DISAGREE(
            DOUBT,
            "The distances total over three times the track between the positions",
            "Give each interval's own nautical miles, not the log"),
    DOUBTED_ECHOES(
            DOUBT,
            "Some intervals' [recordings have `doubts`](echosounder.md#doubts)",
            "Inspect the acoustics table and their echograms"),
    FAR_OFF_TRACK(
            DOUBT,
            "Track deviation removes over 15% of a transect's weight",
            "Name each line and direction separately. Give positions to three decimals"),
    FEW_TRANSECTS(
            DOUBT,
            "A stratum's fewer than 10 transects can miss a large swarm. A note from 6",
            "Add transects. For patchy krill the upper limit is too low"),
    IMPLAUSIBLE_MASS_LAW(
            DOUBT,
            "b is outside 2.5 to 4, or the mass at 40 mm is outside half to twice the usual",
            "Give wet grams of single krill"),
    IMPLAUSIBLE_NASC(
            DOUBT,
            "A NASC exceeds 1,000,000, or the highest is a repeated 999 or 9999",
            "Remove the seabed, or leave missing values empty"),
    INTERVALS_WITHOUT_VALUE(
            NOTE,
            "Intervals with no NASC or density were omitted. A doubt above 10%",
            "Write 0 for no krill, or the mean is too high"),
    LENGTHS_FROM_DENSITIES(
            NOTE,
            "Lengths came as densities or proportions. A doubt if over 5% lie outside the classes",
            "Check the length unit, or widen `classes`"),
    LOW_COVERAGE(
            DOUBT,
            "The stratum has [barely begun](biomass.md#during-a-cruise), so no headline gives tonnes",
            "**Quote no biomass.** If it is finished, give its planned effort"),
    MIXED_METHODS(DOUBT, "A stratum's intervals state more than one `method`", "Process them all alike"),
    MODEL_UNUSED(
            DOUBT,
            "The survey's target-strength table overrides your model parameters",
            "Undo its upload, or reset the parameters"),
    NAMED_TOTAL(
            NOTE,
            "The survey's figures are the first of `totals`. The message names omitted strata",
            "Check that none belongs in a total"),
    NIGHT_LEFT_OUT(NOTE, "Night intervals were omitted. A doubt above half", "Check that times are UTC"),
    NO_AREA(NOTE, "A stratum without an area has a density but no biomass", "Send a strata table or polygons"),
    NO_DISTANCES(
            NOTE,
            "At least half the intervals lack a distance and positions, so all count alike. A doubt if some have one",
            "Add `distance_nmi`, unless they are equally long"),
    NO_HAUL_LIMITS(
            DOUBT,
            "Fewer than `minHaulsForLimits` hauls caught krill. Only `transectLimits` remain, without the nets' error",
            "Add hauls"),
    NO_TRANSECT_VARIANCE(DOUBT, "There is one whole transect, or all are alike", "Check the column `transect`"),
    NO_VOLUMES(NOTE, "Some hauls lack a volume, so `pooling` is by catch, not density", "Add `volume_m3`"),
    PARTIAL_COVERAGE(DOUBT, "The stratum is unfinished, and the rest may differ", "Wait, or give the planned effort"),
    PLAN_EXCEEDED(
            DOUBT,
            "The effort is over 1.25 times the plan",
            "Omit lines added for dense krill, or update the strata table"),
    POOLING_MATTERS(
            DOUBT,
            "Raising lengths to the catch changes the result. A note if you chose raising",
            "See `poolingComparison`, and set `pooling`"),
    POSITION_SLIPS(NOTE, "Impossible positions give no distance", "Correct and resend those intervals"),
    PROPORTIONS_UNUSED(
            DOUBT,
            "Densities or proportions were ignored, as other hauls have measured krill",
            "Give the stratum one kind, or name hauls in `sharedLengths`"),
    SAME_LINE(DOUBT, "Two transects are one line, repeated or in pieces", "Give each line one name and one run"),
    SHAPE_NOT_CUT(
            NOTE,
            "At this frequency [the model](target-strength.md#the-model) keeps the 14 measured pieces",
            "Send a table, if you have one"),
    SHARED_LENGTHS(
            NOTE,
            "The lengths come from `sharedLengths`. A doubt if a haul, `from` stratum or stratum without area"
                    + " gave none",
            "Check its spelling"),
    SHORT_TRANSECTS_COUNT_ALIKE(
            DOUBT, "Equal weighting counts a barely begun transect in full", "Wait, or weight by distance"),
    STATED_ERROR_UNUSED(
            DOUBT,
            "The limits omit the stated [target-strength error](target-strength.md#errors-in-the-parameters):"
                    + " replicates are off, or densities were given",
            "Restore `replicates`. Send NASC and hauls"),
    STRATA_MISSING(
            DOUBT,
            "The total omits strata with no biomass, usually lacking acoustics or area",
            "Send those before quoting a survey total"),
    TABLE_OF_ANOTHER_SURVEY(
            DOUBT, "A target-strength table names another survey, so is unused", "Correct its survey's name"),
    TRAWL_TYPES_DIFFER(
            DOUBT,
            "Routine and target trawls caught different lengths (p < 0.05), and were pooled",
            "See `trawlComparison`"),
    UNCALIBRATED(
            DOUBT,
            "The echosounder, or its gain, had no [calibration](echosounder.md#calibration)",
            "Give one, and resend the intervals"),
    UNKNOWN_STRATA(DOUBT, "`sharedLengths` names an unknown stratum", "Check its spelling");

    private final Explanation explanation;

    BiomassWarning(Warning.Kind kind, String meaning, String remedy) {
        this.explanation = new Explanation(kind, meaning, remedy);
    }

    @Override
    public Explanation explanation() {
        return explanation;
    }
}
