package io.krillstream.dashboard.api;

import com.fasterxml.jackson.databind.util.RawValue;
import io.krillstream.dashboard.live.LiveUpdates;
import io.krillstream.dashboard.live.ResultTopics;
import io.krillstream.dashboard.store.CurrentProgress;
import io.krillstream.dashboard.store.CurrentResults;
import io.krillstream.exchange.event.SurveyProgress;
import io.krillstream.survey.internal.Json;
import io.krillstream.survey.result.Result;
import io.smallrye.mutiny.Multi;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.sse.OutboundSseEvent;
import jakarta.ws.rs.sse.Sse;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jboss.resteasy.reactive.RestQuery;

/** Changes to the results, as streams of server-sent events. */
@Path("/api")
@Produces(MediaType.SERVER_SENT_EVENTS)
public class EventResource {
    // Keeps proxies from closing a quiet stream.
    private static final Duration HEARTBEAT = Duration.ofSeconds(15);
    private static final LiveUpdates.Update READY = new LiveUpdates.Update("ready", Map.of());

    private final CurrentResults current;
    private final CurrentProgress progress;
    private final LiveUpdates updates;
    private final ResultTopics topics;

    EventResource(CurrentResults current, CurrentProgress progress, LiveUpdates updates, ResultTopics topics) {
        this.current = current;
        this.progress = progress;
        this.updates = updates;
        this.topics = topics;
    }

    @GET
    @Path("events")
    @Operation(summary = "Stream result and progress events: the current ones, then each change")
    public Multi<OutboundSseEvent> events(
            @Context Sse sse,
            @RestQuery @Parameter(description = "Leave out each result's estimate and settings") boolean brief) {
        Responses.requireCaughtUp(topics);
        return withHeartbeat(
                sse,
                updates.follow(() -> state(brief).iterator())
                        .filter(update -> !isSuperseded(update.data()))
                        .map(update -> sse.newEvent(
                                update.name(),
                                Json.write(
                                        brief && update.data() instanceof Result result
                                                ? CurrentResults.brief(result)
                                                : update.data()))));
    }

    @GET
    @Path("notices")
    @Operation(summary = "Stream just the name of each survey whose results or progress change from now on")
    public Multi<OutboundSseEvent> notices(@Context Sse sse) {
        Responses.requireCaughtUp(topics);
        return withHeartbeat(sse, updates.follow(List.of(READY)).map(update -> {
            if (update.data() instanceof Result result) {
                return sse.newEvent("changed", Json.write(result.survey()));
            }
            return update.data() instanceof SurveyProgress.Entry entry
                    ? sse.newEvent("changed", Json.write(entry.survey()))
                    : sse.newEvent(update.name(), "{}");
        }));
    }

    /** The current results and progress, read lazily. A nested flatMap would read them all at once. */
    private Stream<LiveUpdates.Update> state(boolean brief) {
        Stream<Supplier<Stream<LiveUpdates.Update>>> results = current.surveys()
                .map(name -> () -> (brief ? current.briefJson(name) : current.json(name, null))
                        .stream().map(json -> new LiveUpdates.Update("result", new RawValue(json))));
        Stream<Supplier<Stream<LiveUpdates.Update>>> entries = progress.surveys()
                .map(name ->
                        () -> progress.entries(name).stream().map(entry -> new LiveUpdates.Update("progress", entry)));
        return Stream.concat(Stream.concat(results, entries), Stream.of(() -> Stream.of(READY)))
                .flatMap(Supplier::get);
    }

    /** Whether the listener has been sent, or is about to be sent, a newer revision of this. */
    private boolean isSuperseded(Object data) {
        return data instanceof Result result
                ? current.isSuperseded(result)
                : data instanceof SurveyProgress.Entry entry
                        && progress.entries(entry.survey()).stream()
                                .anyMatch(now -> now.kind().equals(entry.kind()) && now.revision() > entry.revision());
    }

    private static Multi<OutboundSseEvent> withHeartbeat(Sse sse, Multi<OutboundSseEvent> events) {
        Multi<OutboundSseEvent> heartbeats = Multi.createFrom()
                .ticks()
                .every(HEARTBEAT)
                .onOverflow()
                .drop()
                .map(tick -> sse.newEvent("heartbeat", "{}"));
        return Multi.createBy().merging().streams(events, heartbeats);
    }
}
