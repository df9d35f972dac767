package io.krillstream.recruitment.model;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.krillstream.statistics.Bootstrap;
import io.krillstream.statistics.Limits;
import io.krillstream.survey.Haul;
import io.krillstream.survey.Names;
import io.krillstream.survey.estimator.Archive;
import io.krillstream.survey.estimator.Outcome;
import io.krillstream.survey.estimator.Synthesis;
import io.krillstream.survey.internal.Words;
import io.krillstream.survey.result.Headline;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.result.Status;
import io.krillstream.survey.result.Warning;
import io.krillstream.survey.settings.SeriesSettings;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.hipparchus.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/** Pools R over surveys. Each is represented by its first leg, with the bootstrap standard error. */
public final class RecruitmentSeries implements Synthesis<SeriesSettings, RecruitmentSeries.Surveys, SeriesEstimate> {
    private static final double DOMINANT_WEIGHT = 0.5;
    private static final Set<String> DOUBTS = Set.of("poor_fit", "rival_optimum", "not_converged", "hidden_component");

    /** One survey's R. {@code warnings} are the codes of its own result. */
    public record Member(
            String survey,
            @Nullable String leg,
            @Nullable Integer recruitAge,
            double proportion,
            @Nullable Double standardError,
            @Nullable Limits limits,
            List<String> warnings) {}

    /** The surveys to pool, and those that cannot be. */
    public record Surveys(List<Member> members, List<SeriesEstimate.LeftOut> leftOut) {}

    private static final String PROFILE_ERROR = "profile_errors";

    @Override
    public String kind() {
        return "recruitment-series";
    }

    @Override
    public SeriesSettings defaults() {
        return SeriesSettings.DEFAULTS;
    }

