package io.krillstream.ingest.api;

import io.krillstream.exchange.upload.Change;
import io.krillstream.exchange.upload.Reversal;
import io.krillstream.exchange.upload.Sample;
import io.krillstream.exchange.upload.UndoPreview;
import io.krillstream.ingest.store.SurveyCatalogue;
import io.krillstream.ingest.store.SurveyStore;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Lists surveys and their changes, and makes corrections. */
@Path("/api/surveys")
@Produces(MediaType.APPLICATION_JSON)
public class SurveyResource {

    /** The revision of a survey that holds a change. */
    public record Changed(String survey, long revision) {}

    private final SurveyStore store;
    private final SurveyCatalogue catalogue;
    private final CurrentCaller current;

    SurveyResource(SurveyStore store, SurveyCatalogue catalogue, CurrentCaller current) {
        this.store = store;
        this.catalogue = catalogue;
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
    @Operation(summary = "Leave a haul out of every estimate, until this revision is undone")
    public Changed withdraw(
            @RestPath String survey,
            @RestPath String haul,
            @RestQuery @Nullable String leg,
            @RestQuery @Nullable String reason) {
        return leaveOut(survey, RequestNames.haul(leg, haul), reason);
    }

    @DELETE
    @Path("{survey}/transects/{transect}")
    @Operation(summary = "Leave a transect out of every estimate, until this revision is undone")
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

        return store.undo(RequestNames.name("survey", survey), RequestNames.revision(revision), false, current.author())
                .reversal();
    }

    @POST
    @Path("{survey}/changes/{revision}/undo/preview")
    @Operation(summary = "Tell what undoing a revision would change. Nothing is stored")
    public UndoPreview previewUndo(@RestPath String survey, @RestPath String revision) {
        return store.undo(RequestNames.name("survey", survey), RequestNames.revision(revision), true, current.author());
    }
}
