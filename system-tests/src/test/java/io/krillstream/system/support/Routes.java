package io.krillstream.system.support;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.krillstream.cli.stack.LocalStack;
import io.krillstream.survey.internal.Json;
import java.io.InputStream;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Every route of ingest and the dashboard, taken from their own OpenAPI so that none can be forgotten, and who may use it. */
public record Routes(LocalStack stack, String survey) {
    public static final List<String> ROLES = List.of("ship", "analyst", "reader");

    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    /** Stores a haul and an interval, and withdraws and restores its survey, so that every route has something to act on. */
    public void prepare(String shipsToken, String analystsToken) throws Exception {
        HttpRequest first = HttpRequest.newBuilder(
                        request("dashboard", "POST /api/uploads", shipsToken, haul()), (name, value) -> true)
                .header("Idempotency-Key", "first")
                .build();
        assertThat(HTTP.send(first, HttpResponse.BodyHandlers.ofString()).body())
                .contains("\"added\":1");
        String interval = "survey,stratum,transect,interval,nasc\n" + survey + ",A,1,1,5\n";
        assertThat(call("dashboard", "POST /api/uploads", shipsToken, interval).body())
                .contains("\"added\":1");
        assertThat(status("dashboard", "DELETE /api/surveys/" + survey, analystsToken))
                .isEqualTo(200);
        assertThat(status("dashboard", "POST /api/surveys/" + survey + "/restore", analystsToken))
                .isEqualTo(200);
    }

    /** Each as a service and a route. */
    public List<Map.Entry<String, String>> all(String readersToken) throws Exception {
        List<String> ingest = of("ingest", readersToken);
        List<String> dashboard = Stream.of(
                        of("dashboard", readersToken),
                        ingest,
                        List.of("GET /", "GET /page/app.js", "GET /api/openapi", "GET /q/openapi"))
                .flatMap(List::stream)
                .toList();
        assertThat(dashboard).hasSizeGreaterThan(24);
        return Stream.concat(
                        ingest.stream().map(route -> Map.entry("ingest", route)),
                        dashboard.stream().map(route -> Map.entry("dashboard", route)))
                .toList();
    }

    public static int statusFor(String role, String route) {
        Set<String> allowed = isUpload(route)
                ? Set.of("ship")
                : !route.startsWith("GET")
                        ? Set.of("analyst")
                        : route.endsWith("/strata") ? Set.copyOf(ROLES) : Set.of("analyst", "reader");
        return allowed.contains(role) ? 200 : 403;
    }

    private static boolean isUpload(String route) {
        return route.matches("POST /api/uploads(/preview|/deletions)?");
    }

    public String haul() {
        return "survey,stratum,haul,length_mm\n" + survey + ",A,1,30\n";
    }

    public int status(String service, String route, String token) throws Exception {
        String body = isUpload(route) ? haul() : route.startsWith("PUT") ? "{}" : "";
        if (route.endsWith("/deletions")) {
            body = "{\"survey\": \"" + survey + "\", \"keys\": []}";
        }
        HttpResponse<InputStream> answer =
                HTTP.send(request(service, route, token, body), HttpResponse.BodyHandlers.ofInputStream());
        answer.body().close();
        return answer.statusCode();
    }

    public HttpResponse<String> call(String service, String route, String token, String body) throws Exception {
        return HTTP.send(request(service, route, token, body), HttpResponse.BodyHandlers.ofString());
    }

    private List<String> of(String service, String token) throws Exception {
        return Json.read(call(service, "GET /q/openapi?format=json", token, "").body(), JsonNode.class)
                .get("paths")
                .properties()
                .stream()
                .flatMap(path -> path.getValue().properties().stream()
                        .map(method -> method.getKey().toUpperCase(Locale.ROOT) + " "
                                + path.getKey()
                                        .replace("{survey}", survey)
                                        .replace("{upload}", "first")
                                        .replace("{table}", "results")
                                        .replaceAll("[{](haul|transect|revision)}", "1")))
                .toList();
    }

    private HttpRequest request(String service, String route, String token, String body) {
        String[] parts = route.split(" ");
        HttpRequest.Builder request = HttpRequest.newBuilder(
                        stack.addressOf(service).resolve(parts[1]))
                .timeout(Duration.ofSeconds(30))
                .method(parts[0], HttpRequest.BodyPublishers.ofString(body));
        return (token == null ? request : request.header("Authorization", "Bearer " + token)).build();
    }
}
