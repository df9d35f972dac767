package io.krillstream.cli.echo;

import io.krillstream.echo.setup.LoggedTransect;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Two versions of a transect log, each in order of time. */
public record LogChange(List<LoggedTransect> before, List<LoggedTransect> now) {
    /** The log with the oldest rows that it has lost, if intervals were sent by then. A row that was moved is not lost. */
    public List<LoggedTransect> withRotated(Instant sentUntil) {
        return Stream.concat(
                        before.stream()
                                .filter(entry -> entry.from().isBefore(sentUntil))
                                .filter(entry -> now.isEmpty() || precedes(entry, now.get(0))),
                        now.stream())
                .toList();
    }

    /** Whether a transect that had begun by this time has lost some track, or its name. */
    public boolean shrinks(Instant sentUntil) {
        return before.stream()
                .anyMatch(entry -> entry.from().isBefore(sentUntil)
                        && now.stream()
                                .noneMatch(other -> other.transect().equals(entry.transect())
                                        && other.from().equals(entry.from())
                                        && !other.to().isBefore(entry.to())));
    }

    /** When the first transect begins that only one of them has. */
    public Optional<Instant> firstDifference() {
        return Stream.concat(before.stream(), now.stream())
                .filter(entry -> !before.contains(entry) || !now.contains(entry))
                .map(LoggedTransect::from)
                .min(Comparator.naturalOrder());
    }

    private boolean precedes(LoggedTransect entry, LoggedTransect first) {
        boolean moved = entry.transect().equals(first.transect())
                && before.stream().noneMatch(other -> other.from().equals(first.from()));
        return !entry.to().isAfter(first.from()) && !moved;
    }
}
