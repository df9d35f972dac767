package io.krillstream.yield.model.internal.inputs;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import io.krillstream.survey.estimator.Archive;
import io.krillstream.survey.internal.Json;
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
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes a scenario of the other estimators' results. It reads them as JSON, since no service has another's code. */
public final class FollowedResults {

    private static final String SERIES = "recruitment-series";
    private static final String RECRUITMENT = "recruitment";
    private static final String TRAJECTORY = "trajectory";
    private static final String BIOMASS = "biomass";

    /** The kinds that are read, by estimator. */
    public static final Map<String, Set<String>> KINDS =
            Map.of(RECRUITMENT, Set.of(SERIES, RECRUITMENT), "growth", Set.of(TRAJECTORY), BIOMASS, Set.of(BIOMASS));

    private final Archive archive;
    private final YieldSettings settings;
    private final AssumptionsBuilder model;
    private final SortedMap<Scenario.Group, String> sources = new TreeMap<>();
    private final List<Warning> warnings = new ArrayList<>();

    private FollowedResults(Archive archive, YieldSettings settings) {
        this.archive = archive;
        this.settings = settings;
        this.model = AssumptionsBuilder.builder(settings.model());
    }

    /** Empty while there is no recruitment series. */
    public static Optional<Scenario> scenario(Archive archive, YieldSettings settings) {
        return archive.followed(SERIES, unit -> true).stream().findFirst().map(series -> {
            try {
                return new FollowedResults(archive, settings).from(series);
            } catch (IllegalArgumentException impossible) {
                return Scenario.impossible(settings.model(), String.valueOf(impossible.getMessage()));
            }
        });
    }

    private Scenario from(Result series) {
        Require.that(series.estimate() != null, "there is no recruitment series: " + series.reason());
        String stratum = series.settings().path("stratum").asText("");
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
        List<Unit> members = requireNonNull(series.estimate())
                .path("surveys")
                .valueStream()
                .map(entry -> new Unit(
                        entry.path("survey").asText(),
                        stratum.isEmpty() ? null : stratum,
                        entry.path("leg").textValue()))
                .toList();
        List<YieldEstimate.SurveyR> surveys = new ArrayList<>();
        List<String> without = new ArrayList<>(requireNonNull(series.estimate())
                .path("leftOut")
                .valueStream()
                .map(entry -> entry.path("survey").asText())
                .toList());
        List<String> doubted = new ArrayList<>();
        for (Result result : archive.followed(RECRUITMENT, Set.copyOf(members)::contains)) {
            JsonNode estimate = requireNonNullElse(result.estimate(), Json.MAPPER.nullNode());
            boolean first = estimate.path("recruitAge").asInt() == settings.recruitAge();
            Optional<JsonNode> ofAge = first
                    ? Optional.of(estimate)
                    : estimate.path("byAge")
                            .valueStream()
                            .filter(each -> each.path("age").asInt() == settings.recruitAge())
                            .findAny();
            ofAge.ifPresentOrElse(
                    found -> surveys.add(new YieldEstimate.SurveyR(
                            result.survey(), found.path("proportion").asDouble())),
                    () -> without.add(result.survey()));
            if (ofAge.isPresent()
                    && (result.warnings().stream().anyMatch(Warning::isDoubt)
                            || ofAge.get()
                                    .path("warnings")
                                    .valueStream()
                                    .anyMatch(each -> each.path("kind").asText().equals("doubt")))) {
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
        for (Result trajectory : archive.followed(TRAJECTORY, unit -> true)) {
            JsonNode estimate = requireNonNullElse(trajectory.estimate(), Json.MAPPER.nullNode());
            JsonNode curve = estimate.at("/curves/grym/parameters");
            if (estimate.hasNonNull("mixedModel") && curve.isObject()) {
                ToDoubleFunction<String> value =
                        name -> curve.path(name).path("value").asDouble(Double.NaN);
                model.linf(value.applyAsDouble("Linf"))
                        .k(value.applyAsDouble("K"))
                        .t0(value.applyAsDouble("t0"))
                        .f0(value.applyAsDouble("f0"))
                        .f1(value.applyAsDouble("f1"));
                sources.put(
                        Scenario.Group.GROWTH,
                        "the moult trajectory, from "
                                + Words.count(estimate.at("/mixedModel/moults").asLong(), "moult"));
                carryDoubts("the moult trajectory", trajectory);
            }
        }
    }

    private static List<Double> curveOf(Assumptions some) {
        return List.of(some.linf(), some.k(), some.t0(), some.f0(), some.f1());
    }

    private Scenario.@Nullable NamedBiomass takeBiomass() {
        YieldSettings.Biomass named = settings.biomass();
        String name = String.join(
                " ",
                Stream.of(named.survey(), named.stratum(), named.leg().isEmpty() ? "" : "leg " + named.leg())
                        .filter(part -> !part.isEmpty())
                        .toList());
        List<Result> found = archive
                .followed(
                        BIOMASS,
                        unit -> unit.survey().equals(named.survey())
                                && named.stratum().equals(requireNonNullElse(unit.stratum(), ""))
                                && (named.leg().isEmpty() || named.leg().equals(unit.leg())))
                .stream()
                .filter(result -> result.estimate() != null && result.estimate().hasNonNull("biomassTonnes"))
                .toList();
        Require.that(
                found.size() == 1,
                found.isEmpty()
                        ? "there is no biomass in tonnes of " + name
                        : name + " has a biomass on several legs. Name one with --leg, or in biomass.leg");
        JsonNode estimate = requireNonNull(found.get(0).estimate());
        Assumptions usual = Assumptions.DEFAULTS;
        carryDoubts("the biomass of " + name, found.get(0));
        if (!settings.keepModel()
                && estimate.hasNonNull("massLaw")
                && !estimate.path("massLaw").asText().equals("given")
                && settings.model().a() == usual.a()
                && settings.model().b() == usual.b()) {
            model.a(estimate.path("a").asDouble()).b(estimate.path("b").asDouble());
            sources.put(Scenario.Group.MASS, "the weighed krill of " + name);
        }
        if (estimate.at("/coverage/low").asBoolean()) {
            // Neither the tonnes nor the CV of a survey that has barely begun are the survey's.
            return null;
        }
        JsonNode cv = estimate.hasNonNull("totalCv") ? estimate.path("totalCv") : estimate.path("densityCv");
        if (!settings.keepModel() && cv.isNumber() && settings.model().b0LogSd() == usual.b0LogSd()) {
            model.b0LogSd(Math.sqrt(Math.log1p(cv.asDouble() * cv.asDouble())));
            sources.put(
                    Scenario.Group.SURVEY_ERROR,
                    "the " + (estimate.hasNonNull("totalCv") ? "total" : "transects'") + " CV of " + name);
        }
        return new Scenario.NamedBiomass(
                name,
                estimate.path("biomassTonnes").asDouble(),
                estimate.path("areaKm2").asDouble());
    }

    private void carryDoubts(String what, Result result) {
        List<String> codes = Warning.doubtCodes(result.warnings());
        if (!codes.isEmpty()) {
            warnings.add(
                    YieldWarning.INPUTS_IN_DOUBT.warning(what + " has doubts of its own: " + String.join(", ", codes)));
        }
    }
}
