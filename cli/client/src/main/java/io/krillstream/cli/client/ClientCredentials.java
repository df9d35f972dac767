package io.krillstream.cli.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.krillstream.cli.terminal.BadInputException;
import io.krillstream.cli.terminal.CommandException;
import io.krillstream.survey.internal.Json;
import io.krillstream.survey.internal.Require;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Gets tokens from the identity provider by the client-credentials grant (RFC 6749, section 4.4), each shortly before the last one ends. */
final class ClientCredentials {
    static final String ID = "KRILL_CLIENT_ID";

    private static final String PROVIDER = "KRILL_OIDC_URL";
    private static final Duration ANSWER_TIME = Duration.ofSeconds(60);
    private static final double USED_SHARE_OF_LIFE = 0.75;
    private static final int UNSTATED_LIFE_SECONDS = 60;

    private final Map<String, String> environment;

    // The time of day, since a laptop's other clock stops while it sleeps.
    private final InstantSource clock;
    private @Nullable URI endpoint;
    private String token = "";
    private Instant renewal = Instant.MIN;

    ClientCredentials(Map<String, String> environment, InstantSource clock) {
        this.environment = environment;
        this.clock = clock;
    }

    String token(HttpClient http) throws IOException, InterruptedException {
        Instant asked = clock.instant();
        if (!asked.isBefore(renewal)) {
            String form = form();
            JsonNode grant = ask(
                    http,
                    HttpRequest.newBuilder(endpoint(http))
                            .header("Content-Type", "application/x-www-form-urlencoded")
                            .POST(HttpRequest.BodyPublishers.ofString(form)));
            token = field(grant, "access_token");
            renewal = asked.plusMillis(
                    (long) (1000 * USED_SHARE_OF_LIFE * grant.path("expires_in").asInt(UNSTATED_LIFE_SECONDS)));
        }
        return token;
    }

    void forget() {
        renewal = Instant.MIN;
    }

    private String form() {
        Map<String, String> fields =
                new TreeMap<>(Map.of("grant_type", "client_credentials", "client_id", required(ID)));
        fields.put(
                "client_secret",
                Token.secret(environment, "KRILL_CLIENT_SECRET")
                        .orElseThrow(() ->
                                new BadInputException(ID + " needs KRILL_CLIENT_SECRET, or KRILL_CLIENT_SECRET_FILE")));
        Optional.ofNullable(environment.get("KRILL_CLIENT_SCOPE")).ifPresent(scope -> fields.put("scope", scope));
        return fields.entrySet().stream()
                .map(field -> field.getKey() + "=" + URLEncoder.encode(field.getValue(), UTF_8))
                .collect(Collectors.joining("&"));
    }

    private URI endpoint(HttpClient http) throws IOException, InterruptedException {
        if (endpoint == null) {
            URI description = address(required(PROVIDER).replaceAll("/+$", "") + "/.well-known/openid-configuration");
            endpoint = address(field(ask(http, HttpRequest.newBuilder(description)), "token_endpoint"));
        }
        return endpoint;
    }

    private static URI address(String text) {
        try {
            URI address = URI.create(text);
            Require.that(
                    address.getHost() != null
                            && String.valueOf(address.getScheme()).matches("https?"),
                    "no web address");
            Token.requireEncrypted(address, "the client's secret");
            return address;
        } catch (IllegalArgumentException e) {
            throw new BadInputException(
                    PROVIDER + ": expected an address such as https://login.example.org/realms/krillstream", e);
        }
    }

    private static JsonNode ask(HttpClient http, HttpRequest.Builder request) throws IOException, InterruptedException {
        HttpResponse<String> answer = Exchange.within(ANSWER_TIME, http, request);
        int status = answer.statusCode();
        if (status >= 500 || status == 408 || status == 429) {
            throw new IOException("the identity provider answered " + status);
        }
        JsonNode body;
        try {
            body = Json.read(answer.body(), JsonNode.class);
        } catch (IllegalArgumentException e) {
            throw new CommandException(
                    answer.uri() + " does not answer as an identity provider does. Check " + PROVIDER, e);
        }
        if (status != 200) {
            throw new CommandException("the identity provider answered " + status + " ("
                    + body.path("error").asText().replaceAll("\\p{Cc}", " ") + "). Check " + PROVIDER + ", " + ID
                    + " and the secret");
        }
        return body;
    }

    private static String field(JsonNode answer, String name) {
        if (!answer.path(name).isTextual()) {
            throw new CommandException("the identity provider's answer has no " + name + ". Check " + PROVIDER);
        }
        return answer.path(name).asText();
    }

    private String required(String variable) {
        String value = environment.getOrDefault(variable, "").strip();
        if (value.isEmpty()) {
            throw new BadInputException(variable + " is needed, to get a token from the identity provider");
        }
        return value;
    }
}
