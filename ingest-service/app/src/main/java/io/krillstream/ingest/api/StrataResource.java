package io.krillstream.ingest.api;

import io.krillstream.access.Caller;
import io.krillstream.ingest.store.SurveyCatalogue;
import io.krillstream.survey.Stratum;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;

/** Lists strata, so that a sender can place hauls in their polygons as the service would. */
@Path("/api/strata")
@Produces(MediaType.APPLICATION_JSON)
public class StrataResource {

    private final SurveyCatalogue catalogue;
    private final CurrentCaller current;

    StrataResource(SurveyCatalogue catalogue, CurrentCaller current) {
        this.catalogue = catalogue;
        this.current = current;
    }

    @GET
    @Operation(summary = "List the strata of every survey, with their polygons")
    public List<Stratum> strata() {
        Caller caller = current.caller();
        return catalogue.strata().stream()
                .filter(stratum -> caller.reader() || caller.mayUploadTo(stratum.survey()))
                .toList();
    }
}
