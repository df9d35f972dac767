package io.krillstream.yield.model.internal.inputs;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.krillstream.survey.estimator.PublishedResults;
import io.krillstream.survey.internal.Require;
import io.krillstream.survey.internal.Words;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.result.SharedWarning;
import io.krillstream.survey.result.Unit;
import io.krillstream.survey.result.Warning;
import io.krillstream.yield.model.Assumptions;
import io.krillstream.yield.model.AssumptionsBuilder;
import io.krillstream.yield.model.RecruitmentMoments;
import io.krillstream.yield.model.YieldEstimate;
import io.krillstream.yield.model.YieldSettings;
import io.krillstream.yield.model.YieldWarning;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Chooses the yield model's measured inputs from the estimators' results. */
public final class FollowedResults {

    private static final String SERIES = "recruitment-series";
    private static final String RECRUITMENT = "recruitment";
    private static final String TRAJECTORY = "trajectory";
    private static final String BIOMASS = "biomass";

    /** The kinds that are read, by estimator. */
    public static final Map<String, Set<String>> KINDS =
            Map.of(RECRUITMENT, Set.of(SERIES, RECRUITMENT), "growth", Set.of(TRAJECTORY), BIOMASS, Set.of(BIOMASS));

    private final PublishedResults results;
    private final YieldSettings settings;
    private final AssumptionsBuilder model;
    private final SortedMap<Scenario.Group, String> sources = new TreeMap<>();
    private final List<Warning> warnings = new ArrayList<>();

    private FollowedResults(PublishedResults results, YieldSettings settings) {
        this.results = results;
        this.settings = settings;
        this.model = AssumptionsBuilder.builder(settings.model());
    }

    /** Empty while there is no recruitment series. */
    public static Optional<Scenario> scenario(PublishedResults results, YieldSettings settings) {
        return results.results(SERIES, unit -> true).stream().findFirst().map(series -> {
            try {
                return new FollowedResults(results, settings).from(series);
            } catch (IllegalArgumentException impossible) {
                return Scenario.impossible(settings.model(), String.valueOf(impossible.getMessage()));
            }
        });
    }

    private Scenario from(Result series) {
        Require.that(series.estimate() != null, "there is no recruitment series: " + series.reason());
        String stratum = ResultFields.settingsOf(series, ResultFields.SeriesSettings.class)
                .stratum();
        List<YieldEstimate.SurveyR> surveys = proportions(series, stratum);
        RecruitmentMoments moments = Scenario.moments(
                surveys.stream().mapToDouble(YieldEstimate.SurveyR::proportion).toArray(),
                Scenario.classOf(settings.recruitAge(), settings.model()));
        sources.put(
                Scenario.Group.RECRUITMENT,
                "R(" + settings.recruitAge() + "), unweighted, " + (stratum.isEmpty() ? "" : "in " + stratum + ", ")
                        + "of "
                        + surveys.stream().map(YieldEstimate.SurveyR::survey).collect(Collectors.joining(", ")));
        takeGrowth();
        Scenario.NamedBiomass biomass = settings.biomass().survey().isEmpty() ? null : takeBiomass();
        if (biomass != null && !stratum.equals(settings.biomass().stratum())) {
            warnings.add(
                    YieldWarning.AREAS_DIFFER.warning("R is that of " + (stratum.isEmpty() ? "whole surveys" : stratum)
                            + ", but the tonnes are those of " + biomass.name()));
        }
        return new Scenario(model.build(), moments, null, surveys, sources, biomass, warnings);
    }

    /** The series says which surveys and legs count. Each one's own result has R at both ages. */
    private List<YieldEstimate.SurveyR> proportions(Result series, String stratum) {
        ResultFields.Series listed = ResultFields.estimateOf(series, ResultFields.Series.class);
        Set<Unit> members = listed.surveys().stream()
                .map(member -> new Unit(member.survey(), stratum.isEmpty() ? null : stratum, member.leg()))
                .collect(Collectors.toSet());
        List<YieldEstimate.SurveyR> surveys = new ArrayList<>();
        List<String> without = new ArrayList<>(listed.leftOut().stream()
                .map(ResultFields.Series.LeftOut::survey)
                .toList());
        List<String> doubted = new ArrayList<>();
        for (Result result : results.results(RECRUITMENT, members::contains)) {
            Optional<ResultFields.Recruitment.OfAge> ofAge = result.estimate() == null
                    ? Optional.empty()
                    : ResultFields.estimateOf(result, ResultFields.Recruitment.class)
                            .at(settings.recruitAge());
            if (ofAge.isEmpty()) {
                without.add(result.survey());
                continue;
            }
            surveys.add(new YieldEstimate.SurveyR(result.survey(), ofAge.get().proportion()));
            if (Stream.concat(result.warnings().stream(), ofAge.get().warnings().stream())
                    .anyMatch(Warning::isDoubt)) {
                doubted.add(result.survey());
            }
        }
        if (!without.isEmpty()) {
            warnings.add(SharedWarning.SURVEYS_LEFT_OUT.warning(
                    "left out, for want of a sound R(" + settings.recruitAge() + "): " + Words.some(without)));
        }
        if (!doubted.isEmpty()) {
            warnings.add(YieldWarning.INPUTS_IN_DOUBT.warning(
                    "the recruitment of " + Words.some(doubted) + " has doubts of its own"));
        }
        if (series.warnings().stream().anyMatch(SharedWarning.REPEATED_MEMBERS::matches)) {
            warnings.add(YieldWarning.INPUTS_IN_DOUBT.warning("the recruitment series seems to hold one survey twice"));
        }
        return surveys;
    }

