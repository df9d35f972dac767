package io.krillstream.recruitment.model.internal.series;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.krillstream.recruitment.model.SeriesEstimate;
import io.krillstream.recruitment.model.SeriesSettings;
import io.krillstream.recruitment.model.internal.ages.SurveyDay;
import io.krillstream.survey.Haul;
import io.krillstream.survey.Names;
import io.krillstream.survey.estimator.Archive;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.result.Status;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The surveys to pool, and those that cannot be. */
public record SeriesMembers(List<SurveyRecruitment> members, List<SeriesEstimate.LeftOut> leftOut) {
    /** Empty if there is no recruitment result, and the settings ask for none. */
    public static Optional<SeriesMembers> from(Archive archive, SeriesSettings settings) {
        Map<String, List<Result>> bySurvey = archive
                .results(unit -> settings.admits(unit.survey())
                        && requireNonNullElse(unit.stratum(), "").equals(settings.stratum()))
                .stream()
                .collect(
                        Collectors.groupingBy(Result::survey, () -> new TreeMap<>(Names.NATURAL), Collectors.toList()));
        List<SurveyRecruitment> members = new ArrayList<>();
        List<SeriesEstimate.LeftOut> leftOut = new ArrayList<>();
        bySurvey.forEach((survey, legs) -> {
            Result first = legs.size() == 1 ? legs.get(0) : firstLeg(legs, archive.hauls(survey));
            if (first.status() == Status.ESTIMATED) {
                SurveyRecruitment.of(first, settings.recruitAge())
                        .ifPresentOrElse(
                                members::add,
                                () -> leftOut.add(new SeriesEstimate.LeftOut(
                                        survey, "its result has no R(" + settings.recruitAge() + ")")));
            } else {
                leftOut.add(new SeriesEstimate.LeftOut(
                        survey, (first.leg() == null ? "" : "leg " + first.leg() + ": ") + first.reason()));
            }
        });
        settings.surveys().stream()
                .filter(survey -> settings.admits(survey) && !bySurvey.containsKey(survey))
                .forEach(survey -> leftOut.add(new SeriesEstimate.LeftOut(
                        survey,
                        "there are no hauls of this survey"
                                + (settings.stratum().isEmpty() ? "" : " in " + settings.stratum()))));
        return members.isEmpty()
                        && leftOut.isEmpty()
                        && settings.surveys().isEmpty()
                        && settings.exclude().isEmpty()
                        && settings.stratum().isEmpty()
                ? Optional.empty()
                : Optional.of(new SeriesMembers(members, leftOut));
    }

    /** By date where every leg has one, else by name. Hauls with no leg count only if there are no others. */
    private static Result firstLeg(List<Result> results, List<Haul> hauls) {
        List<Result> legs =
                results.stream().filter(result -> result.leg() != null).toList();
        Comparator<Result> byName = Comparator.comparing(leg -> requireNonNull(leg.leg()), Names.NATURAL);
        Comparator<Result> byDate =
                Comparator.comparing(leg -> medianDay(leg, hauls).orElseThrow());
        boolean dated = legs.stream().allMatch(leg -> medianDay(leg, hauls).isPresent());
        return Collections.min(legs, dated ? byDate.thenComparing(byName) : byName);
    }

    private static Optional<LocalDate> medianDay(Result leg, List<Haul> hauls) {
        return SurveyDay.medianDate(hauls.stream()
                .filter(haul -> Objects.equals(haul.leg(), leg.leg()))
                .toList());
    }
}
