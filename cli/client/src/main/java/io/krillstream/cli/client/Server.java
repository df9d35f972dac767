package io.krillstream.cli.client;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import dev.failsafe.Failsafe;
import dev.failsafe.FailsafeException;
import dev.failsafe.RetryPolicy;
import io.krillstream.cli.terminal.BadInputException;
import io.krillstream.cli.terminal.CommandException;
import io.krillstream.cli.terminal.Terminal;
import io.krillstream.exchange.event.HistoryEntry;
import io.krillstream.exchange.event.SurveyProgress;
import io.krillstream.exchange.outline.SurveyOutline;
import io.krillstream.exchange.upload.Change;
import io.krillstream.exchange.upload.Deletion;
import io.krillstream.exchange.upload.ProblemDetails;
import io.krillstream.exchange.upload.Receipt;
import io.krillstream.exchange.upload.Reversal;
import io.krillstream.exchange.upload.UndoPreview;
import io.krillstream.ingest.formats.ReadOptions;
import io.krillstream.ingest.formats.RefusedFileException;
import io.krillstream.survey.Names;
import io.krillstream.survey.Stratum;
import io.krillstream.survey.Survey;
import io.krillstream.survey.internal.Json;
import io.krillstream.survey.internal.Require;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.settings.Settings;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;

/** A running installation. Every request is safe to repeat, and is repeated for a while if it does not get through. */
public final class Server {
    private static final Duration PATIENCE = Duration.ofSeconds(60);
    private static final Duration ANSWER_TIME = Duration.ofSeconds(60);
    private static final Duration BATCH_TIME = Duration.ofMinutes(2);
    private static final Duration UPLOAD_TIME = Duration.ofHours(1);
    private static final Set<Integer> PASSING_TROUBLE = Set.of(408, 429, 502, 503, 504);

    private final URI address;
    private final Terminal terminal;
    private final BearerToken token = new BearerToken(System.getenv());
    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(Duration.ofSeconds(20))
            .build();

    public Server(URI address, Terminal terminal) {
        this.address = URI.create(address.toString().replaceAll("/+$", ""));
        this.terminal = terminal;
    }

    /** Reads the http or https address that an option or a variable gives. */
    public static URI webAddress(String text, String source, String example) {
        try {
            URI address = URI.create(text);
            Require.that(
                    address.getHost() != null
                            && String.valueOf(address.getScheme()).matches("https?"),
                    "no web address");
            return address;
        } catch (IllegalArgumentException e) {
            throw new BadInputException(source + ": expected an address such as " + example, e);
        }
    }

    public URI address() {
        return address;
    }

