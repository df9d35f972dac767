package io.krillstream.recruitment.model.internal.series;

import static java.util.Objects.requireNonNullElse;

import io.krillstream.recruitment.model.RecruitmentEstimate;
import io.krillstream.recruitment.model.RecruitmentWarning;
import io.krillstream.recruitment.model.SeriesEstimate;
import io.krillstream.recruitment.model.SeriesSettings;
import io.krillstream.recruitment.model.internal.summary.RecruitmentHeadlines;
import io.krillstream.statistics.Limits;
import io.krillstream.survey.Haul;
import io.krillstream.survey.Names;
import io.krillstream.survey.TrawlType;
import io.krillstream.survey.estimator.Archive;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.result.Status;
import io.krillstream.survey.season.Season;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The legs to pool, each with its recruits' age first, and the surveys that have none. */
public record SeriesMembers(List<Leg> members, List<SeriesEstimate.LeftOut> leftOut) {

    /**
     * One leg's R at one age.
     *
     * @param hauls those with a catch
     */
    public record Leg(
            String survey,
            @Nullable String leg,
            @Nullable String season,
            long hauls,
            @Nullable Integer age,
            double proportion,
            @Nullable Double standardError,
            @Nullable Limits limits,
            List<String> doubts) {}

    /** Empty if there is no recruitment result, and the settings ask for none. */
    public static Optional<SeriesMembers> from(Archive archive, SeriesSettings settings) {
        List<Result> results = archive.results(unit -> settings.admits(unit.survey())
                && requireNonNullElse(unit.stratum(), "").equals(settings.stratum())
                && (settings.leg().isEmpty() || settings.leg().equals(unit.leg())));
        String where = (settings.stratum().isEmpty() ? "" : " in " + settings.stratum())
                + (settings.leg().isEmpty() ? "" : " on leg " + settings.leg());
        if (results.isEmpty()
                && settings.surveys().isEmpty()
                && settings.exclude().isEmpty()
                && where.isEmpty()) {
            return Optional.empty();
        }
        Map<String, String> reasons = new TreeMap<>(Names.NATURAL);
        settings.surveys().stream()
                .filter(settings::admits)
                .forEach(survey -> reasons.put(survey, "there are no hauls of this survey" + where));
        boolean anyReal = results.stream().anyMatch(result -> !Names.isSimulated(result.survey()));
        Map<List<Object>, String> fitted = new HashMap<>();
        List<Leg> members = new ArrayList<>();
        for (Result result : results) {
            Optional<String> reason = anyReal && Names.isSimulated(result.survey())
                    ? Optional.of("it is simulated, and other surveys are real")
                    : whyNot(result, archive.hauls(result.survey()), settings, fitted);
            reason.ifPresentOrElse(
                    why -> reasons.put(
                            result.survey(), (result.leg() == null ? "" : "leg " + result.leg() + ": ") + why),
                    () -> members.addAll(ages(result, archive.hauls(result.survey()))));
        }
        members.forEach(member -> reasons.remove(member.survey()));
        return Optional.of(new SeriesMembers(
                members,
                reasons.entrySet().stream()
                        .map(each -> new SeriesEstimate.LeftOut(each.getKey(), each.getValue()))
                        .toList()));
    }

    /** @param fitted the survey of each fit so far. Only copies have the very same fit and dates */
    private static Optional<String> whyNot(
            Result result, List<Haul> hauls, SeriesSettings settings, Map<List<Object>, String> fitted) {
        if (result.status() != Status.ESTIMATED) {
            return Optional.of(String.valueOf(result.reason()));
        }
        if (!settings.includePoorFits() && result.warnings().stream().anyMatch(RecruitmentWarning.POOR_FIT::matches)) {
            return Optional.of("its fit is poor, and includePoorFits is false");
        }
        RecruitmentEstimate fit = result.estimateAs(RecruitmentEstimate.class);
        return Optional.ofNullable(fitted.putIfAbsent(
                        List.of(fit.proportion(), fit.logLikelihood(), Season.medianDate(hauls)), result.survey()))
                .map(original -> "its hauls are a copy of those of " + original);
    }

    private static List<Leg> ages(Result result, List<Haul> ofSurvey) {
        List<Haul> own = ofSurvey.stream()
                .filter(haul -> Objects.equals(haul.leg(), result.leg()) && haul.trawlType() == TrawlType.ROUTINE)
                .filter(haul -> result.stratum() == null || haul.stratum().equals(result.stratum()))
                .toList();
        Optional<Season> season = Season.medianDate(own)
                .map(Season::of)
                .or(() -> Season.ofLeg(result.leg()))
                .or(() -> Season.of(result.survey(), ofSurvey));
        long withCatch = own.stream()
                .filter(haul -> haul.measured() > 0 || haul.densities().stream().anyMatch(some -> some.density() > 0))
                .count();
        RecruitmentEstimate estimate = result.estimateAs(RecruitmentEstimate.class);
        return estimate.byAge().stream()
                .sorted(Comparator.comparing(share -> share.age() != estimate.recruitAge()))
                .map(share -> new Leg(
                        result.survey(),
                        result.leg(),
                        season.map(Season::toString).orElse(null),
                        Math.max(1, withCatch),
                        share.age(),
                        share.proportion(),
                        share.bootstrapStandardError(),
                        share.limits(),
                        result.doubtsOf(RecruitmentHeadlines.nameOf(estimate, share))))
                .toList();
    }
}
