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
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.core.Vertx;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.BadRequestException;
import java.util.Map;
import java.util.Set;

/** Reads settings from a request, and has them checked off the event loop. */
@ApplicationScoped
class SettingsRequests {
    private static final int MAX_CHARACTERS = 64_000;

    private final SettingsGate gate;
    private final SurveyCatalogue catalogue;
    private final Vertx vertx;

    SettingsRequests(EstimatorDirectory estimators, IngestConfig config, SurveyCatalogue catalogue, Vertx vertx) {
        this.gate = new SettingsGate(estimators, config.otherEstimators().orElse(Set.of()));
        this.catalogue = catalogue;
        this.vertx = vertx;
    }

    /** The settings in a request's body, once it is known that they may be stored for this survey. */
    Uni<Settings> checked(String survey, String body) {
        if (body.length() > MAX_CHARACTERS) {
            throw new BadRequestException("settings may have " + Words.count(MAX_CHARACTERS, "character"));
        }
        Settings settings = Settings.parseUnchecked(body);
        Scope scope = survey.equals(Names.ALL_SURVEYS) ? Scope.ACROSS_SURVEYS : Scope.SURVEY;
        return storedOrDefaults(survey)
                .chain(stored -> vertx.executeBlocking(
                        () -> {
                            gate.check(settings, stored, scope);
                            return settings;
                        },
                        false));
    }

    Uni<Settings> storedOrDefaults(String survey) {
        return catalogue.settings(survey).onFailure(NotStoredException.class).recoverWithItem(Settings.DEFAULTS);
    }

    /** Waits for the broker. */
    Map<Scope, JsonNode> defaults() {
        return gate.defaults();
    }
}
