package io.krillstream.messaging.fit.store;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.Optional;

/** What was last loaded of each survey. It is held to a share of the heap, and is dropped when memory is short. */
final class SurveyCache<V> {
    private static final long MAX_BYTES = Math.min(Runtime.getRuntime().maxMemory() / 8, Integer.MAX_VALUE);

    private record Entry<V>(V value, int weight) {}

    private final Cache<String, Entry<V>> bySurvey = Caffeine.newBuilder()
            .maximumWeight(MAX_BYTES)
            .<String, Entry<V>>weigher((survey, entry) -> entry.weight())
            .softValues()
            .build();

    Optional<V> get(String survey) {
        return Optional.ofNullable(bySurvey.getIfPresent(survey)).map(Entry::value);
    }

    /** A survey that exceeds the share by itself is given no weight, or it would never be kept. */
    void put(String survey, V value, long bytes) {
        bySurvey.put(survey, new Entry<>(value, bytes > MAX_BYTES ? 0 : (int) bytes));
    }
}
