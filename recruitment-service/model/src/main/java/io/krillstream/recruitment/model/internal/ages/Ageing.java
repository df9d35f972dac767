package io.krillstream.recruitment.model.internal.ages;

import io.krillstream.recruitment.model.RecruitmentSettings;
import io.krillstream.survey.result.Warning;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How the ages of some hauls are decided.
 *
 * @param others rules that might hold instead, and by which the result is doubted
 * @param dividingMm the length between age 1 and age 2, if the season gives the rule
 */
public record Ageing(
        AgeRule rule, List<AgeRule> others, @Nullable Double dividingMm, List<Warning> warnings) {
    /** By the settings' bounds alone, as for any species. */
    public static Ageing byBounds(RecruitmentSettings settings) {
        return new Ageing(AgeRule.ofBounds(settings), List.of(), null, List.of());
    }

    /** By the season, or by the bounds. The published bounds are for krill, so they are checked against the season. */
    public static Ageing of(SurveyDay day, RecruitmentSettings settings) {
        if (settings.ages() == RecruitmentSettings.Ages.SEASON) {
            return new Ageing(
                    day.rule(),
                    day.neighbours(),
                    day.dividingMm(),
                    day.warning().stream().toList());
        }
        return settings.meansMm().equals(RecruitmentSettings.DEFAULTS.meansMm())
                ? new Ageing(AgeRule.ofBounds(settings), List.of(day.rule()), null, List.of())
                : byBounds(settings);
    }
}