    /** Uploads a file, compressed. */
    public Receipt upload(Path file, String name, ReadOptions options) throws IOException, RefusedFileException {
        Path packed = Files.createTempFile("krill-upload", ".gz");
        try {
            try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(packed), 1 << 16)) {
                Files.copy(file, out);
            }
            return upload(
                    HttpRequest.BodyPublishers.ofFile(Files.size(packed) < Files.size(file) ? packed : file),
                    name,
                    options);
        } finally {
            Files.delete(packed);
        }
    }

    public Receipt upload(HttpRequest.BodyPublisher body, String name, ReadOptions options)
            throws RefusedFileException {
        return receipt(
                send(upload("", UUID.randomUUID().toString(), body, name, options)
                        .timeout(UPLOAD_TIME)),
                name);
    }

    /** One attempt at a small upload, for a caller that does its own retrying. */
    public Receipt tryUpload(String id, byte[] body, String name, ReadOptions options)
            throws IOException, InterruptedException, RefusedFileException {
        return receipt(
                attempt(upload("", id, HttpRequest.BodyPublishers.ofByteArray(body), name, options), BATCH_TIME), name);
    }

    /** One attempt at sending the changes in a watched file. They yield to corrections made ashore. */
    public Receipt tryUploadWatched(String id, byte[] body, String name, ReadOptions options)
            throws IOException, InterruptedException, RefusedFileException {
        HttpRequest.BodyPublisher bytes = HttpRequest.BodyPublishers.ofByteArray(body);
        return receipt(attempt(upload("&watched=true", id, bytes, name, options), BATCH_TIME), name);
    }

    /** One attempt at withdrawing records that a watched file no longer has. */
    public Receipt tryDelete(String id, String name, Deletion deletion) throws IOException, InterruptedException {
        HttpRequest.Builder request = request("/api/uploads/deletions?name=" + encoded(name))
                .header("Content-Type", "application/json")
                .header("Idempotency-Key", id)
                .POST(HttpRequest.BodyPublishers.ofString(Json.write(deletion)));
        return read(attempt(request, BATCH_TIME), Receipt.class);
    }

    public List<Stratum> strata() {
        return List.of(get("/api/strata", Stratum[].class));
    }

    /** Empty if one attempt does not get through. */
    public Optional<List<Stratum>> tryStrata() throws InterruptedException {
        return tryGet("/api/strata", BATCH_TIME, Stratum[].class).map(List::of);
    }

    public Survey records(String survey) {
        return slowly("GET", pathOf(survey) + "/records", Survey.class);
    }

    public Survey records(String survey, long revision) {
        return slowly("GET", pathOf(survey) + "/records?revision=" + revision, Survey.class);
    }

    public Settings settings(String survey, long revision) {
        return get(pathOf(survey) + "/settings?revision=" + revision, Settings.class);
    }

    public SurveyOutline outline(String survey) {
        return slowly("GET", pathOf(survey) + "/outline", SurveyOutline.class);
    }

    public List<Change> changes(String survey) {
        return List.of(get(pathOf(survey) + "/changes", Change[].class));
    }

    /** Withdraws all of a survey's records, and returns the revision without them. */
    public long withdraw(String survey) {
        return slowly("DELETE", pathOf(survey), JsonNode.class).path("revision").asLong();
    }

    public Reversal restore(String survey) {
        return slowly("POST", pathOf(survey) + "/restore", Reversal.class);
    }

    public Reversal undo(String survey, long revision) {
        return slowly("POST", pathOf(survey) + "/changes/" + revision + "/undo", Reversal.class);
    }

    public UndoPreview previewUndo(String survey, long revision) {
        return slowly("POST", pathOf(survey) + "/changes/" + revision + "/undo/preview", UndoPreview.class);
    }

    public List<UndoPreview> previewUndo(String uploadId) {
        return List.of(slowly("POST", "/api/uploads/" + encoded(uploadId) + "/undo/preview", UndoPreview[].class));
    }

    public List<Reversal> undo(String uploadId) {
        return List.of(slowly("POST", "/api/uploads/" + encoded(uploadId) + "/undo", Reversal[].class));
    }

    /** Replaces a survey's settings, and returns the revision that has them. */
    public long set(String survey, Settings settings) {
        HttpRequest.Builder request = request(
                        survey.equals(Names.ALL_SURVEYS) ? "/api/analyses" : pathOf(survey) + "/settings")
                .header("Content-Type", "application/json")
                .PUT(HttpRequest.BodyPublishers.ofString(Json.write(settings)));
        return read(send(request), JsonNode.class).path("revision").asLong();
    }

    public List<Result> results(@Nullable String survey) {
        return List.of(get("/api/results" + onlyOf(survey), Result[].class));
    }

    public List<HistoryEntry> history(@Nullable String survey) {
        return List.of(get("/api/history" + onlyOf(survey), HistoryEntry[].class));
    }

    /** The surveys that have revisions. None if ingest does not answer at once. */
    public List<String> tryStoredSurveys() throws InterruptedException {
        return tryGet("/api/revisions", Duration.ofSeconds(10), JsonNode.class).stream()
                .flatMap(JsonNode::propertyStream)
                .filter(survey ->
                        survey.getValue().asLong() > 0 && !survey.getKey().equals(Names.ALL_SURVEYS))
                .map(Map.Entry::getKey)
                .sorted()
                .toList();
    }

    public SurveyProgress progress() {
        return get("/api/progress", SurveyProgress.class);
    }

    /** The kinds of estimate that have announced themselves. */
    public List<String> announcedKinds() {
        return get("/api/kinds", JsonNode.class)
                .valueStream()
                .map(kind -> kind.path("kind").asText())
                .toList();
    }

    /** Whether the service at this address is ready now. */
    public boolean isReady() throws InterruptedException {
        try {
            return http.send(request("/q/health/ready").build(), HttpResponse.BodyHandlers.discarding())
                            .statusCode()
                    == 200;
        } catch (IOException notYet) {
            return false;
        }
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create(address + path)).timeout(ANSWER_TIME);
    }

    /** For a request whose work grows with a survey's size. */
    private <T> T slowly(String method, String path, Class<T> type) {
        return read(
                send(request(path)
                        .method(method, HttpRequest.BodyPublishers.noBody())
                        .timeout(UPLOAD_TIME)),
                type);
    }

    private <T> T get(String path, Class<T> type) {
        return read(send(request(path)), type);
    }

    private <T> Optional<T> tryGet(String path, Duration limit, Class<T> type) throws InterruptedException {
        try {
            return Optional.of(read(attempt(request(path), limit), type));
        } catch (IOException | CommandException unreachable) {
            return Optional.empty();
        }
    }

    private static String onlyOf(@Nullable String survey) {
        return survey == null ? "" : "?survey=" + encoded(survey);
    }

    private HttpRequest.Builder upload(
            String query, String id, HttpRequest.BodyPublisher body, String name, ReadOptions options) {
        return request("/api/uploads?name=" + encoded(name) + query
                        + (options.equals(ReadOptions.NONE) ? "" : "&mapping=" + encoded(Json.write(options))))
                .header("Content-Type", "application/octet-stream")
                .header("Idempotency-Key", id)
                .POST(body);
    }

    private Receipt receipt(HttpResponse<String> answer, String name) throws RefusedFileException {
        ProblemDetails details = details(answer);
        if (details != null && details.problems() != null) {
            throw new RefusedFileException(name, details.problems(), requireNonNullElse(details.totalProblems(), 1L));
        }
        if (details != null && details.newVersion() != null) {
            throw new BadInputException(details.newVersion().inWords());
        }
        return read(answer, Receipt.class);
    }

    /** A token may end sooner than it said, as when the provider has new keys. Then a new one is tried at once. */
    private HttpResponse<String> attempt(HttpRequest.Builder request, Duration limit)
            throws IOException, InterruptedException {
        HttpResponse<String> answer = signedAttempt(request, limit);
        return answer.statusCode() == 401 && token.renew() ? signedAttempt(request, limit) : answer;
    }

    /** Limits the time of the whole answer. A request's own timeout covers only the headers. */
    private HttpResponse<String> signedAttempt(HttpRequest.Builder request, Duration limit)
            throws IOException, InterruptedException {
        token.forServer(address).ifPresent(bearer -> request.setHeader("Authorization", "Bearer " + bearer));
        CompletableFuture<HttpResponse<String>> answer =
                http.sendAsync(request.timeout(limit).build(), HttpResponse.BodyHandlers.ofString(UTF_8));
        try {
            return answer.get(limit.toSeconds() + 1, TimeUnit.SECONDS);
        } catch (ExecutionException e) {
            throw e.getCause() instanceof IOException cause ? cause : new IOException(e.getCause());
        } catch (TimeoutException e) {
            throw new IOException("the answer stopped part way", e);
        } finally {
            answer.cancel(true);
        }
    }

    private HttpResponse<String> send(HttpRequest.Builder request) {
        RetryPolicy<HttpResponse<String>> retries = RetryPolicy.<HttpResponse<String>>builder()
                .handle(IOException.class)
                .handleResultIf(answer -> answer != null && PASSING_TROUBLE.contains(answer.statusCode()))
                .withBackoff(Duration.ofMillis(500), Duration.ofSeconds(8))
                .withMaxRetries(-1)
                .withMaxDuration(PATIENCE)
                .onRetry(failed -> {
                    if (failed.getAttemptCount() == 1) {
                        terminal.say(address + " is not answering. Trying again for " + PATIENCE.toSeconds() + " s");
                    }
                })
                .build();
        try {
            return Failsafe.with(retries)
                    .get(() -> attempt(request, request.build().timeout().orElse(ANSWER_TIME)));
        } catch (FailsafeException e) {
            throw new CommandException("cannot reach " + address + " (" + e.getCause() + ")", e);
        }
    }

    private <T> T read(HttpResponse<String> answer, Class<T> type) {
        if (answer.statusCode() != 200) {
            ProblemDetails details = details(answer);
            String message = address + " answered " + answer.statusCode()
                    + (details != null
                            ? ": " + details.detail()
                            : Set.of(302, 401, 403).contains(answer.statusCode())
                                    ? ". It needs a valid token with the right role, from KRILL_CLIENT_ID, KRILL_TOKEN or KRILL_TOKEN_FILE"
                                    : "");
            throw answer.statusCode() == 400
                            || (answer.statusCode() == 404 && details != null)
                            || answer.statusCode() == 422
                    ? new BadInputException(message)
                    : new CommandException(message);
        }
        try {
            return Json.read(answer.body(), type);
        } catch (IllegalArgumentException e) {
            throw new CommandException(address + " does not answer as Krillstream does. Check the address", e);
        }
    }

    private static @Nullable ProblemDetails details(HttpResponse<String> answer) {
        try {
            return answer.headers().firstValue("Content-Type").orElse("").startsWith(ProblemDetails.MEDIA_TYPE)
                    ? Json.read(answer.body(), ProblemDetails.class)
                    : null;
        } catch (IllegalArgumentException notOurs) {
            return null;
        }
    }

    private static String pathOf(String survey) {
        return "/api/surveys/" + encoded(survey);
    }

    private static String encoded(String text) {
        return URLEncoder.encode(text, UTF_8).replace("+", "%20");
    }
}
