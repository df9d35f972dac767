package io.krillstream.recruitment.model;

import static java.util.Objects.requireNonNullElse;

import io.krillstream.survey.internal.Require;
import io.krillstream.survey.kind.SurveyName;
import java.util.List;

/**
 * Which surveys enter the recruitment series.
 *
 * @param surveys those that enter; empty for all
 * @param exclude those that do not
 * @param stratum the stratum that stands for each survey; empty for the survey-wide estimate
 * @param includePoorFits whether fits with the note {@code poor_fit} enter
 * @param recruitAge 1 for a series of R(1), 2 for R(2), or 0 to show first what the surveys give first and
 *     pass R(2) to the yield model
 * @param leg the only leg that enters; empty for all
 */
public record SeriesSettings(
        @SurveyName List<String> surveys,
        @SurveyName List<String> exclude,
        String stratum,
        boolean includePoorFits,
        int recruitAge,
        String leg) {
    /** Every survey, each as a whole. */
    public static final SeriesSettings DEFAULTS = new SeriesSettings(List.of(), List.of(), "", true, 0, "");

    public SeriesSettings {
        surveys = List.copyOf(surveys);
        exclude = List.copyOf(exclude);
        leg = requireNonNullElse(leg, "");
        Require.within("recruitAge", recruitAge, 0, 2);
    }

    /** Whether a survey enters. */
    public boolean admits(String survey) {
        return (surveys.isEmpty() || surveys.contains(survey)) && !exclude.contains(survey);
    }
}
