package io.krillstream.dashboard.api;

import com.fasterxml.jackson.annotation.JsonRawValue;
import io.krillstream.dashboard.live.ResultTopics;
import io.krillstream.dashboard.page.ResultWithFacts;
import io.krillstream.dashboard.store.CurrentProgress;
import io.krillstream.dashboard.store.CurrentResults;
import io.krillstream.dashboard.store.KnownKinds;
import io.krillstream.dashboard.store.ResultHistory;
import io.krillstream.exchange.event.HistoryEntry;
import io.krillstream.exchange.event.KindAnnouncement;
import io.krillstream.exchange.event.SurveyProgress;
import io.krillstream.survey.Names;
import io.krillstream.survey.advice.internal.AdviceKind;
import io.krillstream.survey.internal.Json;
import io.krillstream.survey.result.Result;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Current and earlier results, on request. */
@Path("/api")
@Produces(MediaType.APPLICATION_JSON)
public class ResultResource {
    private static final int MAX_BRIEFS = 200;

    /** Some surveys' results with no estimates or settings, and how far the estimators have come with them. */
    public record Briefs(
            List<String> estimators,

            @JsonRawValue @Schema(implementation = ResultWithFacts[].class)
            String results,

            List<SurveyProgress.Entry> progress) {}

    private final CurrentResults current;
    private final CurrentProgress progress;
    private final ResultHistory history;
    private final KnownKinds kinds;
    private final ResultTopics topics;

    ResultResource(
            CurrentResults current,
            CurrentProgress progress,
            ResultHistory history,
            KnownKinds kinds,
            ResultTopics topics) {
        this.current = current;
        this.progress = progress;
        this.history = history;
        this.kinds = kinds;
        this.topics = topics;
    }

    @GET
    @Path("results")
    @Operation(
            summary = "List the current results, withdrawn ones included",
            description = "One that awaits a new fit after an upgrade has the field outdated")
    @APIResponse(responseCode = "200", content = @Content(schema = @Schema(implementation = Result[].class)))
    public StreamingOutput results(
            @RestQuery @Nullable String survey,
            @RestQuery @Nullable String kind,
            @RestQuery @Parameter(description = "Add the field facts, as in briefs") boolean facts) {
        Responses.requireCaughtUp(topics);
        return Responses.array(Responses.surveys(survey, current.surveys())
                .flatMap(name -> progress.marked(
                        name,
                        () -> current.json(name, kind).stream()
                                .map(json -> facts
                                        ? Json.write(ResultWithFacts.of(Json.read(json, Result.class)))
                                        : json))));
    }

    @GET
    @Path("advice")
    @Operation(summary = "List the current results that say what to sample next")
    @APIResponse(responseCode = "200", content = @Content(schema = @Schema(implementation = Result[].class)))
    public StreamingOutput advice(@RestQuery @Nullable String survey) {
        Responses.requireCaughtUp(topics);
        return Responses.array(Responses.surveys(survey, current.surveys())
                .flatMap(name -> progress.marked(
                        name,
                        () -> topics.estimators().stream()
                                .flatMap(estimator -> current.json(name, AdviceKind.of(estimator)).stream()))));
    }

    @GET
    @Path("briefs")
    @Operation(summary = "Give the headlines, warnings and progress of the surveys that are named")
    public Briefs briefs(@RestQuery("survey") List<String> surveys) {
        Responses.requireCaughtUp(topics);
        if (surveys.size() > MAX_BRIEFS) {
            throw Responses.problem(Response.Status.BAD_REQUEST, "survey: name at most " + MAX_BRIEFS + " at a time");
        }
        List<String> names =
                surveys.stream().flatMap(Responses::validName).distinct().toList();
        // Progress is read first, so that it never claims more than the results show.
        List<SurveyProgress.Entry> entries =
                names.stream().flatMap(name -> progress.entries(name).stream()).toList();
        return new Briefs(
                topics.estimators(),
                names.stream()
                        .flatMap(name -> progress.marked(name, () -> current.briefJson(name).stream()))
                        .collect(Collectors.joining(",", "[", "]")),
                entries);
    }

    @GET
    @Path("history")
    @Operation(summary = "List the headline figures of current and earlier results")
    @APIResponse(responseCode = "200", content = @Content(schema = @Schema(implementation = HistoryEntry[].class)))
    public StreamingOutput history(
            @RestQuery @Nullable String survey,
            @RestQuery @Nullable String kind,
            @RestQuery @Parameter(description = "Add some from before each unit's last 300") boolean older) {
        Responses.requireCaughtUp(topics);
        String name = survey == null ? null : Names.normal(survey);
        return Responses.array(
                history.batches(name, kind, older).flatMap(List::stream).map(Json::write));
    }

    @GET
    @Path("kinds")
    @Operation(summary = "Describe each kind of estimate: its defaults, its tables and its JSON Schemas")
    public List<KindAnnouncement> kinds() {
        Responses.requireCaughtUp(topics);
        return kinds.all();
    }

    @GET
    @Path("progress")
    @Operation(summary = "Tell which results are current")
    public SurveyProgress progress() {
        Responses.requireCaughtUp(topics);
        // The results across surveys are read last, so that they count as pending if a survey moves on meanwhile.
        List<SurveyProgress.Entry> entries = new ArrayList<>();
        progress.surveys()
                .filter(name -> !name.equals(Names.ALL_SURVEYS))
                .forEach(name -> entries.addAll(progress.entries(name)));
        entries.addAll(progress.entries(Names.ALL_SURVEYS));
        entries.sort(Comparator.comparing(entry -> Names.key(entry.kind(), entry.survey())));
        return new SurveyProgress(topics.estimators(), entries, progress.versions());
    }
}
