package io.krillstream.cli.client;

import static java.util.Objects.requireNonNullElseGet;

import io.krillstream.cli.terminal.BadInputException;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.InstantSource;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The bearer token. It comes from the environment, since other users can see a command's arguments. */
final class BearerToken {
    private static final Set<String> LOOPBACK = Set.of("localhost", "127.0.0.1", "[::1]");

    private final Map<String, String> environment;
    private @Nullable ClientCredentials credentials;

    BearerToken(Map<String, String> environment) {
        this.environment = environment;
    }

    /**
     * A file is read for every request, so that another program can keep the token in it fresh.
     *
     * @throws IOException if the provider cannot be reached just now
     */
    synchronized Optional<String> forServer(URI address) throws IOException {
        Optional<String> token = secret(environment, "KRILL_TOKEN");
        boolean ownsItsToken = token.isEmpty() && environment.containsKey(ClientCredentials.ID);
        if (token.isPresent() || ownsItsToken) {
            requireEncrypted(address, "a token");
        }
        if (ownsItsToken) {
            credentials = requireNonNullElseGet(
                    credentials, () -> new ClientCredentials(environment, InstantSource.system()));
            token = Optional.of(credentials.token());
        }
        if (token.isPresent() && !token.get().matches("[\\w.~+/=-]+")) {
            throw new BadInputException("the token holds characters that no token has");
        }
        return token;
    }

    /** Drops a token that the server has refused, and returns whether another can be had. */
    synchronized boolean renew() {
        if (credentials != null) {
            credentials.forget();
        }
        return credentials != null;
    }

    /** The value of a variable, or what is in the file that its companion, ending in _FILE, names. */
    static Optional<String> secret(Map<String, String> environment, String variable) {
        String file = environment.get(variable + "_FILE");
        try {
            return Optional.ofNullable(file == null ? environment.get(variable) : Files.readString(Path.of(file)))
                    .map(String::strip)
                    .filter(text -> !text.isEmpty());
        } catch (IOException e) {
            throw new BadInputException(variable + "_FILE: " + file + " cannot be read", e);
        }
    }

    static void requireEncrypted(URI address, String what) {
        if (!"https".equals(address.getScheme()) && !LOOPBACK.contains(String.valueOf(address.getHost()))) {
            throw new BadInputException(what + " is not sent over plain http. Use an https address");
        }
    }
}
