package io.krillstream.echo.run;

import static java.util.Objects.requireNonNull;

import io.krillstream.echo.raw.Decoding;
import io.krillstream.echo.raw.RawReader;
import io.krillstream.echo.raw.Recording;
import io.krillstream.echo.setup.Notices;
import io.krillstream.echo.setup.RecordingWarning;
import io.krillstream.echo.setup.Ticks;
import io.krillstream.echo.setup.UnusableEchoesException;
import io.krillstream.echo.track.Leg;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Reads a folder's recordings while the sounder writes them. Only a bookmark is stored. After a restart it rereads the
 * current transect, and drops the intervals that were already sent.
 */
public final class RecordingTailer implements AutoCloseable {

    /**
     * Where to go on from.
     *
     * @param origin the first ping to read
     * @param done the last ping of the last interval that will not change
     */
    public record Bookmark(Instant origin, Instant done) {

        public static final Bookmark START = new Bookmark(Instant.EPOCH, Instant.EPOCH);

        /** So that all from this time on is made again. It must be one at which a transect begins. */
        public Bookmark backTo(Instant time) {
            return time.isAfter(done) ? this : new Bookmark(time.isBefore(origin) ? time : origin, time.minusNanos(1));
        }
    }

    /** A recording as the folder now has it, with how long it has been that size. */
    public record Seen(Recording recording, long size, Duration unchanged) {

        /** As {@link Recording#inOrder} has them. */
        public static List<Seen> inOrder(List<Seen> folder) {
            Map<Path, Seen> byPath = new HashMap<>();
            folder.forEach(file -> byPath.put(file.recording().path(), file));
            return Recording.inOrder(folder.stream().map(Seen::recording).toList()).stream()
                    .map(timed -> {
                        Seen file = requireNonNull(byPath.get(timed.path()));
                        return new Seen(timed, file.size(), file.unchanged());
                    })
                    .toList();
        }
    }

    /** A sounder writes every few seconds. After this silence it has stopped, and the last interval is closed. */
    private static final Duration STOPPED = Duration.ofSeconds(30);

    /** Hold the last interval this long, in case later fixes show that the ship was turning. */
    private static final Duration LONG_STOPPED = Duration.ofMinutes(5);

    private static final Duration SETTLED = Duration.ofSeconds(2);
    private static final long FIXES_BEFORE = Ticks.ofSeconds(300);
    private static final long BYTES_A_TURN = 256 << 20;

    private final EchoSetup setup;
    private final Notices notices;
    private final Decoding decoding;
    private final List<EchoInterval> intervals = new ArrayList<>();

    private final List<EchoInterval> atTheEnd = new ArrayList<>();

    /** The files that have been passed in this reading, with their sizes then. */
    private final Map<Recording, Long> passed = new HashMap<>();

    private List<Path> inOrder = List.of();
    private Bookmark bookmark;
    private Instant readingFrom = Instant.MAX;
    private @Nullable EchoPipeline pipeline;
    private @Nullable Recording current;
    private @Nullable RawReader reader;
    private boolean ended;

    public RecordingTailer(EchoSetup setup, Bookmark bookmark, Notices notices) {
        this.setup = setup;
        this.bookmark = bookmark;
        this.notices = notices;
        this.decoding = setup.decoding(notices).among(() -> inOrder);
    }

    /**
     * Reads on for a turn, and says whether all that there is has been made into intervals.
     *
     * @param stopping whether to take the sounder as stopped once its files have settled
     * @param refused is told of a file that cannot be used, which is then passed over
     */
    public boolean advance(List<Seen> folder, boolean stopping, BiConsumer<Recording, String> refused)
            throws IOException {
        List<Seen> files = Seen.inOrder(folder);
        inOrder = files.stream().map(file -> file.recording().path()).toList();
        if (hasChangedBehind(files)) {
            close();
        }
        if (ended || files.isEmpty()) {
            return files.isEmpty() || releaseTheEnd(files.get(files.size() - 1), stopping);
        }
        EchoPipeline under = pipeline != null ? pipeline : begin(files);
        long bytes = 0;
        for (Seen file : files.stream()
                .filter(each -> !passed.containsKey(each.recording()))
                .toList()) {
            try {
                if (bytes > BYTES_A_TURN || !read(file, under, file.equals(files.get(files.size() - 1)), stopping)) {
                    warn(under);
                    return false;
                }
            } catch (UnusableEchoesException e) {
                refused.accept(file.recording(), String.valueOf(e.getMessage()));
            }
            closeReader();
            passed.put(file.recording(), file.size());
            bytes += file.size();
        }
        if (!hasStopped(files.get(files.size() - 1), stopping)) {
            return false;
        }
        ended = true;
        under.finish();
        warn(under);
        under.coverage
                .unplaced(under.fixes())
                .map(RecordingWarning.PINGS_WITHOUT_POSITION::warning)
                .ifPresent(notices::addFirst);
        return releaseTheEnd(files.get(files.size() - 1), stopping);
    }

