package io.krillstream.cli.client;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpContext;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.krillstream.survey.internal.Json;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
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
                            ? Map.of("access_token", "t" + forms.size(), "token_type", "Bearer", "expires_in", 100)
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
            tokens.add(credentials.token());
        }

        assertThat(tokens).containsExactly("t1", "t1", "t2", "t2", "t3");
        assertThat(forms)
                .hasSize(3)
                .allSatisfy(form -> assertThat(form.split("&"))
                        .containsExactlyInAnyOrder(
                                "client_id=ship", "client_secret=a%26b+c", "grant_type=client_credentials"));
    }

    @Test
    void refusedTokenIsReplacedAtOnce() throws Exception {
        BearerToken token = new BearerToken(environment);
        URI server = URI.create("https://krill.example.org");

        assertThat(token.forServer(server)).contains("t1");
        assertThat(token.renew()).isTrue();
        assertThat(token.forServer(server)).contains("t2");
    }

    @Test
    void outageMayBeTriedAgainAndARefusalSaysWhatToCheck() {
        status = 503;
        assertThatIOException().isThrownBy(() -> credentials.token());

        status = 401;
        assertThatThrownBy(() -> credentials.token())
                .hasMessageContainingAll("invalid_client", "KRILL_CLIENT_ID")
                .hasMessageNotContaining("a&b");
    }

    @Test
    void addressOfSomethingElseIsNamed() {
        String elsewhere = environment.get("KRILL_OIDC_URL") + "other";
        environment.put("KRILL_OIDC_URL", elsewhere);
        assertThatThrownBy(credentials::token)
                .hasMessageContainingAll(elsewhere, "does not answer as an identity provider");

        HttpContext other = provider.createContext("/other", call -> {
            call.sendResponseHeaders(302, -1);
            call.close();
        });
        assertThatThrownBy(credentials::token).hasMessageContaining("does not answer as an identity provider");

        provider.removeContext(other);
        provider.createContext("/other", call -> answer(call, 200, Map.of()));
        assertThatThrownBy(credentials::token).hasMessageContaining("has no token_endpoint");
    }

    @Test
    void onlyLoopbackMayHaveSecretsOverPlainHttp() {
        assertThatThrownBy(() -> BearerToken.requireEncrypted(URI.create("http://login.example.org"), "a secret"))
                .hasMessageContaining("plain http");
        assertThatThrownBy(() -> new BearerToken(environment).forServer(URI.create("http://krill.example.org")))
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