    /** Only a curve that rests on the user's own moult experiments is a measurement. */
    private void takeGrowth() {
        Assumptions given = settings.model();
        if (settings.keepModel() || !curveOf(given).equals(curveOf(Assumptions.DEFAULTS))) {
            return;
        }
        results.results(TRAJECTORY, unit -> true).stream()
                .filter(result -> result.estimate() != null)
                .forEach(this::takeCurve);
    }

    private void takeCurve(Result result) {
        ResultFields.Trajectory trajectory = ResultFields.estimateOf(result, ResultFields.Trajectory.class);
        if (trajectory.mixedModel() == null
                || trajectory.curves() == null
                || trajectory.curves().grym() == null) {
            return;
        }
        ResultFields.Trajectory.Parameters curve = trajectory.curves().grym().parameters();
        model.linf(curve.linf().value())
                .k(curve.k().value())
                .t0(curve.t0().value())
                .f0(curve.f0().value())
                .f1(curve.f1().value());
        sources.put(
                Scenario.Group.GROWTH,
                "the moult trajectory, from "
                        + Words.count(trajectory.mixedModel().moults(), "moult"));
        carryDoubts("the moult trajectory", result);
    }

    private static List<Double> curveOf(Assumptions some) {
        return List.of(some.linf(), some.k(), some.t0(), some.f0(), some.f1());
    }

    private Scenario.@Nullable NamedBiomass takeBiomass() {
        YieldSettings.Biomass named = settings.biomass();
        String name = Stream.of(named.survey(), named.stratum(), named.leg().isEmpty() ? "" : "leg " + named.leg())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" "));
        List<Result> found = results
                .results(
                        BIOMASS,
                        unit -> unit.survey().equals(named.survey())
                                && named.stratum().equals(requireNonNullElse(unit.stratum(), ""))
                                && (named.leg().isEmpty() || named.leg().equals(unit.leg())))
                .stream()
                .filter(result -> result.estimate() != null && biomassOf(result).biomassTonnes() != null)
                .toList();
        Require.that(
                found.size() == 1,
                found.isEmpty()
                        ? "there is no biomass in tonnes of " + name
                        : name + " has a biomass on several legs. Name one with --leg, or in biomass.leg");
        return takeBiomass(name, found.get(0));
    }

    /** Null for a survey that has barely begun, since its tonnes and CV do not yet stand for its area. */
    private Scenario.@Nullable NamedBiomass takeBiomass(String name, Result result) {
        ResultFields.Biomass biomass = biomassOf(result);
        Assumptions given = settings.model();
        Assumptions usual = Assumptions.DEFAULTS;
        carryDoubts("the biomass of " + name, result);
        boolean weighed = biomass.massLaw() != null && !biomass.massLaw().equals("given");
        if (!settings.keepModel() && weighed && given.a() == usual.a() && given.b() == usual.b()) {
            ResultFields.MassLaw law = ResultFields.estimateOf(result, ResultFields.MassLaw.class);
            model.a(law.a()).b(law.b());
            sources.put(Scenario.Group.MASS, "the weighed krill of " + name);
        }
        if (biomass.coverage() != null && biomass.coverage().low()) {
            return null;
        }
        Double cv = biomass.totalCv() != null ? biomass.totalCv() : biomass.densityCv();
        if (!settings.keepModel() && cv != null && given.b0LogSd() == usual.b0LogSd()) {
            model.b0LogSd(Math.sqrt(Math.log1p(cv * cv)));
            sources.put(
                    Scenario.Group.SURVEY_ERROR,
                    "the " + (biomass.totalCv() != null ? "total" : "transects'") + " CV of " + name);
        }
        return new Scenario.NamedBiomass(
                name,
                requireNonNull(biomass.biomassTonnes()),
                ResultFields.estimateOf(result, ResultFields.Area.class).areaKm2());
    }

    private static ResultFields.Biomass biomassOf(Result result) {
        return ResultFields.estimateOf(result, ResultFields.Biomass.class);
    }

    private void carryDoubts(String what, Result result) {
        List<String> codes = Warning.doubtCodes(result.warnings());
        if (!codes.isEmpty()) {
            warnings.add(
                    YieldWarning.INPUTS_IN_DOUBT.warning(what + " has doubts of its own: " + String.join(", ", codes)));
        }
    }
}
