package io.krillstream.ingest.api;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import io.krillstream.survey.Names;
import io.krillstream.survey.kind.Scope;
import io.krillstream.survey.settings.Settings;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestResponse;

/** Holds the defaults, and the settings of the results across surveys. */
@Path("/api")
@Produces(MediaType.APPLICATION_JSON)
public class SettingsResource {
    /** The settings of a survey, and those of the results across surveys. */
    public record Defaults(JsonNode survey, JsonNode analyses) {}

    private final VersionedSettings versions;

    SettingsResource(VersionedSettings versions) {
        this.versions = versions;
    }

    @GET
    @Path("defaults")
    @Operation(summary = "Get the default of every setting, as the estimators have announced them")
    public Defaults defaults() {
        Map<Scope, JsonNode> defaults = versions.defaults();
        return new Defaults(
                requireNonNull(defaults.get(Scope.SURVEY)), requireNonNull(defaults.get(Scope.ACROSS_SURVEYS)));
    }

    @GET
    @Path("analyses")
    @Operation(summary = "Get the settings of the results across surveys")
    public RestResponse<Settings> analyses() {
        Settings settings = versions.storedOrDefaults(Names.ALL_SURVEYS);
        return VersionedSettings.versioned(settings, settings);
    }

    @PUT
    @Path("analyses")
    @Consumes({MediaType.APPLICATION_JSON, MediaType.WILDCARD})
    @Operation(summary = "Replace the settings of the results across surveys")
    public RestResponse<SurveyResource.Changed> setAnalyses(
            @BeanParam VersionedSettings.Conditions conditions, String body) {
        return versions.replace(Names.ALL_SURVEYS, Scope.ACROSS_SURVEYS, conditions, body);
    }
}
