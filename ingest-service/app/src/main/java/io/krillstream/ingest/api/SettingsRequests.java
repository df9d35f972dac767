package io.krillstream.ingest.api;

import com.fasterxml.jackson.databind.JsonNode;
import io.krillstream.ingest.settings.EstimatorDirectory;
import io.krillstream.ingest.settings.SettingsGate;
import io.krillstream.ingest.store.NotStoredException;
import io.krillstream.ingest.store.SurveyCatalogue;
import io.krillstream.survey.Names;
import io.krillstream.survey.internal.Words;
import io.krillstream.survey.kind.Scope;
import io.krillstream.survey.settings.Settings;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.BadRequestException;
import java.util.Map;
import java.util.Set;

/** Reads settings from a request, and has them checked. */
@ApplicationScoped
class SettingsRequests {
    private static final int MAX_CHARACTERS = 64_000;

    private final SettingsGate gate;
    private final SurveyCatalogue catalogue;

    SettingsRequests(EstimatorDirectory estimators, IngestConfig config, SurveyCatalogue catalogue) {
        this.gate = new SettingsGate(estimators, config.otherEstimators().orElse(Set.of()));
        this.catalogue = catalogue;
    }

    /** The settings in a request's body, once it is known that they may be stored for this survey. */
    Settings checked(String survey, String body) {
        if (body.length() > MAX_CHARACTERS) {
            throw new BadRequestException("settings may have " + Words.count(MAX_CHARACTERS, "character"));
        }
        Settings settings = Settings.parseUnchecked(body);
        Scope scope = survey.equals(Names.ALL_SURVEYS) ? Scope.ACROSS_SURVEYS : Scope.SURVEY;
        gate.check(settings, storedOrDefaults(survey), scope);
        return settings;
    }

    Settings storedOrDefaults(String survey) {
        try {
            return catalogue.settings(survey);
        } catch (NotStoredException noSurveyYet) {
            return Settings.DEFAULTS;
        }
    }

    Map<Scope, JsonNode> defaults() {
        return gate.defaults();
    }
}
