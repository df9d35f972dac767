package io.krillstream.dashboard;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import io.smallrye.config.WithName;
import java.net.URI;

/** The dashboard's own properties. */
@ConfigMapping(prefix = "krill")
public interface DashboardConfig {
    /** Where the dashboard finds ingest. */
    @WithName("ingest.url")
    @WithDefault("http://localhost:8081")
    URI ingestUrl();
}
