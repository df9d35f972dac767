package io.krillstream.ingest.api;

import io.krillstream.ingest.store.SurveyCatalogue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;

/** Tells how far each survey has come here, so that a reader can see when results lag behind it. */
@Path("/api")
@Produces(MediaType.APPLICATION_JSON)
public class RevisionsResource {

    private final SurveyCatalogue catalogue;

    RevisionsResource(SurveyCatalogue catalogue) {
        this.catalogue = catalogue;
    }

    @GET
    @Path("arrivals")
    @Operation(summary = "List each survey's stored revision, and when a file last changed it")
    public List<SurveyCatalogue.Arrival> arrivals() {
        return catalogue.arrivals();
    }

    @GET
    @Path("revisions")
    @Operation(summary = "Give the stored revision of each survey")
    public Map<String, Long> revisions() {
        return catalogue.revisions();
    }
}
