package io.krillstream.ingest.api;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import io.krillstream.survey.kind.Scope;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;

/** Tells every setting's default, as the estimators have announced them. */
@Path("/api/defaults")
@Produces(MediaType.APPLICATION_JSON)
public class DefaultsResource {
    /** The settings of a survey, and those of the results across surveys. */
    public record Defaults(JsonNode survey, JsonNode analyses) {}

    private final SettingsRequests requests;

    DefaultsResource(SettingsRequests requests) {
        this.requests = requests;
    }

    @GET
    @Operation(summary = "Get the default of every setting")
    public Defaults defaults() {
        Map<Scope, JsonNode> defaults = requests.defaults();
        return new Defaults(
                requireNonNull(defaults.get(Scope.SURVEY)), requireNonNull(defaults.get(Scope.ACROSS_SURVEYS)));
    }
}