    /** The intervals that have been made and not yet cleared. Once they are safe, store {@link #bookmark}. */
    public List<EchoInterval> intervals() {
        return intervals;
    }

    /** The straight lines of the present reading. Its intervals include those on crossings, for the caller to judge. */
    public List<Leg> legs() {
        return pipeline == null ? List.of() : pipeline.legs();
    }

    /** When the present reading began. */
    public Instant readingFrom() {
        return pipeline == null ? Instant.MAX : readingFrom;
    }

    /** Whether the present reading has come to the end of a sounder that has stopped. */
    public boolean hasEnded() {
        return ended;
    }

    public Bookmark bookmark() {
        return bookmark;
    }

    /** Drops the present reading. The next turn begins again from the bookmark. */
    @Override
    public void close() throws IOException {
        closeReader();
        pipeline = null;
        passed.clear();
        atTheEnd.clear();
        ended = false;
    }

    private void warn(EchoPipeline under) {
        under.summary().doubts().forEach(notices::addFirst);
        under.coverage.clock().ifPresent(notices::addFirst);
        under.coverage.unmetLine().map(RecordingWarning.LINE_NOT_USED::warning).ifPresent(notices::addFirst);
    }

    private EchoPipeline begin(List<Seen> files) {
        long from = Ticks.of(bookmark.origin()) - FIXES_BEFORE;
        for (int i = 0; i + 1 < files.size() && files.get(i + 1).recording().utcTicks() <= from; i++) {
            passed.put(files.get(i).recording(), files.get(i).size());
        }
        readingFrom = bookmark.origin();
        pipeline = new EchoPipeline(setup, readingFrom, this::take, null, null);
        return pipeline;
    }

    /** Whether the file is done with. */
    private boolean read(Seen file, EchoPipeline under, boolean last, boolean stopping) throws IOException {
        if (reader == null) {
            current = file.recording();
            reader = new RawReader(current.path(), decoding, under.sinkFor(current));
        }
        if (!reader.advance(BYTES_A_TURN)
                || !(hasStopped(file, stopping)
                        || (!last && reader.isAtEnd() && file.unchanged().compareTo(SETTLED) >= 0))) {
            return false;
        }
        reader.finish();
        return true;
    }

    /** Whether a file has come, or grown, where the reading has been already. */
    private boolean hasChangedBehind(List<Seen> files) {
        Recording reached = ended ? null : current;
        boolean changed = files.stream()
                .anyMatch(file -> passed.containsKey(file.recording())
                        ? !Objects.equals(passed.get(file.recording()), file.size())
                        : ended || (reached != null && Recording.ORDER.compare(file.recording(), reached) < 0));
        boolean gone = reader != null
                && files.stream().noneMatch(file -> file.recording().equals(current));
        return changed || gone;
    }

    /** What the end of the data cuts short may yet grow, so it does not move the bookmark. */
    private void take(EchoInterval interval) {
        if (interval.start().isAfter(bookmark.done())) {
            (ended && !requireNonNull(pipeline).isSettled(interval.start()) ? atTheEnd : intervals).add(interval);
            bookmark = ended ? bookmark : new Bookmark(interval.origin(), interval.end());
        }
    }

    private boolean releaseTheEnd(Seen last, boolean stopping) {
        if (stopping || last.unchanged().compareTo(LONG_STOPPED) >= 0) {
            intervals.addAll(atTheEnd);
            atTheEnd.clear();
        }
        return atTheEnd.isEmpty();
    }

    private void closeReader() throws IOException {
        if (reader != null) {
            reader.close();
            reader = null;
        }
    }

    private static boolean hasStopped(Seen file, boolean stopping) {
        return file.unchanged().compareTo(stopping ? SETTLED : STOPPED) >= 0;
    }
}
