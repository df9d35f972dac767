package io.krillstream.survey.settings;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.krillstream.survey.internal.Json;
import io.krillstream.survey.kind.KindDescription;
import io.krillstream.survey.kind.Scope;
import java.util.Comparator;
import java.util.List;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** The sections of a settings document, which are one for each kind of estimate. */
public record SettingsSections(List<KindDescription<?>> kinds) {
    private static final String REPLICATES = "replicates";

    public SettingsSections {
        kinds = kinds.stream()
                .filter(KindDescription::hasSettings)
                .sorted(Comparator.<KindDescription<?>, Scope>comparing(KindDescription::scope)
                        .thenComparing(KindDescription::kind))
                .toList();
    }

    /** Those of the estimators on the class path. */
    public static SettingsSections installed() {
        return new SettingsSections(ServiceLoader.load(InstalledKinds.class)
                .findFirst()
                .orElseThrow()
                .descriptions());
    }

    /** Reads a document, and checks every section against its kind's own settings. */
    public Settings parse(String json) {
        Settings settings = Settings.parseUnchecked(json);
        settings.requireKindsAmong(names());
        kinds.forEach(kind -> settings.section(kind.kind(), kind.defaults()));
        return settings;
    }

    /** The defaults, with every setting named. */
    public JsonNode spelledOut() {
        ObjectNode all = Json.MAPPER.createObjectNode().put(Settings.SEED, Settings.DEFAULTS.seed());
        kinds.forEach(kind -> all.set(kind.kind(), Json.MAPPER.valueToTree(kind.defaults())));
        return all;
    }

    /** These settings, with this many replicates in every section that has that setting. */
    public Settings withReplicates(Settings settings, int replicates) {
        Settings changed = settings;
        for (KindDescription<?> kind : kinds) {
            if (Json.MAPPER.valueToTree(kind.defaults()).has(REPLICATES)) {
                changed = changed.with(kind.kind(), REPLICATES, replicates);
            }
        }
        return changed;
    }

    /** The seed, and the sections of one scope. */
    public Settings within(Scope scope, Settings settings) {
        return settings.without(kinds.stream()
                .filter(kind -> kind.scope() != scope)
                .map(KindDescription::kind)
                .toList());
    }

    /** The kinds that have a section. */
    public Set<String> names() {
        return kinds.stream().map(KindDescription::kind).collect(Collectors.toCollection(TreeSet::new));
    }
}
