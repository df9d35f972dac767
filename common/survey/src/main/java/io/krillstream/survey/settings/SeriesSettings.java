package io.krillstream.survey.settings;

import java.util.List;

/**
 * Which surveys enter the recruitment series.
 *
 * @param surveys those that enter; empty for all
 * @param exclude those that do not
 * @param stratum the stratum that stands for each survey; empty for the survey-wide estimate
 */
public record SeriesSettings(List<String> surveys, List<String> exclude, String stratum) {
    /** Every survey, each as a whole. */
    public static final SeriesSettings DEFAULTS = new SeriesSettings(List.of(), List.of(), "");

    public SeriesSettings {
        surveys = List.copyOf(surveys);
        exclude = List.copyOf(exclude);
    }

    /** Whether a survey enters. */
    public boolean admits(String survey) {
        return (surveys.isEmpty() || surveys.contains(survey)) && !exclude.contains(survey);
    }
}
