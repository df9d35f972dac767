package io.krillstream.messaging.fit.workers;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.time.Duration;
import java.util.OptionalInt;

/** The properties of an estimator's fits. */
@ConfigMapping(prefix = "krill.fit")
public interface FitConfig {
    /** The threads of one fit. If absent, one for each core. */
    OptionalInt threads();

    /** How long one fit may take before it is given up as failed. */
    @WithDefault("10m")
    Duration timeLimit();

    /** Whether to publish the settings and tables of each kind, which the dashboard's pages and downloads need. */
    @WithDefault("true")
    boolean announceKinds();
}
