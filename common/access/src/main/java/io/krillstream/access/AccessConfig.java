package io.krillstream.access;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.util.Optional;
import java.util.Set;

/** The properties of a service that users reach. */
@ConfigMapping(prefix = "krill")
public interface AccessConfig {
    /** Whether to let anyone in, with no token. Either this or an identity provider must be set. */
    @WithDefault("false")
    boolean open();

    /** The names that a request's {@code Host} may have. If absent, any. Set it on any open service. */
    Optional<Set<String>> allowedHosts();
}
