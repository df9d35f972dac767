package io.krillstream.cli.echo;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.krillstream.echo.raw.Recording;
import io.krillstream.echo.run.RecordingTailer;
import io.krillstream.echo.setup.Ticks;
import java.time.Instant;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * The recordings that the sent intervals were cut from. With one more or one fewer among them, reading again cuts the
 * miles elsewhere.
 *
 * @param startTicks when each begins by the sounder's clock, which identifies it
 * @param until the end of the last interval that was ever sent
 * @param sizes by start. Format version 2 stored none
 * @param offsets UTC less the sounder's clock, by start. Earlier releases stored none, and took that clock as UTC
 */
public record RecordingsRead(Set<Long> startTicks, Instant until, Map<Long, Long> sizes, Map<Long, Long> offsets) {
    public static final RecordingsRead NONE = new RecordingsRead(Set.of(), Instant.EPOCH, Map.of(), Map.of());

    /** Each recording with its size, to tell whether any has come or grown. */
    public static Set<Map.Entry<Recording, Long>> withSizes(List<RecordingTailer.Seen> files) {
        return files.stream()
                .map(file -> Map.entry(file.recording(), file.size()))
                .collect(Collectors.toSet());
    }

    public RecordingsRead {
        sizes = requireNonNullElse(sizes, Map.of());
        offsets = requireNonNullElse(offsets, Map.of());
    }

    /** Turns a time by the sounder's clock into UTC, by the nearest recording that the folder has. */
    public static UnaryOperator<Instant> toUtc(List<RecordingTailer.Seen> folder) {
        NavigableMap<Long, Long> known = new TreeMap<>(offsetsOf(folder));
        known.put(Long.MIN_VALUE, known.isEmpty() ? 0 : known.firstEntry().getValue());
        return time -> Ticks.instant(Ticks.of(time)
                + requireNonNull(known.floorEntry(Ticks.of(time))).getValue());
    }

    /** For one that an earlier release stored. */
    public RecordingsRead retimed(UnaryOperator<Instant> toUtc) {
        Map<Long, Long> found = new TreeMap<>();
        startTicks.forEach(start -> found.put(start, Ticks.of(toUtc.apply(Ticks.instant(start))) - start));
        return new RecordingsRead(startTicks, startTicks.isEmpty() ? until : toUtc.apply(until), sizes, found);
    }

    /** The start of the first recording that has come, or grown, after later ones were sent. */
    public Optional<Instant> firstLate(List<RecordingTailer.Seen> folder) {
        long last = startTicks.stream().mapToLong(this::utcOf).max().orElse(0);
        Map<Long, Long> present = offsetsOf(folder);
        return sizesOf(folder).entrySet().stream()
                .filter(file -> !startTicks.contains(file.getKey())
                        || (utcOf(file.getKey()) < last
                                && file.getValue() > sizes.getOrDefault(file.getKey(), Long.MAX_VALUE)))
                .map(file -> Ticks.instant(file.getKey() + present.getOrDefault(file.getKey(), 0L)))
                .filter(start -> start.isBefore(until))
                .min(Comparator.naturalOrder());
    }

    /** How many of those that hold pings from a time on are no longer in the folder. */
    public long missing(List<RecordingTailer.Seen> folder, Instant from) {
        return goneFrom(folder, from).size();
    }

    /** Tells whether the folder still has all the pings from one time to another. */
    public BiPredicate<Instant, Instant> stillIn(List<RecordingTailer.Seen> folder) {
        NavigableSet<Long> starts = inUtc(startTicks);
        NavigableSet<Long> gone = inUtc(gone(folder));
        return (from, to) -> gone.subSet(requireNonNullElse(starts.floor(Ticks.of(from)), 0L), true, Ticks.of(to), true)
                .isEmpty();
    }

    public RecordingsRead and(List<RecordingTailer.Seen> folder, Instant done) {
        Instant end = done.isAfter(until) ? done : until;
        Map<Long, Long> all = new TreeMap<>(sizes);
        Map<Long, Long> allOffsets = new TreeMap<>(offsets);
        Map<Long, Long> present = offsetsOf(folder);
        sizesOf(folder).forEach((start, size) -> {
            long offset = present.getOrDefault(start, 0L);
            if (start + offset < Ticks.of(end)) {
                allOffsets.put(start, offset);
                all.merge(start, size, Math::max);
            }
        });
        Set<Long> starts = new TreeSet<>(startTicks);
        starts.addAll(all.keySet());
        return new RecordingsRead(starts, end, all, allOffsets);
    }

    /** For a new reading from a time on. A recording that it lacks counts as late if it is put back. */
    public RecordingsRead readAgain(List<RecordingTailer.Seen> folder, Instant from) {
        Map<Long, Long> all = new TreeMap<>(sizes);
        Map<Long, Long> present = sizesOf(folder);
        goneFrom(folder, from).stream()
                .filter(start -> !present.containsKey(start))
                .forEach(start -> all.put(start, 0L));
        return new RecordingsRead(startTicks, until, all, offsets);
    }

    private Set<Long> goneFrom(List<RecordingTailer.Seen> folder, Instant from) {
        long first = requireNonNullElse(inUtc(startTicks).floor(Ticks.of(from)), 0L);
        return gone(folder).stream().filter(start -> utcOf(start) >= first).collect(Collectors.toSet());
    }

    private long utcOf(long start) {
        return start + offsets.getOrDefault(start, 0L);
    }

    private NavigableSet<Long> inUtc(Set<Long> starts) {
        return starts.stream().map(this::utcOf).collect(Collectors.toCollection(TreeSet::new));
    }

    private static Map<Long, Long> offsetsOf(List<RecordingTailer.Seen> folder) {
        Map<Long, Long> offsets = new TreeMap<>();
        folder.forEach(file ->
                offsets.put(file.recording().startTicks(), file.recording().clockOffset()));
        return offsets;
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
