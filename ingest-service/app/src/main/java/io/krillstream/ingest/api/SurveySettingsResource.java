package io.krillstream.ingest.api;

import io.krillstream.ingest.store.SurveyCatalogue;
import io.krillstream.survey.Names;
import io.krillstream.survey.kind.Scope;
import io.krillstream.survey.settings.Settings;
import jakarta.ws.rs.BadRequestException;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

/** Holds each survey's settings. */
@Path("/api/surveys")
@Produces(MediaType.APPLICATION_JSON)
public class SurveySettingsResource {
    private final VersionedSettings versions;
    private final SurveyCatalogue catalogue;

    SurveySettingsResource(VersionedSettings versions, SurveyCatalogue catalogue) {
        this.versions = versions;
        this.catalogue = catalogue;
    }

    @GET
    @Path("{survey}/settings")
    @Operation(summary = "Get what a survey's settings change from the defaults, now or at a revision")
    public RestResponse<Settings> settings(@RestPath String survey, @RestQuery @Nullable String revision) {
        String name = RequestNames.name("survey", survey);
        Settings settings =
                revision == null ? catalogue.settings(name) : catalogue.settings(name, RequestNames.revision(revision));
        return VersionedSettings.versioned(settings, settings);
    }

    @PUT
    @Path("{survey}/settings")
    @Consumes({MediaType.APPLICATION_JSON, MediaType.WILDCARD})
    @Operation(summary = "Replace a survey's settings. They may be set before its first file")
    public RestResponse<SurveyResource.Changed> set(
            @RestPath String survey, @BeanParam VersionedSettings.Conditions conditions, String body) {
        String name = RequestNames.name("survey", survey);
        if (name.equals(Names.ALL_SURVEYS)) {
            throw new BadRequestException("survey: * is no survey. Settings across surveys are at /api/analyses");
        }
        return versions.replace(name, Scope.SURVEY, conditions, body);
    }
}
