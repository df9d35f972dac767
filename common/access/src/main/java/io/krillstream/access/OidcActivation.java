package io.krillstream.access;

import io.smallrye.config.ConfigSourceContext;
import io.smallrye.config.ConfigSourceFactory;
import io.smallrye.config.ConfigValue;
import io.smallrye.config.PropertiesConfigSource;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.config.spi.ConfigSource;

/** Turns OIDC on only where there is a provider, so that it is {@link AccessPolicy} that explains a start with none. */
public final class OidcActivation implements ConfigSourceFactory {
    private static final int ORDINAL = 150;

    @Override
    public Iterable<ConfigSource> getConfigSources(ConfigSourceContext context) {
        ConfigValue provider = context.getValue(AccessPolicy.PROVIDER);
        boolean given = provider != null
                && provider.getValue() != null
                && !provider.getValue().isBlank();
        return List.of(new PropertiesConfigSource(
                Map.of("quarkus.oidc.tenant-enabled", Boolean.toString(given)), "krill-access", ORDINAL));
    }
}
