package io.krillstream.recruitment.model;

import static java.util.Objects.requireNonNullElse;

import io.krillstream.survey.internal.Require;
import java.util.List;

/**
 * Which surveys enter the recruitment series.
 *
 * @param surveys those that enter; empty for all
 * @param exclude those that do not
 * @param stratum the stratum that stands for each survey; empty for the survey-wide estimate
 * @param includePoorFits whether surveys with the warning {@code poor_fit} enter
 * @param recruitAge 1 for a series of R(1), 2 for R(2), or 0 for whichever each survey gives first
 */
public record SeriesSettings(
        List<String> surveys, List<String> exclude, String stratum, Boolean includePoorFits, Integer recruitAge) {
    /** Every survey, each as a whole. */
    public static final SeriesSettings DEFAULTS = new SeriesSettings(List.of(), List.of(), "");

    public SeriesSettings {
        surveys = List.copyOf(surveys);
        exclude = List.copyOf(exclude);
        includePoorFits = requireNonNullElse(includePoorFits, false);
        recruitAge = requireNonNullElse(recruitAge, 0);
        Require.within("recruitAge", recruitAge, 0, 2);
    }

    /** A series of the R that each survey gives first, without poor fits. */
    public SeriesSettings(List<String> surveys, List<String> exclude, String stratum) {
        this(surveys, exclude, stratum, false, 0);
    }

    /** Whether a survey enters. */
    public boolean admits(String survey) {
        return (surveys.isEmpty() || surveys.contains(survey)) && !exclude.contains(survey);
    }
}
