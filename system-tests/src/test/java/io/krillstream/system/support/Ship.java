package io.krillstream.system.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.krillstream.cli.client.Server;
import io.krillstream.cli.local.Estimators;
import io.krillstream.cli.terminal.Terminal;
import io.krillstream.exchange.event.SurveyProgress;
import io.krillstream.exchange.upload.Receipt;
import io.krillstream.ingest.formats.ReadOptions;
import io.krillstream.survey.estimator.AdviceRun;
import io.krillstream.survey.internal.Json;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.settings.Settings;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A client of a running stack, with the example cruise to send under any name. */
public record Ship(Server server, String survey, Path folder) {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    public static final Settings QUICK_FITS = Settings.parse(
            "{\"growth\": {\"replicates\": 20}, \"recruitment\": {\"starts\": 8, \"replicates\": 0}, \"biomass\": {\"replicates\": 20}}");
    public static final Terminal QUIET =
            new Terminal(new PrintWriter(Writer.nullWriter()), new PrintWriter(Writer.nullWriter()), false);

    /** A table of the example cruise, with the rows that pass a test. */
    public String table(String name, Predicate<String> wanted) throws IOException {
        List<String> lines = Files.readAllLines(Path.of(Checkout.example(name)));
        String cell = survey.matches(".*[,\"].*") ? '"' + survey.replace("\"", "\"\"") + '"' : survey;
        return Stream.concat(
                        lines.stream().limit(1),
                        lines.stream().skip(1).filter(wanted).map(line -> cell + line.substring(line.indexOf(','))))
                .collect(Collectors.joining("\n", "", "\n"));
    }

    public Receipt send(String table) throws Exception {
        Receipt receipt = server.upload(HttpRequest.BodyPublishers.ofString(table), "table.csv", ReadOptions.NONE);
        reach(receipt.surveys().get(0).revision());
        return receipt;
    }

    public void reach(long revision) {
        await().atMost(Duration.ofMinutes(2))
                .until(() -> server.progress().behind(survey, revision).isEmpty());
    }

    /** Waits until the results of every survey are current, and those across surveys too. */
    public void settle(Duration patience, Runnable meanwhile) {
        await().atMost(patience)
                .pollInterval(Duration.ofMillis(300))
                .pollInSameThread()
                .ignoreExceptionsInstanceOf(IOException.class)
                .untilAsserted(() -> {
                    meanwhile.run();
                    HttpResponse<String> revisions = call("GET", "/api/revisions", "");
                    HttpResponse<String> reached = call("GET", "/api/progress", "");
                    assertThat(List.of(revisions.statusCode(), reached.statusCode()))
                            .containsOnly(200);
                    SurveyProgress progress = Json.read(reached.body(), SurveyProgress.class);
                    assertThat(progress.estimators()).isNotEmpty();
                    assertThat(progress.behind("*", 0))
                            .as("behind across surveys")
                            .isEmpty();
                    Json.read(revisions.body(), JsonNode.class)
                            .properties()
                            .forEach(each -> assertThat(
                                            each.getValue().asLong() == 0
                                                    ? List.of()
                                                    : progress.behind(
                                                            each.getKey(),
                                                            each.getValue().asLong()))
                                    .as("behind with %s", each.getKey())
                                    .isEmpty());
                });
    }

    public void settle() {
        settle(Duration.ofMinutes(3), () -> {});
    }

    /** One of a service's metrics that has no labels. */
    public double metric(URI service, String name) throws Exception {
        return call("GET", service + "/q/metrics", "")
                .body()
                .lines()
                .filter(line -> line.startsWith(name + " "))
                .mapToDouble(line -> Double.parseDouble(line.substring(name.length())))
                .findAny()
                .orElseThrow();
    }

    /** Sends the whole example cruise, to be fitted with few replicates by the estimators that the stack has. */
    public void sendCruise() throws Exception {
        sendCruise(2025);
    }

    /** The same, with its hauls dated in another year. */
    public void sendCruise(int year) throws Exception {
        ObjectNode quick = QUICK_FITS.toJson().deepCopy();
        server.set(
                survey,
                Settings.parse(quick.retain(server.progress().estimators()).toString()));
        for (String name : List.of("strata.csv", "acoustics.csv", "hauls.csv")) {
            String table = table(name, line -> true).replace(",2025-", "," + year + "-");
            server.upload(HttpRequest.BodyPublishers.ofString(table), name, ReadOptions.NONE);
        }
    }

    public List<Result> results() {
        return server.results(survey);
    }

    /** What the command gives for the same tables, with no servers, and the advice that follows from it. */
    public List<Result> expected(String settings, String... tables) throws IOException {
        List<String> arguments = new ArrayList<>(List.of("--settings", write(settings)));
        for (String table : tables) {
            arguments.add(write(table));
        }
        return Stream.of("growth", "recruitment", "biomass")
                .flatMap(kind -> {
                    List<Result> results = Invocation.estimate(
                            Stream.concat(Stream.of(kind), arguments.stream()).toArray(String[]::new));
                    return Stream.concat(results.stream(), Stream.of(AdviceRun.of(Estimators.of(kind), results)));
                })
                .toList();
    }

    public String write(String text) throws IOException {
        return Files.writeString(Files.createTempFile(folder, "table", ".csv"), text)
                .toString();
    }

    public HttpResponse<String> call(String method, String path, String body, String... headers) throws Exception {
        HttpRequest.Builder request = HttpRequest.newBuilder(server.address().resolve(path))
                .method(method, HttpRequest.BodyPublishers.ofString(body));
        return HTTP.send(
                (headers.length == 0 ? request : request.headers(headers)).build(),
                HttpResponse.BodyHandlers.ofString());
    }

    public Stream<String> events() throws Exception {
        return HTTP.send(
                        HttpRequest.newBuilder(server.address().resolve("/api/events"))
                                .build(),
                        HttpResponse.BodyHandlers.ofLines())
                .body();
    }
}
