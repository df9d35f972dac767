package io.krillstream.cli.client;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.krillstream.survey.internal.Json;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Against a mock provider on loopback, whose tokens last 100 seconds. */
class ClientCredentialsTest {
    private final HttpClient http = HttpClient.newHttpClient();
    private final List<String> forms = new CopyOnWriteArrayList<>();
    private final Map<String, String> environment =
            new HashMap<>(Map.of("KRILL_CLIENT_ID", "ship", "KRILL_CLIENT_SECRET", "a&b c"));
    private Instant now = Instant.EPOCH;
    private final ClientCredentials credentials = new ClientCredentials(environment, () -> now);
    private HttpServer provider;
    private volatile int status = 200;

    @BeforeEach
    void start() throws IOException {
        provider = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        String address = "http://127.0.0.1:" + provider.getAddress().getPort();
        provider.createContext(
                "/.well-known/openid-configuration",
                call -> answer(call, 200, Map.of("token_endpoint", address + "/token")));
        provider.createContext("/token", call -> {
            forms.add(new String(call.getRequestBody().readAllBytes(), UTF_8));
            answer(
                    call,
                    status,
                    status == 200
                            ? Map.of("access_token", "t" + forms.size(), "expires_in", 100)
                            : Map.of("error", "invalid_client"));
        });
        provider.start();
        environment.put("KRILL_OIDC_URL", address + "/");
    }

    @AfterEach
    void stop() {
        provider.stop(0);
    }

    @Test
    void tokenServesForThreeQuartersOfItsLife() throws Exception {
        List<String> tokens = new ArrayList<>();
        for (int second : List.of(0, 74, 75, 149, 150)) {
            now = Instant.ofEpochSecond(second);
            tokens.add(credentials.token(http));
        }

        assertThat(tokens).containsExactly("t1", "t1", "t2", "t2", "t3");
        assertThat(forms).containsOnly("client_id=ship&client_secret=a%26b+c&grant_type=client_credentials");
    }

    @Test
    void refusedTokenIsReplacedAtOnce() throws Exception {
        Token token = new Token(environment);
        URI server = URI.create("https://krill.example.org");

        assertThat(token.forServer(server, http)).contains("t1");
        assertThat(token.renew()).isTrue();
        assertThat(token.forServer(server, http)).contains("t2");
    }

    @Test
    void outageMayBeTriedAgainAndARefusalSaysWhatToCheck() {
        status = 503;
        assertThatIOException().isThrownBy(() -> credentials.token(http));

        status = 401;
        assertThatThrownBy(() -> credentials.token(http))
                .hasMessageContainingAll("invalid_client", "KRILL_CLIENT_ID")
                .hasMessageNotContaining("a&b");
    }

    @Test
    void onlyLoopbackMayHaveSecretsOverPlainHttp() {
        assertThatThrownBy(() -> Token.requireEncrypted(URI.create("http://login.example.org"), "a secret"))
                .hasMessageContaining("plain http");
        assertThatThrownBy(() -> new Token(environment).forServer(URI.create("http://krill.example.org"), http))
                .hasMessageContaining("plain http");
        assertThat(forms).isEmpty();
    }

    private static void answer(HttpExchange call, int status, Object value) throws IOException {
        byte[] body = Json.write(value).getBytes(UTF_8);
        call.sendResponseHeaders(status, body.length);
        call.getResponseBody().write(body);
        call.close();
    }
}
