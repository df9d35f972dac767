package io.krillstream.ingest.api;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import io.krillstream.ingest.settings.EstimatorDirectory;
import io.krillstream.ingest.settings.SettingsGate;
import io.krillstream.ingest.store.NotStoredException;
import io.krillstream.ingest.store.SurveyCatalogue;
import io.krillstream.ingest.store.SurveyStore;
import io.krillstream.survey.Names;
import io.krillstream.survey.internal.Words;
import io.krillstream.survey.kind.Scope;
import io.krillstream.survey.settings.Settings;
import jakarta.ws.rs.BadRequestException;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

/** Holds each survey's settings, and those of the results across surveys. Each has a version, as its {@code ETag}. */
@Path("/api")
@Produces(MediaType.APPLICATION_JSON)
public class SettingsResource {
    private static final int MAX_CHARACTERS = 64_000;

    /** The settings of a survey, and those of the results across surveys. */
    public record Defaults(JsonNode survey, JsonNode analyses) {}

    private final SettingsGate gate;
    private final SurveyStore store;
    private final SurveyCatalogue catalogue;
    private final CurrentCaller current;

    SettingsResource(
            EstimatorDirectory estimators,
            IngestConfig config,
            SurveyStore store,
            SurveyCatalogue catalogue,
            CurrentCaller current) {
        this.gate = new SettingsGate(estimators, config.otherEstimators().orElse(Set.of()));
        this.store = store;
        this.catalogue = catalogue;
        this.current = current;
    }

    @GET
    @Path("defaults")
    @Operation(summary = "Get the default of every setting, as the estimators have announced them")
    public Defaults defaults() {
        Map<Scope, JsonNode> defaults = gate.defaults();
        return new Defaults(
                requireNonNull(defaults.get(Scope.SURVEY)), requireNonNull(defaults.get(Scope.ACROSS_SURVEYS)));
    }

    @GET
    @Path("analyses")
    @Operation(summary = "Get the settings of the results across surveys")
    public RestResponse<Settings> analyses() {
        Settings settings = storedOrDefaults(Names.ALL_SURVEYS);
        return versioned(settings, settings);
    }

    @PUT
    @Path("analyses")
    @Consumes({MediaType.APPLICATION_JSON, MediaType.WILDCARD})
    @Operation(summary = "Replace the settings of the results across surveys")
    public RestResponse<SurveyResource.Changed> setAnalyses(
            @RestHeader("If-Match") @Nullable String versions, String body) {
        return replace(Names.ALL_SURVEYS, Scope.ACROSS_SURVEYS, versions, body);
    }

    @GET
    @Path("surveys/{survey}/settings")
    @Operation(summary = "Get what a survey's settings change from the defaults, now or at a revision")
    public RestResponse<Settings> settings(@RestPath String survey, @RestQuery @Nullable String revision) {
        String name = RequestNames.name("survey", survey);
        Settings settings =
                revision == null ? catalogue.settings(name) : catalogue.settings(name, RequestNames.revision(revision));
        return versioned(settings, settings);
    }

    @PUT
    @Path("surveys/{survey}/settings")
    @Consumes({MediaType.APPLICATION_JSON, MediaType.WILDCARD})
    @Operation(summary = "Replace a survey's settings. They may be set before its first file")
    public RestResponse<SurveyResource.Changed> set(
            @RestPath String survey, @RestHeader("If-Match") @Nullable String versions, String body) {
        String name = RequestNames.name("survey", survey);
        if (name.equals(Names.ALL_SURVEYS)) {
            throw new BadRequestException("survey: * is no survey. Settings across surveys are at /api/analyses");
        }
        return replace(name, Scope.SURVEY, versions, body);
    }

    private RestResponse<SurveyResource.Changed> replace(
            String survey, Scope scope, @Nullable String versions, String body) {
        if (body.length() > MAX_CHARACTERS) {
            throw new BadRequestException("settings may have " + Words.count(MAX_CHARACTERS, "character"));
        }
        Settings settings = Settings.parseUnchecked(body);
        gate.check(settings, storedOrDefaults(survey), scope);
        // A proxy that compresses may have marked the tag as weak, so only the version within it is compared.
        Predicate<String> expected =
                version -> versions == null || versions.strip().equals("*") || versions.contains(version);
        return versioned(
                new SurveyResource.Changed(survey, store.set(survey, settings, expected, current.author())), settings);
    }

    private Settings storedOrDefaults(String survey) {
        try {
            return catalogue.settings(survey);
        } catch (NotStoredException noSurveyYet) {
            return Settings.DEFAULTS;
        }
    }

    private static <T> RestResponse<T> versioned(T answer, Settings settings) {
        return RestResponse.ResponseBuilder.ok(answer)
                .tag(SurveyCatalogue.versionOf(settings))
                .build();
    }
}
