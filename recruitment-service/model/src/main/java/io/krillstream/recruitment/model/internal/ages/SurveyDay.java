package io.krillstream.recruitment.model.internal.ages;

import static io.krillstream.survey.season.Season.medianDate;
import static java.util.Objects.requireNonNullElse;

import io.krillstream.recruitment.model.RecruitmentSettings;
import io.krillstream.recruitment.model.RecruitmentWarning;
import io.krillstream.survey.Haul;
import io.krillstream.survey.result.Warning;
import java.time.LocalDate;
import java.time.Month;
import java.time.MonthDay;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** When in the season some hauls were made, and the length that divides age 1 from age 2 then. */
public record SurveyDay(@Nullable MonthDay day, RecruitmentSettings.Season season) {
    // Days are counted from 20 January, in a year that starts on 1 October.
    private static final LocalDate REFERENCE = LocalDate.of(2000, 1, 20);
    private static final int GROWTH_STARTS = -50;
    private static final int GROWTH_ENDS = 55;
    private static final MonthDay MIDSUMMER = MonthDay.of(2, 4);
    private static final Set<Month> WINTER =
            Set.of(Month.MAY, Month.JUNE, Month.JULY, Month.AUGUST, Month.SEPTEMBER, Month.OCTOBER);

    /** From the stratum's own dates, else those of its leg elsewhere, else the settings. */
    public static SurveyDay of(List<Haul> own, List<Haul> ofLeg, RecruitmentSettings.Season season) {
        Optional<MonthDay> given = own.stream()
                .map(Haul::leg)
                .filter(Objects::nonNull)
                .findFirst()
                .map(season.legDays()::get)
                .map(text -> MonthDay.parse("--" + text));
        return new SurveyDay(
                medianDate(own)
                        .or(() -> medianDate(ofLeg))
                        .map(MonthDay::from)
                        .or(() -> given)
                        .orElse(null),
                season);
    }

    /**
     * For a stratum with no dates: a haul of another stratum that has the leg's median date. With only this in its
     * inputs, the stratum is not refitted whenever another stratum gets a haul.
     */
    public static Optional<Haul> dateFromElsewhere(List<Haul> own, List<Haul> ofLeg) {
        Optional<LocalDate> date = medianDate(own).isPresent() ? Optional.empty() : medianDate(ofLeg);
        return date.flatMap(
                day -> ofLeg.stream().filter(haul -> day.equals(haul.date())).findFirst());
    }

    double dividingMm() {
        MonthDay when = requireNonNullElse(day, MIDSUMMER);
        int year = REFERENCE.getYear() - (when.getMonthValue() >= Month.OCTOBER.getValue() ? 1 : 0);
        long days = ChronoUnit.DAYS.between(REFERENCE, when.atYear(year));
        return season.dividingMm() + season.mmPerDay() * Math.max(GROWTH_STARTS, Math.min(GROWTH_ENDS, days));
    }

    AgeRule rule() {
        return AgeRule.dividingAt(dividingMm(), season.gapMm());
    }

    /** The rules of a year in which krill are smaller, and of one in which they are larger. Wider with no date. */
    List<AgeRule> neighbours() {
        double awayMm = season.doubtMm() * (day == null ? 1.5 : 1);
        return awayMm == 0
                ? List.of()
                : List.of(
                        AgeRule.dividingAt(dividingMm() - awayMm, season.gapMm()),
                        AgeRule.dividingAt(dividingMm() + awayMm, season.gapMm()));
    }

    Optional<Warning> warning() {
        if (day == null) {
            return Optional.of(
                    RecruitmentWarning.SEASON_ASSUMED.warning(
                            "the hauls have no dates, so ages are those of early February. Give dates, or set recruitment.season.legDays"));
        }
        return RecruitmentWarning.OUT_OF_SEASON.warningIf(
                WINTER.contains(day.getMonth()),
                () -> "the hauls are from May to October, when the year's larvae can pass for age 1."
                        + " The rules for ages are checked for summer only. Set recruitment.meansMm");
    }
}
