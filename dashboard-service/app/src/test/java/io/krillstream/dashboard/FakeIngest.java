package io.krillstream.dashboard;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.krillstream.exchange.upload.ProblemDetails;
import io.quarkus.test.common.QuarkusTestResourceLifecycleManager;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.util.Map;

/** Stands in for ingest. It answers with the request that it got, and refuses every upload. */
public class FakeIngest implements QuarkusTestResourceLifecycleManager {
    private HttpServer server;

    @Override
    public Map<String, String> start() {
        try {
            server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        server.createContext("/", FakeIngest::echo);
        server.start();
        return Map.of(
                "krill.ingest.url", "http://127.0.0.1:" + server.getAddress().getPort());
    }

    @Override
    public void stop() {
        server.stop(0);
    }

    private static void echo(HttpExchange exchange) throws IOException {
        boolean isUpload = exchange.getRequestURI().getPath().equals("/api/uploads");
        byte[] body =
                (exchange.getRequestURI() + " " + exchange.getRequestHeaders().keySet()).getBytes(UTF_8);
        exchange.getResponseHeaders().set("Content-Type", isUpload ? ProblemDetails.MEDIA_TYPE : "text/plain");
        exchange.sendResponseHeaders(isUpload ? 422 : 200, body.length);
        try (exchange) {
            exchange.getResponseBody().write(body);
        }
    }
}
