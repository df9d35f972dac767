package io.krillstream.cli.sender;

import static java.util.Objects.requireNonNullElse;

import io.krillstream.cli.echo.RecordingsRead;
import io.krillstream.echo.run.RecordingTailer;
import io.krillstream.echo.setup.LoggedTransect;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The state that the spool stores between runs.
 *
 * @param values a digest of what the intervals' values rest on
 * @param cuts one of what their times and transects rest on, but for the log
 * @param polygons one of the polygons, if they have been needed
 * @param sent null in format version 2
 * @param track null from releases that took the sounder's clock as UTC, and crossings as transects
 */
record EchoState(
        String values,
        String cuts,
        List<LoggedTransect> log,
        RecordingTailer.Bookmark bookmark,
        RecordingsRead read,
        @Nullable String polygons,
        @Nullable List<SentIntervals.Sent> sent,
        @Nullable SailedTrack track) {
    EchoState from(RecordingTailer.Bookmark other, RecordingsRead otherRead) {
        return new EchoState(values, cuts, log, other, otherRead, polygons, sent, track);
    }

    SailedTrack sailed() {
        return requireNonNullElse(track, SailedTrack.NONE);
    }

    /** Puts an earlier release's times into UTC. All is read again if they change, or if lines must be judged. */
    EchoState upgraded(List<RecordingTailer.Seen> folder, boolean leavesOutCrossings) {
        if (track != null) {
            return this;
        }
        UnaryOperator<Instant> toUtc = RecordingsRead.toUtc(folder);
        boolean again = leavesOutCrossings
                || folder.stream().anyMatch(file -> file.recording().clockOffset() != 0);
        return new EchoState(
                values,
                cuts,
                log,
                again && sent != null
                        ? RecordingTailer.Bookmark.START
                        : new RecordingTailer.Bookmark(toUtc.apply(bookmark.origin()), toUtc.apply(bookmark.done())),
                read.retimed(toUtc),
                polygons,
                sent == null
                        ? null
                        : sent.stream().map(each -> each.retimed(toUtc)).toList(),
                SailedTrack.NONE);
    }

    /** The given bookmark, or an earlier one that cuts all from a time on again. */
    RecordingTailer.Bookmark backTo(Optional<Instant> time, RecordingTailer.Bookmark given) {
        return time.map(from -> SentIntervals.before(from, requireNonNullElse(sent, List.of())))
                .filter(back -> back.done().isBefore(given.done()))
                .orElse(given);
    }
}
