package io.krillstream.cli.sender;

import io.krillstream.echo.run.RecordingTailer;
import io.krillstream.echo.setup.LoggedTransect;
import java.time.Instant;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The intervals that have been sent, and which of them one reading of the recordings has made again. */
final class SentIntervals {
    /** @param origin reading from this time on gives it again */
    record Sent(String key, String transect, Instant start, Instant end, Instant origin) {

        Sent retimed(UnaryOperator<Instant> toUtc) {
            return new Sent(key, transect, toUtc.apply(start), toUtc.apply(end), toUtc.apply(origin));
        }
    }

    private final Map<String, Sent> sent = new LinkedHashMap<>();
    private final Set<Sent> made = new HashSet<>();
    private final Set<Sent> fixed = new HashSet<>();
    private final Instant from;
    private final @Nullable List<LoggedTransect> log;

    /** @param from the reading makes the intervals that begin after this */
    SentIntervals(Collection<Sent> before, Instant from, @Nullable List<LoggedTransect> log) {
        before.forEach(each -> sent.put(each.key(), each));
        this.from = from;
        this.log = log;
    }

    /** Where to read from, to cut all from a time on again. */
    static RecordingTailer.Bookmark before(Instant time, Collection<Sent> sent) {
        return sent.stream()
                .filter(each -> each.start().isBefore(time))
                .map(Sent::origin)
                .max(Comparator.naturalOrder())
                .filter(origin -> origin.isAfter(Instant.EPOCH))
                .map(origin -> new RecordingTailer.Bookmark(origin, origin.minusNanos(1)))
                .orElse(RecordingTailer.Bookmark.START);
    }

    List<Sent> all() {
        return List.copyOf(sent.values());
    }

    /** Fixes the intervals whose recordings are gone. Without a log, a transect can be found again only if it is whole. */
    void keepUnless(Predicate<Sent> recorded) {
        List<Sent> gone = sent.values().stream().filter(recorded.negate()).toList();
        fixed.addAll(gone);
        if (log == null) {
            Set<String> broken = gone.stream().map(Sent::transect).collect(Collectors.toSet());
            sent.values().stream()
                    .filter(each -> broken.contains(each.transect()))
                    .forEach(fixed::add);
        }
    }

    /** Returns whether to send a new interval, which it is not if it would lie across a fixed one. */
    boolean take(Sent interval) {
        boolean clear = fixed.stream()
                .noneMatch(each -> !each.key().equals(interval.key())
                        && !each.start().isAfter(interval.end())
                        && !interval.start().isAfter(each.end()));
        if (clear) {
            sent.put(interval.key(), interval);
            made.add(interval);
        }
        return clear;
    }

    /** More pings have come, so the intervals that the end of the data cut short must be made again. */
    void reopen(Instant done) {
        made.removeIf(each -> each.start().isAfter(done));
    }

    /** Forgets the intervals that the reading has passed without making, or that the log rules out. Returns their keys. */
    List<String> withdraw(Instant readUntil) {
        List<String> keys = sent.values().stream()
                .filter(each -> each.start().isAfter(from) && !made.contains(each) && !fixed.contains(each))
                .filter(each -> !each.start().isAfter(readUntil) || isOffTheLog(each))
                .map(Sent::key)
                .toList();
        keys.forEach(sent::remove);
        return keys;
    }

    /** Forgets the intervals on lines that are no transects, and returns their keys. */
    List<String> withdrawOn(Set<String> crossings) {
        List<String> keys = sent.values().stream()
                .filter(each -> crossings.contains(each.transect()) && !fixed.contains(each))
                .map(Sent::key)
                .toList();
        keys.forEach(sent::remove);
        return keys;
    }

    private boolean isOffTheLog(Sent interval) {
        return log != null
                && log.stream()
                        .noneMatch(entry -> !entry.from().isAfter(interval.end())
                                && !interval.start().isAfter(entry.to()));
    }
}
