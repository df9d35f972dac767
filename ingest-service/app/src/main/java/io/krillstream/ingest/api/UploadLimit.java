package io.krillstream.ingest.api;

import dev.failsafe.RateLimiter;
import io.krillstream.access.Caller;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Limits each caller's uploads to this replica, so that one runaway sender cannot crowd out the others. */
@ApplicationScoped
class UploadLimit {
    private final int perMinute;
    private final Map<String, RateLimiter<Void>> byCaller = new ConcurrentHashMap<>();

    UploadLimit(IngestConfig config) {
        this.perMinute = config.uploadsPerMinute();
    }

    void take(Caller caller) {
        if (perMinute > 0
                && !byCaller.computeIfAbsent(
                                caller.name(),
                                name -> RateLimiter.<Void>burstyBuilder(perMinute, Duration.ofMinutes(1))
                                        .build())
                        .tryAcquirePermit()) {
            throw new WebApplicationException(
                    "more than " + perMinute + " uploads in a minute. Try again shortly",
                    Response.Status.TOO_MANY_REQUESTS);
        }
    }
}
