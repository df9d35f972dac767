package io.krillstream.exchange.event;

import org.jspecify.annotations.Nullable;

/**
 * A record that a service could not read or send.
 *
 * @param partition with {@code offset}, where the whole record is; null for one that was never sent
 * @param excerpt the start of its value
 */
public record DeadLetter(
        String topic,
        @Nullable Integer partition,
        @Nullable Long offset,
        String reason,
        @Nullable String excerpt) {
    // Short enough that the letter itself can always be sent, however much of it needs escaping.
    private static final int MAX_CHARACTERS = 50_000;

    public DeadLetter {
        reason = shortened(reason);
        excerpt = excerpt == null ? null : shortened(excerpt);
    }

    private static String shortened(String text) {
        return text.substring(0, Math.min(text.length(), MAX_CHARACTERS));
    }
}
