package io.krillstream.ingest.api;

import io.krillstream.exchange.outline.SurveyOutline;
import io.krillstream.ingest.export.RecordExport;
import io.krillstream.survey.AcousticInterval;
import io.krillstream.survey.Haul;
import io.krillstream.survey.Survey;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.io.InputStream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Gives a survey's records: all of them, one sample, or an outline. */
@Path("/api/surveys")
@Produces(MediaType.APPLICATION_JSON)
public class RecordsResource {

    private final RecordExport export;

    RecordsResource(RecordExport export) {
        this.export = export;
    }

    @GET
    @Path("{survey}/hauls")
    @Operation(summary = "List a survey's hauls, or just the one that is named")
    @APIResponse(responseCode = "200", content = @Content(schema = @Schema(implementation = Haul[].class)))
    public InputStream hauls(@RestPath String survey, @RestQuery @Nullable String haul, @RestQuery @Nullable String leg)
            throws IOException {
        String name = RequestNames.name("survey", survey);
        return haul == null ? export.hauls(name) : export.sample(name, RequestNames.haul(leg, haul));
    }

    @GET
    @Path("{survey}/transects/{transect}")
    @Operation(summary = "List the current intervals of a transect")
    @APIResponse(responseCode = "200", content = @Content(schema = @Schema(implementation = AcousticInterval[].class)))
    public InputStream transect(
            @RestPath String survey,
            @RestPath String transect,
            @RestQuery @Nullable String leg,
            @RestQuery @Nullable String stratum)
            throws IOException {
        return export.sample(RequestNames.name("survey", survey), RequestNames.transect(leg, transect, stratum));
    }

    @GET
    @Path("{survey}/records")
    @Operation(summary = "Get all of a survey's records, now or at a revision")
    @APIResponse(responseCode = "200", content = @Content(schema = @Schema(implementation = Survey.class)))
    public InputStream records(@RestPath String survey, @RestQuery @Nullable String revision) throws IOException {
        return export.records(
                RequestNames.name("survey", survey), revision == null ? null : RequestNames.revision(revision));
    }

    @GET
    @Path("{survey}/outline")
    @Operation(summary = "Get a survey's hauls and transects in brief, its length frequencies and its strata")
    @APIResponse(responseCode = "200", content = @Content(schema = @Schema(implementation = SurveyOutline.class)))
    public InputStream outline(@RestPath String survey) throws IOException {
        return export.outline(RequestNames.name("survey", survey));
    }
}
