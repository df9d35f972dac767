package io.krillstream.yield.model.internal.inputs;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.krillstream.survey.estimator.PublishedResults;
import io.krillstream.survey.internal.Require;
import io.krillstream.survey.internal.Words;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.result.SharedWarning;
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
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Chooses the yield model's measured inputs from the estimators' results. */
public final class FollowedResults {

    private static final String SERIES = "recruitment-series";
    private static final String TRAJECTORY = "trajectory";
    private static final String BIOMASS = "biomass";
    private static final int USUAL_AGE = 2;

    /** The kinds that are read, by estimator. */
    public static final Map<String, Set<String>> KINDS =
            Map.of("recruitment", Set.of(SERIES), "growth", Set.of(TRAJECTORY), BIOMASS, Set.of(BIOMASS));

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
                String reason = String.valueOf(impossible.getMessage());
                return new Scenario(settings.model(), null, reason, List.of(), new TreeMap<>(), null, List.of());
            }
        });
    }

    private Scenario from(Result series) {
        Require.that(series.estimate() != null, Scenario.NEEDS_SEASONS + ": " + series.reason());
        ResultFields.SeriesSettings chosen = ResultFields.settingsOf(series, ResultFields.SeriesSettings.class);
        int age = IntStream.of(settings.recruitAge(), chosen.recruitAge())
                .filter(set -> set > 0)
                .findFirst()
                .orElse(USUAL_AGE);
        List<YieldEstimate.SurveyR> seasons = seasons(series, age);
        RecruitmentMoments moments = Scenario.moments(seasons, Scenario.classOf(age, settings.model()));
        sources.put(
                Scenario.Group.RECRUITMENT,
                "R(" + age + "), unweighted, " + (chosen.stratum().isEmpty() ? "" : "in " + chosen.stratum() + ", ")
                        + "of "
                        + seasons.stream().map(YieldEstimate.SurveyR::survey).collect(Collectors.joining(", ")));
        takeGrowth();
        Scenario.NamedBiomass biomass = settings.biomass().survey().isEmpty() ? null : takeBiomass();
        return new Scenario(model.build(), moments, null, seasons, sources, biomass, warnings);
    }

    /** Enough must be known to differ. Also carries over what the series says of that age. */
    private List<YieldEstimate.SurveyR> seasons(Result result, int age) {
        ResultFields.Series series = ResultFields.estimateOf(result, ResultFields.Series.class);
        String mean = Objects.equals(series.recruitAge(), age) ? "unweighted.mean" : "otherAge.mean";
        for (Warning warning : result.warnings()) {
            if (warning.isDoubt() && warning.bearsOn(mean)) {
                warnings.add(YieldWarning.INPUTS_IN_DOUBT.warning(warning.message()));
            } else if (SharedWarning.SURVEYS_LEFT_OUT.matches(warning)) {
                warnings.add(warning);
            }
        }
        List<ResultFields.Series.Season> ofAge = Stream.ofNullable(series.byAge())
                .flatMap(List::stream)
                .filter(season -> season.age() == age)
                .toList();
        long known = ofAge.stream().filter(season -> season.season() != null).count();
        String undated = known == ofAge.size()
                ? ""
                : ", besides " + Words.count(ofAge.size() - known, "survey")
                        + " of unknown season. Give dates, or years in the surveys' names";
        Require.that(
                known >= Scenario.MIN_SEASONS, Scenario.NEEDS_SEASONS + ", and R(" + age + ") has " + known + undated);
        return ofAge.stream()
                .map(season -> new YieldEstimate.SurveyR(season.survey(), season.proportion(), season.standardError()))
                .toList();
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

    private Scenario.NamedBiomass takeBiomass() {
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
        Result result = found.get(0);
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
        Double ofBoth = biomass.samplingCv() != null ? biomass.samplingCv() : biomass.totalCv();
        Double cv = ofBoth != null ? ofBoth : biomass.densityCv();
        if (!settings.keepModel() && cv != null && given.b0LogSd() == usual.b0LogSd()) {
            model.b0LogSd(Math.sqrt(Math.log1p(cv * cv)));
            sources.put(
                    Scenario.Group.SURVEY_ERROR,
                    "the " + (ofBoth != null ? "sampling" : "transects'") + " CV of " + name);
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
