package io.krillstream.cli.sender;

import io.krillstream.echo.raw.Recording;
import io.krillstream.echo.run.RecordingTailer;
import io.krillstream.echo.setup.Ticks;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The recordings that the sent intervals were cut from. With one more or one fewer among them, reading again would cut
 * the miles elsewhere, and the new intervals would lie beside the old ones and not replace them.
 *
 * @param startTicks when each begins
 * @param until the end of the last interval that was ever sent
 */
record RecordingsRead(Set<Long> startTicks, Instant until) {

    static final RecordingsRead NONE = new RecordingsRead(Set.of(), Instant.EPOCH);

    /** One whose head is damaged has no start, and is reported when it is read. */
    boolean isTooLate(Recording recording) {
        return recording.startTicks() != 0
                && recording.startTicks() < Ticks.of(until)
                && !startTicks.contains(recording.startTicks());
    }

    /** How many of those that hold pings from a time on are no longer in the folder. */
    long missing(List<RecordingTailer.Seen> folder, Instant from) {
        Set<Long> present = starts(folder).collect(Collectors.toSet());
        long first = startTicks.stream()
                .filter(start -> start <= Ticks.of(from))
                .max(Long::compare)
                .orElse(0L);
        return startTicks.stream()
                .filter(start -> start >= first && !present.contains(start))
                .count();
    }

    RecordingsRead and(List<RecordingTailer.Seen> folder, Instant done) {
        Instant end = done.isAfter(until) ? done : until;
        return new RecordingsRead(
                Stream.concat(startTicks.stream(), starts(folder).filter(start -> start != 0 && start < Ticks.of(end)))
                        .collect(Collectors.toCollection(TreeSet::new)),
                end);
    }

    private static Stream<Long> starts(List<RecordingTailer.Seen> folder) {
        return folder.stream().map(file -> file.recording().startTicks());
    }
}
