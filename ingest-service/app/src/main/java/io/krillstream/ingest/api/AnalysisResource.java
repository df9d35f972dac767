package io.krillstream.ingest.api;

import io.krillstream.ingest.store.SurveyStore;
import io.krillstream.survey.Names;
import io.krillstream.survey.settings.Settings;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;

/** Holds the settings of the results that belong to no one survey: series, the trajectory and comparisons. */
@Path("/api/analyses")
@Produces(MediaType.APPLICATION_JSON)
public class AnalysisResource {

    private final SurveyStore store;
    private final SettingsRequests requests;
    private final CurrentCaller current;

    AnalysisResource(SurveyStore store, SettingsRequests requests, CurrentCaller current) {
        this.store = store;
        this.requests = requests;
        this.current = current;
    }

    @GET
    @Operation(summary = "Get the settings of the results across surveys")
    public Settings settings() {
        return requests.storedOrDefaults(Names.ALL_SURVEYS);
    }

    @PUT
    @Consumes({MediaType.APPLICATION_JSON, MediaType.WILDCARD})
    @Operation(summary = "Replace the settings of the results across surveys")
    public SurveyResource.Changed set(String body) {
        Settings settings = requests.checked(Names.ALL_SURVEYS, body);
        return new SurveyResource.Changed(Names.ALL_SURVEYS, store.set(Names.ALL_SURVEYS, settings, current.author()));
    }
}
