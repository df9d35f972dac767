package io.krillstream.cli.client;

import com.nimbusds.oauth2.sdk.ClientCredentialsGrant;
import com.nimbusds.oauth2.sdk.ErrorObject;
import com.nimbusds.oauth2.sdk.ParseException;
import com.nimbusds.oauth2.sdk.Scope;
import com.nimbusds.oauth2.sdk.TokenRequest;
import com.nimbusds.oauth2.sdk.as.AuthorizationServerEndpointMetadata;
import com.nimbusds.oauth2.sdk.auth.ClientSecretPost;
import com.nimbusds.oauth2.sdk.auth.Secret;
import com.nimbusds.oauth2.sdk.http.HTTPRequest;
import com.nimbusds.oauth2.sdk.http.HTTPResponse;
import com.nimbusds.oauth2.sdk.id.ClientID;
import com.nimbusds.oauth2.sdk.id.Issuer;
import com.nimbusds.oauth2.sdk.token.AccessToken;
import com.nimbusds.oauth2.sdk.util.JSONObjectUtils;
import com.nimbusds.openid.connect.sdk.op.OIDCProviderConfigurationRequest;
import io.krillstream.cli.terminal.BadInputException;
import io.krillstream.cli.terminal.CommandException;
import java.io.IOException;
import java.net.URI;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Map;
import java.util.Objects;
import net.minidev.json.JSONObject;
import org.jspecify.annotations.Nullable;

/** Gets tokens by the client-credentials grant (RFC 6749, section 4.4), each shortly before the last one expires. */
final class ClientCredentials {
    static final String ID = "KRILL_CLIENT_ID";

    private static final String PROVIDER = "KRILL_OIDC_URL";
    private static final int TIMEOUT_MILLIS = 60_000;
    private static final double USED_SHARE_OF_LIFE = 0.75;
    private static final int UNSTATED_LIFE_SECONDS = 60;

    private final Map<String, String> environment;

    // Wall-clock time, since System.nanoTime stops while a laptop sleeps.
    private final InstantSource clock;
    private @Nullable URI endpoint;
    private String token = "";
    private Instant renewal = Instant.MIN;

    ClientCredentials(Map<String, String> environment, InstantSource clock) {
        this.environment = environment;
        this.clock = clock;
    }

    String token() throws IOException {
        Instant asked = clock.instant();
        if (!asked.isBefore(renewal)) {
            AccessToken granted = grant();
            long lifeSeconds = granted.getLifetime() > 0 ? granted.getLifetime() : UNSTATED_LIFE_SECONDS;
            token = granted.getValue();
            renewal = asked.plusMillis((long) (1000 * USED_SHARE_OF_LIFE * lifeSeconds));
        }
        return token;
    }

    void forget() {
        renewal = Instant.MIN;
    }

    private AccessToken grant() throws IOException {
        ClientID id = new ClientID(required(ID));
        String secret = BearerToken.secret(environment, "KRILL_CLIENT_SECRET")
                .orElseThrow(
                        () -> new BadInputException(ID + " needs KRILL_CLIENT_SECRET, or KRILL_CLIENT_SECRET_FILE"));
        Scope scope = Scope.parse(environment.get("KRILL_CLIENT_SCOPE"));
        try {
            if (endpoint == null) {
                endpoint = discover();
            }
            ClientSecretPost client = new ClientSecretPost(id, new Secret(secret));
            return AccessToken.parse(
                    ask(new TokenRequest(endpoint, client, new ClientCredentialsGrant(), scope).toHTTPRequest()));
        } catch (ParseException e) {
            throw new CommandException(
                    "the identity provider's answer has no " + (endpoint == null ? "token_endpoint" : "access_token")
                            + ". Check " + PROVIDER,
                    e);
        }
    }

    /** Only the endpoints are read: behind a proxy, the issuer's name need not be the address that we were given. */
    private URI discover() throws IOException, ParseException {
        Issuer provider = new Issuer(address(required(PROVIDER).replaceAll("/+$", "")));
        URI found = AuthorizationServerEndpointMetadata.parse(
                        ask(new OIDCProviderConfigurationRequest(provider).toHTTPRequest()))
                .getTokenEndpointURI();
        if (found == null) {
            throw new ParseException("no token_endpoint");
        }
        return address(found.toString());
    }

    private static URI address(String text) {
        URI address = Server.webAddress(text, PROVIDER, "https://login.example.org/realms/krillstream");
        BearerToken.requireEncrypted(address, "the client's secret");
        return address;
    }

    private static JSONObject ask(HTTPRequest request) throws IOException {
        request.setConnectTimeout(TIMEOUT_MILLIS);
        request.setReadTimeout(TIMEOUT_MILLIS);
        request.setFollowRedirects(false);
        HTTPResponse answer = request.send();
        int status = answer.getStatusCode();
        if (status >= 500 || status == 408 || status == 429) {
            throw new IOException("the identity provider answered " + status);
        }
        try {
            JSONObject body = JSONObjectUtils.parse(answer.getBody());
            if (status != 200) {
                throw new CommandException("the identity provider answered " + status + " ("
                        + Objects.toString(ErrorObject.parse(body).getCode(), "") + "). Check " + PROVIDER + ", " + ID
                        + " and the secret");
            }
            return body;
        } catch (ParseException e) {
            throw new CommandException(
                    request.getURI() + " does not answer as an identity provider does. Check " + PROVIDER, e);
        }
    }

    private String required(String variable) {
        String value = environment.getOrDefault(variable, "").strip();
        if (value.isEmpty()) {
            throw new BadInputException(variable + " is needed, to get a token from the identity provider");
        }
        return value;
    }
}
