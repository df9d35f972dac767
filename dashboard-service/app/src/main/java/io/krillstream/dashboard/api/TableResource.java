package io.krillstream.dashboard.api;

import io.krillstream.dashboard.live.ResultTopics;
import io.krillstream.dashboard.store.CurrentProgress;
import io.krillstream.dashboard.store.CurrentResults;
import io.krillstream.dashboard.store.KnownKinds;
import io.krillstream.exchange.event.EstimatorVersion;
import io.krillstream.exchange.event.KindAnnouncement;
import io.krillstream.exchange.tables.ResultRows;
import io.krillstream.exchange.tables.TidyTable;
import io.krillstream.survey.Names;
import io.krillstream.survey.internal.Json;
import io.krillstream.survey.kind.Scope;
import io.krillstream.survey.kind.TableLayout;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.result.Status;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The current results as the tidy tables that the command exports, each at an address of its own. */
@Path("/api/tables")
public class TableResource {
    private static final String CSV = "text/csv; charset=utf-8";

    /** A table's name, and the kind of result that it is made from. The table of headlines has no one kind. */
    public record Listed(String name, @Nullable String kind) {}

    private final CurrentResults current;
    private final CurrentProgress progress;
    private final KnownKinds kinds;
    private final ResultTopics topics;

    TableResource(CurrentResults current, CurrentProgress progress, KnownKinds kinds, ResultTopics topics) {
        this.current = current;
        this.progress = progress;
        this.kinds = kinds;
        this.topics = topics;
    }

    @GET
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(summary = "List the tidy tables")
    public List<Listed> tables() {
        Responses.requireCaughtUp(topics);
        return Stream.concat(
                        Stream.of(new Listed(ResultRows.HEADLINES, null)),
                        kinds.all().stream()
                                .flatMap(kind ->
                                        kind.tables().stream().map(table -> new Listed(table.name(), kind.kind()))))
                .toList();
    }

    @GET
    @Path("{table}.csv")
    @Operation(summary = "Get a tidy table of the current results, of one survey or of all")
    @APIResponse(responseCode = "200", content = @Content(mediaType = "text/csv"))
    public Response table(
            @RestPath String table,
            @RestQuery("survey") List<String> surveys,
            @RestQuery @Parameter(description = "Begin with the byte-order mark that Excel needs") boolean excel) {
        List<String> names = tables().stream().map(Listed::name).toList();
        if (!names.contains(table)) {
            throw Responses.problem(
                    Response.Status.NOT_FOUND,
                    "there is no table " + table + ". Expected one of " + String.join(", ", names));
        }
        if (surveys.size() > 1) {
            throw Responses.problem(Response.Status.BAD_REQUEST, "survey: name one, or none for all");
        }
        String wanted = surveys.isEmpty() ? null : Names.normal(surveys.get(0));
        // An empty table under a misspelt name would look like a survey with no estimates.
        if (wanted != null
                && Responses.validName(wanted)
                        .allMatch(name -> current.briefJson(name).isEmpty())) {
            throw Responses.problem(Response.Status.NOT_FOUND, "there are no results of survey " + wanted);
        }
        Function<List<Result>, TidyTable> toTable = ResultRows::headlines;
        Stream<List<Result>> results = results(wanted, current::briefJson);
        for (KindAnnouncement kind : kinds.all()) {
            for (TableLayout layout : kind.tables()) {
                if (layout.name().equals(table)) {
                    toTable = some -> ResultRows.table(layout, some);
                    results = results(
                            kind.scope() == Scope.SURVEY ? wanted : Names.ALL_SURVEYS,
                            name -> current.json(name, kind.kind()));
                }
            }
        }
        String head = (excel ? "\uFEFF" : "")
                + TidyTable.line(toTable.apply(List.of()).headings());
        Stream<String> body =
                results.map(toTable).map(rows -> rowsOfSurvey(wanted, rows).body());
        return Response.ok(Responses.joined(head, body, "", ""), CSV)
                .header("Content-Disposition", "attachment; filename=" + table + ".csv")
                .build();
    }

    /** Each survey's results, without withdrawn ones. They are read last, so that no old one lacks its doubt. */
    private Stream<List<Result>> results(@Nullable String wanted, Function<String, List<String>> reader) {
        return Responses.surveys(wanted, current.surveys()).map(survey -> {
            Set<String> outdated = progress.outdated(survey);
            List<Result> results = reader.apply(survey).stream()
                    .map(json -> Json.read(json, Result.class))
                    .filter(result -> result.status() != Status.WITHDRAWN)
                    .toList();
            return EstimatorVersion.withDoubt(results, outdated);
        });
    }

    /** Filters by row, because one result of a series has rows of many surveys. */
    private static TidyTable rowsOfSurvey(@Nullable String survey, TidyTable table) {
        int column = table.headings().indexOf("survey");
        return survey == null || survey.equals(Names.ALL_SURVEYS) || column < 0
                ? table
                : new TidyTable(
                        table.name(),
                        table.headings(),
                        table.rows().stream()
                                .filter(row -> survey.equals(row.get(column)))
                                .toList());
    }
}
