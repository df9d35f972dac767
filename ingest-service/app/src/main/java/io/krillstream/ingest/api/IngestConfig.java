package io.krillstream.ingest.api;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.util.Optional;
import java.util.Set;

/** Ingest's own properties. */
@ConfigMapping(prefix = "krill")
public interface IngestConfig {
    /** The most uploads in a minute, for each caller and replica; 0 for no limit. */
    @WithDefault("600")
    int uploadsPerMinute();

    /** Kinds of estimate whose settings ingest stores even where it cannot check them. */
    Optional<Set<String>> otherEstimators();
}
