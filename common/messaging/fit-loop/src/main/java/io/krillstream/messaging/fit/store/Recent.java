package io.krillstream.messaging.fit.store;

import java.lang.ref.SoftReference;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** What was last loaded of each survey. The oldest are let go beyond a share of the heap, and any when memory is short. */
final class Recent<V> {
    private static final long MAX_BYTES = Runtime.getRuntime().maxMemory() / 8;

    private record Held<V>(SoftReference<V> value, long bytes) {}

    private final Map<String, Held<V>> bySurvey = new LinkedHashMap<>();
    private long bytes;

    synchronized Optional<V> get(String survey) {
        return Optional.ofNullable(bySurvey.get(survey))
                .map(held -> held.value().get());
    }

    /** A survey that is over the share by itself does not count towards it, or small ones would keep pushing it out. */
    synchronized void put(String survey, V value, long size) {
        Held<V> earlier = bySurvey.remove(survey);
        Held<V> held = new Held<>(new SoftReference<>(value), size > MAX_BYTES ? 0 : size);
        bytes += held.bytes() - (earlier == null ? 0 : earlier.bytes());
        for (Iterator<Held<V>> oldest = bySurvey.values().iterator(); bytes > MAX_BYTES; ) {
            Held<V> next = oldest.next();
            if (next.bytes() > 0) {
                bytes -= next.bytes();
                oldest.remove();
            }
        }
        bySurvey.put(survey, held);
    }
}
