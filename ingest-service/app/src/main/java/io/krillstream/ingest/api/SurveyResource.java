package io.krillstream.ingest.api;

import io.krillstream.exchange.upload.Change;
import io.krillstream.exchange.upload.Reversal;
import io.krillstream.exchange.upload.Sample;
import io.krillstream.ingest.store.SurveyCatalogue;
import io.krillstream.ingest.store.SurveyStore;
import io.krillstream.survey.Names;
import io.krillstream.survey.settings.Settings;
import jakarta.ws.rs.BadRequestException;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Lists surveys and their changes, makes corrections, and holds each survey's settings. */
@Path("/api/surveys")
@Produces(MediaType.APPLICATION_JSON)
public class SurveyResource {

    /** The revision of a survey that holds a change. */
    public record Changed(String survey, long revision) {}

    private final SurveyStore store;
    private final SurveyCatalogue catalogue;
    private final SettingsRequests requests;
    private final CurrentCaller current;

    SurveyResource(SurveyStore store, SurveyCatalogue catalogue, SettingsRequests requests, CurrentCaller current) {
        this.store = store;
        this.catalogue = catalogue;
        this.requests = requests;
        this.current = current;
    }

    @GET
    @Operation(summary = "List the surveys")
    public List<SurveyCatalogue.Entry> surveys() {
        return catalogue.surveys();
    }

    @GET
    @Path("{survey}/changes")
    @Operation(summary = "List who made each revision of a survey, and when")
    public List<Change> changes(@RestPath String survey) {
        return catalogue.changes(RequestNames.name("survey", survey));
    }

    @DELETE
    @Path("{survey}/hauls/{haul}")
    @Operation(summary = "Withdraw a haul from every estimate. Sending it again restores it")
    public Changed withdraw(
            @RestPath String survey,
            @RestPath String haul,
            @RestQuery @Nullable String leg,
            @RestQuery @Nullable String reason) {
        return leaveOut(survey, RequestNames.haul(leg, haul), reason);
    }

    @DELETE
    @Path("{survey}/transects/{transect}")
    @Operation(summary = "Withdraw a transect's intervals from every estimate. Sending them again restores them")
    public Changed withdrawTransect(
            @RestPath String survey,
            @RestPath String transect,
            @RestQuery @Nullable String leg,
            @RestQuery @Nullable String stratum,
            @RestQuery @Nullable String reason) {
        return leaveOut(survey, RequestNames.transect(leg, transect, stratum), reason);
    }

    private Changed leaveOut(String survey, Sample sample, @Nullable String reason) {
        String name = RequestNames.name("survey", survey);
        return new Changed(name, store.leaveOut(name, sample, RequestNames.reason(reason), current.author()));
    }

    @DELETE
    @Path("{survey}")
    @Operation(summary = "Withdraw all of a survey's records. Its history and settings are kept")
    public Changed withdrawSurvey(@RestPath String survey, @RestQuery @Nullable String reason) {
        String name = RequestNames.name("survey", survey);
        return new Changed(name, store.withdraw(name, RequestNames.reason(reason), current.author()));
    }

    @POST
    @Path("{survey}/restore")
    @Operation(summary = "Undo a survey's latest withdrawal")
    public Reversal restore(@RestPath String survey) {
        return store.restore(RequestNames.name("survey", survey), current.author());
    }

    @POST
    @Path("{survey}/changes/{revision}/undo")
    @Operation(summary = "Undo one revision of a survey, as a new revision")
    public Reversal undo(@RestPath String survey, @RestPath String revision) {

        return store.undo(RequestNames.name("survey", survey), RequestNames.revision(revision), current.author());
    }

    @GET
    @Path("{survey}/settings")
    @Operation(summary = "Get what a survey's settings change from the defaults, now or at a revision")
    public Settings settings(@RestPath String survey, @RestQuery @Nullable String revision) {
        String name = RequestNames.name("survey", survey);
        return revision == null ? catalogue.settings(name) : catalogue.settings(name, RequestNames.revision(revision));
    }

    @PUT
    @Path("{survey}/settings")
    @Consumes({MediaType.APPLICATION_JSON, MediaType.WILDCARD})
    @Operation(summary = "Replace a survey's settings. They may be set before its first file")
    public Changed set(@RestPath String survey, String body) {
        String name = RequestNames.name("survey", survey);
        if (name.equals(Names.ALL_SURVEYS)) {
            throw new BadRequestException("survey: * is no survey. Settings across surveys are at /api/analyses");
        }
        return new Changed(name, store.set(name, requests.checked(name, body), current.author()));
    }
}
