package io.krillstream.cli.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** One request and its whole answer. */
final class TimedRequest {
    private TimedRequest() {}

    /** Limits the time of the whole answer. A request's own timeout covers only the headers. */
    static HttpResponse<String> within(Duration limit, HttpClient http, HttpRequest.Builder request)
            throws IOException, InterruptedException {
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
}
