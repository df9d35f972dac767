package io.krillstream.cli.sender;

import static java.util.Objects.requireNonNullElse;

import io.krillstream.echo.run.RecordingTailer;
import io.krillstream.echo.setup.Ticks;
import java.time.Instant;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;

/**
 * The recordings that the sent intervals were cut from. With one more or one fewer among them, reading again cuts the
 * miles elsewhere.
 *
 * @param startTicks when each begins
 * @param until the end of the last interval that was ever sent
 * @param sizes by start. Format version 2 stored none
 */
record RecordingsRead(Set<Long> startTicks, Instant until, Map<Long, Long> sizes) {
    static final RecordingsRead NONE = new RecordingsRead(Set.of(), Instant.EPOCH, Map.of());

    RecordingsRead {
        sizes = requireNonNullElse(sizes, Map.of());
    }

    /** The start of the first recording that has come, or grown, after later ones were sent. */
    Optional<Instant> firstLate(List<RecordingTailer.Seen> folder) {
        long last = startTicks.stream().max(Long::compare).orElse(0L);
        return sizesOf(folder).entrySet().stream()
                .filter(file -> file.getKey() < Ticks.of(until))
                .filter(file -> !startTicks.contains(file.getKey())
                        || (file.getKey() < last
                                && file.getValue() > sizes.getOrDefault(file.getKey(), Long.MAX_VALUE)))
                .map(file -> Ticks.instant(file.getKey()))
                .min(Comparator.naturalOrder());
    }

    /** How many of those that hold pings from a time on are no longer in the folder. */
    long missing(List<RecordingTailer.Seen> folder, Instant from) {
        return goneFrom(folder, from).size();
    }

    /** Tells whether the folder still has all the pings from one time to another. */
    BiPredicate<Instant, Instant> stillIn(List<RecordingTailer.Seen> folder) {
        NavigableSet<Long> starts = new TreeSet<>(startTicks);
        NavigableSet<Long> gone = gone(folder);
        return (from, to) -> gone.subSet(requireNonNullElse(starts.floor(Ticks.of(from)), 0L), true, Ticks.of(to), true)
                .isEmpty();
    }

    RecordingsRead and(List<RecordingTailer.Seen> folder, Instant done) {
        Instant end = done.isAfter(until) ? done : until;
        Map<Long, Long> all = new TreeMap<>(sizes);
        sizesOf(folder).forEach((start, size) -> {
            if (start < Ticks.of(end)) {
                all.merge(start, size, Math::max);
            }
        });
        Set<Long> starts = new TreeSet<>(startTicks);
        starts.addAll(all.keySet());
        return new RecordingsRead(starts, end, all);
    }

    /** For a new reading from a time on. A recording that it lacks counts as late if it is put back. */
    RecordingsRead readAgain(List<RecordingTailer.Seen> folder, Instant from) {
        Map<Long, Long> all = new TreeMap<>(sizes);
        Map<Long, Long> present = sizesOf(folder);
        goneFrom(folder, from).stream()
                .filter(start -> !present.containsKey(start))
                .forEach(start -> all.put(start, 0L));
        return new RecordingsRead(startTicks, until, all);
    }

    private Set<Long> goneFrom(List<RecordingTailer.Seen> folder, Instant from) {
        return gone(folder).tailSet(requireNonNullElse(new TreeSet<>(startTicks).floor(Ticks.of(from)), 0L));
    }

    private NavigableSet<Long> gone(List<RecordingTailer.Seen> folder) {
        Map<Long, Long> present = sizesOf(folder);
        return startTicks.stream()
                .filter(start -> present.getOrDefault(start, -1L) < sizes.getOrDefault(start, 0L))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** One whose head is damaged has no start, and is reported when it is read. */
    private static Map<Long, Long> sizesOf(Collection<RecordingTailer.Seen> folder) {
        return folder.stream()
                .filter(file -> file.recording().startTicks() != 0)
                .collect(
                        Collectors.toMap(file -> file.recording().startTicks(), RecordingTailer.Seen::size, Math::max));
    }
}
