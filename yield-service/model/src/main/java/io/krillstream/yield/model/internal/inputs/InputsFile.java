package io.krillstream.yield.model.internal.inputs;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.krillstream.survey.internal.Json;
import io.krillstream.survey.internal.Require;
import io.krillstream.survey.result.Warning;
import io.krillstream.survey.settings.internal.Overrides;
import io.krillstream.yield.model.Assumptions;
import io.krillstream.yield.model.RecruitmentMoments;
import io.krillstream.yield.model.YieldWarning;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * Reads a scenario: the model's inputs with a {@code recruitment}, or what {@code krill export grym} writes, as JSON or
 * for R.
 */
public final class InputsFile {

    private static final Pattern R_VALUE = Pattern.compile("(?m)^\\s*([\\w.]+) = ([-+.\\dEe]+),?(?: # (.*))?$");
    private static final Pattern R_WARNING = Pattern.compile("(?m)^# warning: (.*)$");
    private static final Map<Scenario.Group, String> FIRST_NAMES = Map.of(
            Scenario.Group.RECRUITMENT,
            "R.mean",
            Scenario.Group.GROWTH,
            "Linf",
            Scenario.Group.MASS,
            "a",
            Scenario.Group.SURVEY_ERROR,
            "B0logsd");
    private static final List<String> MOMENTS = List.of("mean", "sd", "surveys", "recruitClass");

    private InputsFile() {}

    /**
     * Throws an {@link IllegalArgumentException} or an {@link InvalidSettingsException} that says what is wrong.
     *
     * @param base for what the file leaves out
     */
    public static Scenario read(String text, Assumptions base) {
        JsonNode tree = text.lines().anyMatch("list("::equals) ? fromR(text) : Json.read(text, JsonNode.class);
        if (tree.has("values")) {
            return exported(tree, base);
        }
        JsonNode inputs = tree.has("inputs") ? tree.get("inputs") : tree;
        JsonNode recruitment = inputs.path("recruitment");
        Require.that(
                MOMENTS.stream().allMatch(recruitment::has),
                "it needs a recruitment, with " + String.join(", ", MOMENTS));
        Assumptions model =
                Overrides.apply("inputs", inputs.<ObjectNode>deepCopy().without("recruitment"), base);
        RecruitmentMoments moments =
                Overrides.apply("inputs.recruitment", recruitment, new RecruitmentMoments(0.5, 0.1, 2, 1));
        return new Scenario(model, moments, null, List.of(), new TreeMap<>(), null, List.of());
    }

    /** The export gives the recruits' age, and the model wants their place among the classes. */
    private static Scenario exported(JsonNode export, Assumptions base) {
        JsonNode values = export.get("values");
        List<String> needed = List.of("R.mean", "R.var", "R.nsurveys", "R.class");
        needed.forEach(name -> Require.that(
                values.path(name).isNumber(),
                "it has no " + name
                        + (export.path("absent").has(name)
                                ? ": " + export.path("absent").get(name).asText()
                                : "")));
        double sd = Math.sqrt(values.get("R.var").asDouble());
        Require.that(
                Math.abs(values.path("R.sd").asDouble(sd) - sd) < 1e-4,
                "R.sd is not the square root of R.var. Change both, or remove R.sd");
        Assumptions model = Overrides.apply(
                "values", values.<ObjectNode>deepCopy().remove(needed).without("R.sd"), base);
        int age = values.get("R.class").asInt();
        SortedMap<Scenario.Group, String> sources = new TreeMap<>();
        FIRST_NAMES.forEach((group, name) -> Optional.ofNullable(
                        export.path("sources").path(name).textValue())
                .filter(source -> values.has(name) && !source.contains("default surface"))
                .ifPresent(source ->
                        sources.put(group, (group == Scenario.Group.RECRUITMENT ? "R(" + age + "), " : "") + source)));
        List<Warning> warnings = export.path("warnings")
                .valueStream()
                .map(JsonNode::asText)
                .filter(words -> !words.contains("(note)"))
                .map(YieldWarning.INPUTS_IN_DOUBT::warning)
                .toList();
        RecruitmentMoments moments = new RecruitmentMoments(
                values.get("R.mean").asDouble(), sd, values.get("R.nsurveys").asInt(), Scenario.classOf(age, model));
        return new Scenario(model, moments, null, List.of(), sources, null, warnings);
    }

    private static JsonNode fromR(String text) {
        ObjectNode export = Json.MAPPER.createObjectNode();
        ObjectNode values = export.putObject("values");
        R_VALUE.matcher(text).results().forEach(line -> {
            values.set(line.group(1), Json.read(line.group(2), JsonNode.class));
            export.withObjectProperty("sources").put(line.group(1), line.group(3));
        });
        Require.that(
                values.size()
                        == text.lines().filter(line -> line.matches("[^#]*=.*")).count(),
                "each line of the list must be NAME = NUMBER");
        R_WARNING
                .matcher(text)
                .results()
                .forEach(line -> export.withArrayProperty("warnings").add(line.group(1)));
        return export;
    }
}
