package io.krillstream.survey.settings;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.krillstream.survey.internal.Json;
import io.krillstream.survey.settings.internal.Overrides;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * What a user has changed from the defaults: a {@code seed}, and a section for each kind of estimate, as in
 * {@code {"seed": 7, "KIND": {"replicates": 500}}}.
 */
public final class Settings {
    /** No changes. */
    public static final Settings DEFAULTS = new Settings(Json.MAPPER.createObjectNode());

    static final String SEED = "seed";

    private final ObjectNode changes;

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    private Settings(ObjectNode changes) {
        this.changes = changes;
    }

    /** Reads a settings document, and checks each section against its model, which must be on the class path. */
    public static Settings parse(String json) {
        return SettingsSections.installed().parse(json);
    }

    /** Reads a settings document, and checks only its form and its seed. This is for a program that has no models. */
    public static Settings parseUnchecked(String json) {
        JsonNode tree;
        try {
            tree = Json.MAPPER.readTree(json);
        } catch (JsonProcessingException e) {
            String line =
                    e.getLocation() == null ? "" : " at line " + e.getLocation().getLineNr();
            throw new InvalidSettingsException("not valid JSON" + line + ": " + e.getOriginalMessage(), e);
        }
        if (!(tree instanceof ObjectNode object)) {
            throw new InvalidSettingsException(
                    "expected a JSON object, such as {\"seed\": 7, \"KIND\": {\"replicates\": 500}}");
        }
        JsonNode seed = object.path(SEED);
        if (!seed.isMissingNode() && !(seed.isIntegralNumber() && seed.canConvertToLong())) {
            throw new InvalidSettingsException("seed: expected a whole number, not " + seed);
        }
        return new Settings(object);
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
        JsonNode given = changes.get(kind);
        return Overrides.apply(
                kind, defaults instanceof ImpliedSettings implied ? implied.withImplied(given) : given, defaults);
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

    /** The kinds that have a section here, in the document's order. */
    public List<String> kinds() {
        return changes.properties().stream()
                .map(Map.Entry::getKey)
                .filter(name -> !name.equals(SEED))
                .toList();
    }

    /** Refuses a section that is of none of these kinds. */
    public void requireKindsAmong(Collection<String> known) {
        for (String kind : kinds()) {
            if (!known.contains(kind)) {
                throw new InvalidSettingsException(kind + ": no such section. Expected seed, or settings inside one of "
                        + String.join(", ", new TreeSet<>(known)));
            }
        }
    }

    /** These settings without the sections of some kinds. */
    public Settings without(Collection<String> kinds) {
        return new Settings(changes.deepCopy().remove(kinds));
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
}
