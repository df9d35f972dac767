package io.krillstream.survey.settings;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.krillstream.survey.internal.Json;
import io.krillstream.survey.settings.internal.Overrides;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What a user has changed from the defaults: a {@code seed}, and a section for each kind of estimate, as in
 * {@code {"seed": 7, "growth": {"replicates": 500}}}.
 */
public final class Settings {
    /** No changes. */
    public static final Settings DEFAULTS = new Settings(Json.MAPPER.createObjectNode());

    private static final String SEED = "seed";
    private static final Map<String, Record> BUILT_IN = new TreeMap<>(Map.of(
            "growth", GrowthSettings.DEFAULTS,
            "recruitment", RecruitmentSettings.DEFAULTS,
            "biomass", BiomassSettings.DEFAULTS));
    private static final Map<String, Record> ACROSS_SURVEYS = new TreeMap<>(Map.of(
            "recruitment-series",
            SeriesSettings.DEFAULTS,
            "growth-series",
            GrowthSeriesSettings.DEFAULTS,
            "trajectory",
            TrajectorySettings.DEFAULTS,
            "compare",
            ComparisonSettings.DEFAULTS));

    private final ObjectNode changes;

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    private Settings(ObjectNode changes) {
        this.changes = changes;
    }

    /** Reads and checks a settings document. Its section {@code yield} is checked when that model runs. */
    public static Settings parse(String json) {
        return parse(json, Set.of("yield"));
    }

    /**
     * Reads and checks a settings document.
     *
     * @param otherKinds further estimators, whose sections pass unchecked: each checks its own when it runs
     */
    public static Settings parse(String json, Set<String> otherKinds) {
        JsonNode tree;
        try {
            tree = Json.MAPPER.readTree(json.startsWith("\uFEFF") ? json.substring(1) : json);
        } catch (JsonProcessingException e) {
            String line =
                    e.getLocation() == null ? "" : " at line " + e.getLocation().getLineNr();
            throw new InvalidSettingsException("not valid JSON" + line + ": " + e.getOriginalMessage(), e);
        }
        if (!(tree instanceof ObjectNode object)) {
            throw new InvalidSettingsException("expected a JSON object, such as {\"growth\": {\"replicates\": 500}}");
        }
        Settings settings = new Settings(object);
        object.fieldNames().forEachRemaining(name -> settings.check(name, otherKinds));
        return settings;
    }

    /** The defaults, with every setting named. */
    public static Settings spelledOut() {
        ObjectNode all = Json.MAPPER.createObjectNode().put(SEED, DEFAULTS.seed());
        List.of(BUILT_IN, ACROSS_SURVEYS)
                .forEach(sections -> all.setAll(Json.MAPPER.<ObjectNode>valueToTree(sections)));
        return new Settings(all);
    }

    /** The seed of every random stream. */
    public long seed() {
        return changes.path(SEED).asLong(1);
    }

    /** An estimator's defaults, with the changes in its section. */
    public <S extends Record> S section(String kind, S defaults) {
        if (!changes.has(kind)) {
            return defaults;
        }
        JsonNode own = changes.get(kind);
        if (defaults instanceof RecruitmentSettings) {
            own = RecruitmentSettings.withImpliedAges(own);
        } else if (defaults instanceof BiomassSettings) {
            own = BiomassSettings.withImpliedLastClass(own);
        }
        return Overrides.apply(kind, own, defaults);
    }

    /** These settings with another seed. */
    public Settings withSeed(long seed) {
        return new Settings(changes.deepCopy().put(SEED, seed));
    }

    /** These settings with one value changed, whose name may have dots. It is checked when its section is read. */
    public Settings with(String kind, String name, Object value) {
        ObjectNode changed = changes.deepCopy();
        int dot = name.lastIndexOf('.');
        ObjectNode section = changed.withObjectProperty(kind);
        (dot < 0 ? section : section.withObject("/" + name.substring(0, dot).replace('.', '/')))
                .set(name.substring(dot + 1), Json.MAPPER.valueToTree(value));
        return new Settings(changed);
    }

    /** The seed, and the sections that apply to a survey's own results. */
    public Settings withinSurvey() {
        return new Settings(changes.deepCopy().remove(ACROSS_SURVEYS.keySet()));
    }

    /** The seed, and the sections that apply to the results across surveys. */
    public Settings acrossSurveys() {
        return new Settings(changes.deepCopy().remove(BUILT_IN.keySet()));
    }

    /** The changes as a settings document. */
    @JsonValue
    public JsonNode toJson() {
        return changes.deepCopy();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Settings settings && changes.equals(settings.changes);
    }

    @Override
    public int hashCode() {
        return changes.hashCode();
    }

    private void check(String name, Set<String> otherKinds) {
        Record defaults = BUILT_IN.containsKey(name) ? BUILT_IN.get(name) : ACROSS_SURVEYS.get(name);
        if (defaults != null) {
            section(name, defaults);
        } else if (name.equals(SEED)) {
            if (!changes.get(SEED).isIntegralNumber() || !changes.get(SEED).canConvertToLong()) {
                throw new InvalidSettingsException("seed: expected a whole number, not " + changes.get(SEED));
            }
        } else if (!otherKinds.contains(name)) {
            throw new InvalidSettingsException(name + ": no such section. Expected seed, or settings inside one of "
                    + String.join(", ", BUILT_IN.keySet()) + ", " + String.join(", ", ACROSS_SURVEYS.keySet()));
        }
    }
}