    @Override
    public Optional<Surveys> inputs(Archive archive, SeriesSettings settings) {
        Map<String, List<Result>> bySurvey = archive
                .results(unit -> settings.admits(unit.survey())
                        && requireNonNullElse(unit.stratum(), "").equals(settings.stratum()))
                .stream()
                .collect(
                        Collectors.groupingBy(Result::survey, () -> new TreeMap<>(Names.NATURAL), Collectors.toList()));
        List<Member> members = new ArrayList<>();
        List<SeriesEstimate.LeftOut> leftOut = new ArrayList<>();
        bySurvey.forEach((survey, legs) -> {
            Result first = legs.size() == 1 ? legs.get(0) : firstLeg(legs, archive.hauls(survey));
            if (first.status() == Status.ESTIMATED) {
                members.add(member(first));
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
        return members.isEmpty() && leftOut.isEmpty() && settings.equals(defaults())
                ? Optional.empty()
                : Optional.of(new Surveys(members, leftOut));
    }

    @Override
    public Outcome<SeriesEstimate> estimate(Surveys inputs, SeriesSettings settings, Bootstrap bootstrap) {
        List<Member> members = inputs.members();
        if (members.size() < 2) {
            return new Outcome.NotEstimable<>("a series needs R from 2 surveys, and has it from " + members.size()
                    + inputs.leftOut().stream()
                            .limit(1)
                            .map(first -> " (" + first.survey() + ": " + first.reason() + ")")
                            .collect(Collectors.joining()));
        }
        double[] proportions = members.stream().mapToDouble(Member::proportion).toArray();
        double[] errors = members.stream()
                .mapToDouble(member -> requireNonNullElse(member.standardError(), 0.0))
                .toArray();
        double[] weights = StatUtils.min(errors) > 0 ? Pooled.weights(errors) : null;
        List<SeriesEstimate.Entry> entries = new ArrayList<>();
        for (Member member : members) {
            entries.add(new SeriesEstimate.Entry(
                    member.survey(),
                    member.leg(),
                    member.proportion(),
                    member.standardError(),
                    member.limits(),
                    weights == null ? null : weights[entries.size()]));
        }
        boolean oneAge = members.stream().map(Member::recruitAge).distinct().count() == 1;
        SeriesEstimate estimate = new SeriesEstimate(
                oneAge ? members.get(0).recruitAge() : null,
                Pooled.unweighted(proportions),
                weights == null ? null : Pooled.weighted(proportions, errors),
                entries,
                inputs.leftOut());
        List<Warning> warnings = warnings(estimate, members);
        if (!oneAge) {
            warnings.add(new Warning(
                    "mixed_ages", "the surveys differ in their recruits' age, so R(1) and R(2) are pooled together"));
        }
        return new Outcome.Estimated<>(estimate, headlines(estimate), warnings);
    }

    /** By date where every leg has one, else by name. Hauls with no leg count only if there are no others. */
    private static Result firstLeg(List<Result> results, List<Haul> hauls) {
        List<Result> legs =
                results.stream().filter(result -> result.leg() != null).toList();
        Function<Result, Optional<LocalDate>> day = leg -> {
            List<LocalDate> days = hauls.stream()
                    .filter(haul -> Objects.equals(haul.leg(), leg.leg()))
                    .map(Haul::date)
                    .filter(Objects::nonNull)
                    .sorted()
                    .toList();
            return days.stream().skip(days.size() / 2).findFirst();
        };
        Comparator<Result> byName = Comparator.comparing(leg -> requireNonNull(leg.leg()), Names.NATURAL);
        boolean dated = legs.stream().map(day).allMatch(Optional::isPresent);
        return Collections.min(
                legs,
                dated
                        ? Comparator.<Result, LocalDate>comparing(
                                        leg -> day.apply(leg).orElseThrow())
                                .thenComparing(byName)
                        : byName);
    }

    private static Member member(Result result) {
        RecruitmentEstimate estimate = result.estimateAs(RecruitmentEstimate.class);
        List<String> codes =
                new ArrayList<>(result.warnings().stream().map(Warning::code).toList());
        Double error = estimate.bootstrapStandardError();
        if (error == null) {
            codes.add(PROFILE_ERROR);
        }
        return new Member(
                result.survey(),
                result.leg(),
                estimate.recruitAge(),
                estimate.proportion(),
                error == null ? estimate.profileStandardError() : error,
                estimate.limits(),
                codes);
    }

    private static List<Warning> warnings(SeriesEstimate estimate, List<Member> members) {
        List<Warning> warnings = new ArrayList<>();
        BiConsumer<Warning, Predicate<Member>> about = (warning, concerned) -> {
            List<String> names =
                    members.stream().filter(concerned).map(Member::survey).toList();
            if (!names.isEmpty()) {
                warnings.add(new Warning(warning.code(), warning.message() + Words.some(names)));
            }
        };
        about.accept(
                new Warning("doubtful_members", "the fit itself is in doubt for "),
                member -> member.warnings().stream().anyMatch(DOUBTS::contains));
        about.accept(
                new Warning(
                        PROFILE_ERROR,
                        "with no bootstrap, the weights rest on the profile's standard error, which is too small, for "),
                member -> member.warnings().contains(PROFILE_ERROR));
        about.accept(
                new Warning("no_weights", "there is no weighted mean, for want of a standard error above zero for "),
                member -> requireNonNullElse(member.standardError(), 0.0) == 0);
        for (SeriesEstimate.Entry entry : estimate.surveys()) {
            if (entry.weight() != null && entry.weight() > DOMINANT_WEIGHT && members.size() > 2) {
                warnings.add(new Warning(
                        "dominant_weight",
                        entry.survey() + " has " + Words.percent(entry.weight())
                                + " of the weight, so prefer the unweighted figures"));
            }
        }
        if (!estimate.leftOut().isEmpty()) {
            warnings.add(new Warning(
                    "surveys_left_out",
                    "left out, for want of an R: "
                            + Words.some(estimate.leftOut().stream()
                                    .map(SeriesEstimate.LeftOut::survey)
                                    .toList())));
        }
        return warnings;
    }

    private static List<Headline> headlines(SeriesEstimate estimate) {
        List<Headline> headlines = new ArrayList<>(List.of(
                Headline.of("unweighted.surveys", "surveys", estimate.surveys().size(), "")));
        headlines.addAll(headlines("unweighted", estimate.unweighted()));
        if (estimate.weighted() != null) {
            headlines.addAll(headlines("weighted", estimate.weighted()));
        }
        return headlines;
    }

    private static List<Headline> headlines(String name, Pooled pooled) {
        List<Headline> headlines = new ArrayList<>(List.of(
                Headline.of(name + ".mean", name + " mean R", pooled.mean(), ""),
                Headline.of(name + ".standardError", name + " SE", pooled.standardError(), ""),
                Headline.of(name + ".sd", name + " SD", pooled.sd(), "")));
        if (pooled.cv() != null) {
            headlines.add(Headline.of(name + ".cv", name + " CV", pooled.cv(), ""));
        }
        return headlines;
    }
}
