package io.krillstream.yield.model;

import io.krillstream.survey.internal.BuiltByName;
import io.krillstream.survey.internal.Require;
import io.krillstream.survey.kind.SurveyName;

/**
 * Settings of the yield model.
 *
 * @param model an estimate takes the place of its growth curve, mass law or survey error only while those are the
 *     defaults
 * @param keepModel whether to keep them even then
 * @param recruitAge 2 for R(2), or 1 for R(1). With 0 it is the series' own setting, or else 2
 * @param biomass the result that gives the mass law, the survey error and tonnes
 * @param resamples how many times to resample the seasons; 0 for none
 * @param leaveOneOut whether to leave out each season in turn
 * @param sensitivity whether to change each input in turn
 * @param extraRuns the runs of each scenario that those three make. A resample has a fifth of them
 */
@BuiltByName
public record YieldSettings(
        Assumptions model,
        boolean keepModel,
        int recruitAge,
        Biomass biomass,
        int resamples,
        boolean leaveOneOut,
        boolean sensitivity,
        int extraRuns) {

    /**
     * A biomass result. An empty survey names none, an empty stratum is the whole survey, and an empty leg the only
     * one.
     */
    public record Biomass(@SurveyName String survey, String stratum, String leg) {}

    /** R(2), with CCAMLR's initial values for the rest. */
    public static final YieldSettings DEFAULTS =
            new YieldSettings(Assumptions.DEFAULTS, false, 0, new Biomass("", "", ""), 50, false, false, 2000);

    public YieldSettings {
        Require.within("recruitAge", recruitAge, 0, 2);
        Require.that(
                resamples == 0 || (resamples >= 20 && resamples <= 1000), "resamples must be 0, or from 20 to 1000");
        Require.within("extraRuns", extraRuns, 100, 10_000);
    }
}
