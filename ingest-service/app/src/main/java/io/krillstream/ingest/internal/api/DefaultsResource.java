package io.krillstream.ingest.internal.api;

import io.krillstream.survey.settings.Settings;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;

/** Tells every setting's default, from which the page makes its form. */
@Path("/api/defaults")
@Produces(MediaType.APPLICATION_JSON)
public class DefaultsResource {
    /** The settings of a survey, and those of the results across surveys. */
    public record Defaults(Settings survey, Settings analyses) {}

    @GET
    @Operation(summary = "Get the default of every setting")
    public Defaults defaults() {
        return new Defaults(
                Settings.spelledOut().withinSurvey(), Settings.spelledOut().acrossSurveys());
    }
}
