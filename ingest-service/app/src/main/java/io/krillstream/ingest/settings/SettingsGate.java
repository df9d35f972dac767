package io.krillstream.ingest.settings;

import com.fasterxml.jackson.databind.JsonNode;
import io.krillstream.exchange.event.KindAnnouncement;
import io.krillstream.exchange.event.SettingsCheck;
import io.krillstream.exchange.schema.NamedSurvey;
import io.krillstream.survey.internal.Json;
import io.krillstream.survey.kind.Scope;
import io.krillstream.survey.settings.Settings;
import jakarta.ws.rs.BadRequestException;
import jakarta.ws.rs.ServiceUnavailableException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Lets only settings through that their estimators can use.
 *
 * @param surveys gives the names of the stored surveys, withdrawn ones included
 * @param uncheckedKinds kinds whose sections pass where their estimator has not announced itself, or does not answer
 */
public record SettingsGate(EstimatorDirectory estimators, Supplier<List<String>> surveys, Set<String> uncheckedKinds) {
    /** Throws unless the settings may replace the stored ones. A section that is the same in both is not checked again. */
    public void check(Settings settings, Settings stored, Scope scope) {
        JsonNode sections = settings.toJson();
        JsonNode before = stored.toJson();
        List<String> changed = settings.kinds().stream()
                .filter(kind -> !sections.get(kind).equals(before.get(kind)))
                .toList();
        if (changed.isEmpty()) {
            return;
        }
        Map<String, KindAnnouncement> announced = announced();
        Set<String> known = new HashSet<>(announced.keySet());
        known.addAll(uncheckedKinds);
        known.addAll(stored.kinds());
        settings.requireKindsAmong(known);

        List<KindAnnouncement> kinds = announced.values().stream()
                .filter(kind -> changed.contains(kind.kind()))
                .toList();
        kinds.forEach(kind -> requireScope(kind, scope));
        kinds.forEach(kind -> AnnouncedSchema.check(kind, sections.get(kind.kind())));
        kinds.forEach(kind -> requireSurveys(kind, sections.get(kind.kind()), before.path(kind.kind())));
        changed.forEach(kind -> requireApproval(kind, sections.get(kind), announced.get(kind)));
    }

    /** For each scope, the seed and the default of every setting. */
    public Map<Scope, JsonNode> defaults() {
        Map<Scope, JsonNode> byScope = new LinkedHashMap<>();
        Map<String, KindAnnouncement> announced = estimators.kinds();
        for (Scope scope : Scope.values()) {
            var sections = Json.MAPPER.createObjectNode().put("seed", Settings.DEFAULTS.seed());
            announced.values().stream()
                    .filter(kind -> kind.scope() == scope)
                    .forEach(kind -> sections.set(kind.kind(), kind.defaults()));
            byScope.put(scope, sections);
        }
        return byScope;
    }

    private Map<String, KindAnnouncement> announced() {
        Map<String, KindAnnouncement> announced = estimators.kinds();
        if (announced.isEmpty() && uncheckedKinds.isEmpty()) {
            throw new ServiceUnavailableException("no estimator has announced its settings yet, or the broker is away."
                    + " Nothing was stored, and it is safe to repeat");
        }
        return announced;
    }

    private static void requireScope(KindAnnouncement kind, Scope scope) {
        if (kind.scope() != scope) {
            throw new BadRequestException(kind.kind() + ": these settings are "
                    + (kind.scope() == Scope.SURVEY
                            ? "each survey's own. Set them at /api/surveys/{survey}/settings"
                            : "for results across surveys. Set them at /api/analyses"));
        }
    }

    /** A name that the setting held before passes, so that it does not stop other changes. */
    private void requireSurveys(KindAnnouncement kind, JsonNode section, JsonNode before) {
        List<NamedSurvey> added = new ArrayList<>(NamedSurvey.in(kind.kind(), kind.settingsSchema(), section));
        added.removeAll(NamedSurvey.in(kind.kind(), kind.settingsSchema(), before));
        List<String> known = added.isEmpty() ? List.of() : surveys.get();
        for (NamedSurvey named : added) {
            if (!known.contains(named.survey())) {
                throw RefusedSettingException.of(kind.kind(), kind.settingsSchema(), named.refusal(known));
            }
        }
    }

    /** Only the model knows which settings cannot go together. */
    private void requireApproval(String kind, JsonNode section, @Nullable KindAnnouncement announced) {
        Optional<SettingsCheck.Answer> answer = announced == null ? Optional.empty() : estimators.ask(kind, section);
        if (answer.isEmpty() && !uncheckedKinds.contains(kind)) {
            throw new ServiceUnavailableException(kind + ": its estimator does not answer, so these settings cannot be"
                    + " checked. Nothing was stored. Send them again when it is running");
        }
        String refusal = answer.map(SettingsCheck.Answer::refusal).orElse(null);
        if (announced != null && refusal != null) {
            throw RefusedSettingException.of(kind, announced.settingsSchema(), refusal);
        }
    }
}
