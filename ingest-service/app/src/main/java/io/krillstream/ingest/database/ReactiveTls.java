package io.krillstream.ingest.database;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.smallrye.config.ConfigSourceContext;
import io.smallrye.config.ConfigSourceFactory;
import io.smallrye.config.ConfigValue;
import io.smallrye.config.PropertiesConfigSource;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.microprofile.config.spi.ConfigSource;

/**
 * Gives the reactive client the TLS that the database's address asks for. The JDBC driver reads {@code sslmode} and
 * {@code sslrootcert} there, and the reactive client needs properties of its own for the same.
 */
public final class ReactiveTls implements ConfigSourceFactory {
    private static final String PREFIX = "quarkus.datasource.reactive.";

    // An operator who has given any of these has set up TLS, and nothing here may weaken that.
    private static final List<String> OWN_SETTINGS = List.of(
            "postgresql.ssl-mode",
            "trust-all",
            "trust-certificate-pem",
            "trust-certificate-jks",
            "trust-certificate-pfx",
            "tls-configuration-name");

    private static final int ORDINAL = 150;

    @Override
    public Iterable<ConfigSource> getConfigSources(ConfigSourceContext context) {
        ConfigValue url = context.getValue("krill.database.url");
        if (url == null || url.getValue() == null) {
            return List.of();
        }
        boolean setByOperator = OWN_SETTINGS.stream()
                .map(name -> context.getValue(PREFIX + name))
                .anyMatch(
                        value -> value != null && value.getValue() != null && value.getConfigSourceOrdinal() > ORDINAL);
        Map<String, String> properties =
                setByOperator ? Map.of(PREFIX + "url", url.getValue()) : propertiesFor(url.getValue());
        return List.of(new PropertiesConfigSource(properties, "krill-database-tls", ORDINAL));
    }

    static Map<String, String> propertiesFor(String url) {
        String[] parts = url.split("\\?", 2);
        Map<String, String> properties = new HashMap<>();
        List<String> others = new ArrayList<>();
        for (String parameter : parts.length == 1 ? List.<String>of() : List.of(parts[1].split("&", -1))) {
            String value = URLDecoder.decode(parameter.substring(parameter.indexOf('=') + 1), UTF_8);
            if (parameter.startsWith("sslmode=")) {
                properties.put(PREFIX + "postgresql.ssl-mode", value);
                properties.put(
                        PREFIX + "hostname-verification-algorithm", value.equals("verify-full") ? "HTTPS" : "NONE");
                // These modes encrypt, but by their definition check no certificate.
                properties.put(
                        PREFIX + "trust-all",
                        Boolean.toString(Set.of("allow", "prefer", "require").contains(value)));
            } else if (parameter.startsWith("sslrootcert=")) {
                properties.put(PREFIX + "trust-certificate-pem", "true");
                properties.put(PREFIX + "trust-certificate-pem.certs", value);
            } else {
                others.add(parameter);
            }
        }
        properties.put(PREFIX + "url", parts[0] + (others.isEmpty() ? "" : "?" + String.join("&", others)));
        return properties;
    }
}
