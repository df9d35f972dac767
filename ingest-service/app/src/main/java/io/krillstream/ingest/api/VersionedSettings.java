package io.krillstream.ingest.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.krillstream.exchange.upload.ProblemDetails;
import io.krillstream.ingest.settings.EstimatorDirectory;
import io.krillstream.ingest.settings.RefusedSettingException;
import io.krillstream.ingest.settings.SettingsGate;
import io.krillstream.ingest.store.NotStoredException;
import io.krillstream.ingest.store.SurveyCatalogue;
import io.krillstream.ingest.store.SurveyStore;
import io.krillstream.survey.internal.Json;
import io.krillstream.survey.internal.Words;
import io.krillstream.survey.kind.Scope;
import io.krillstream.survey.settings.Settings;
import jakarta.inject.Singleton;
import jakarta.ws.rs.BadRequestException;
import jakarta.ws.rs.core.Response;
import java.util.Map;
import java.util.Set;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestResponse;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.jspecify.annotations.Nullable;

/** Reads and replaces settings over HTTP. Their version is the {@code ETag}. */
@Singleton
public class VersionedSettings {
    private static final int MAX_CHARACTERS = 64_000;
    private static final int UNPROCESSABLE = 422;

    /** The headers with which a PUT says what it may replace. */
    public record Conditions(
            @RestHeader("If-Match") @Nullable String ifMatch,
            @RestHeader("If-None-Match") @Nullable String ifNoneMatch) {
        /** A survey that is not there yet has no version to name, so "If-None-Match: *" asks that nothing has been set. */
        boolean allow(String version) {
            if ("*".equals(ifNoneMatch) && !version.equals(SurveyCatalogue.versionOf(Settings.DEFAULTS))) {
                return false;
            }
            // A proxy that compresses may have marked the tag as weak, so only the version within it is compared.
            return ifMatch == null || ifMatch.equals("*") || ifMatch.contains(version);
        }
    }

    private final SettingsGate gate;
    private final SurveyStore store;
    private final SurveyCatalogue catalogue;
    private final CurrentCaller current;

    VersionedSettings(
            EstimatorDirectory estimators,
            IngestConfig config,
            SurveyStore store,
            SurveyCatalogue catalogue,
            CurrentCaller current) {
        this.gate = new SettingsGate(
                estimators,
                () -> catalogue.surveys().stream()
                        .map(SurveyCatalogue.Entry::survey)
                        .toList(),
                config.otherEstimators().orElse(Set.of()));
        this.store = store;
        this.catalogue = catalogue;
        this.current = current;
    }

    Map<Scope, JsonNode> defaults() {
        return gate.defaults();
    }

    @ServerExceptionMapper
    public Response refused(RefusedSettingException refusal) {
        ProblemDetails details =
                ProblemDetails.of(UNPROCESSABLE, "Unprocessable Content", String.valueOf(refusal.getMessage()));
        ObjectNode problem = Json.MAPPER.valueToTree(details);
        problem.put("setting", refusal.setting()).put("reason", refusal.reason());
        return Response.status(UNPROCESSABLE)
                .type(ProblemDetails.MEDIA_TYPE)
                .entity(Json.write(problem))
                .build();
    }

    RestResponse<SurveyResource.Changed> replace(String survey, Scope scope, Conditions conditions, String body) {
        if (body.length() > MAX_CHARACTERS) {
            throw new BadRequestException("settings may have " + Words.count(MAX_CHARACTERS, "character"));
        }
        Settings settings = Settings.parseUnchecked(body);
        Settings stored = storedOrDefaults(survey);
        // The estimators are not asked about settings that are already out of date.
        boolean timely = conditions.allow(SurveyCatalogue.versionOf(stored));
        if (timely) {
            gate.check(settings, stored, scope);
        }
        long revision = store.set(survey, settings, version -> timely && conditions.allow(version), current.author());
        // The same settings in another order are not stored again, so they keep the version that they had.
        return versioned(new SurveyResource.Changed(survey, revision), settings.equals(stored) ? stored : settings);
    }

    Settings storedOrDefaults(String survey) {
        try {
            return catalogue.settings(survey);
        } catch (NotStoredException noSurveyYet) {
            return Settings.DEFAULTS;
        }
    }

    static <T> RestResponse<T> versioned(T answer, Settings settings) {
        return RestResponse.ResponseBuilder.ok(answer)
                .tag(SurveyCatalogue.versionOf(settings))
                .build();
    }
}
