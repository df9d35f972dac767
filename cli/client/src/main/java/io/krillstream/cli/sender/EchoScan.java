package io.krillstream.cli.sender;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.krillstream.cli.echo.EchoJob;
import io.krillstream.cli.echo.EchoRequest;
import io.krillstream.cli.echo.EchoTable;
import io.krillstream.cli.terminal.Terminal;
import io.krillstream.echo.raw.Recording;
import io.krillstream.echo.run.EchoInterval;
import io.krillstream.echo.run.EchoSetup;
import io.krillstream.echo.run.RecordingTailer;
import io.krillstream.echo.setup.LoggedTransect;
import io.krillstream.echo.setup.Notices;
import io.krillstream.echo.setup.RecordingWarning;
import io.krillstream.echo.setup.Ticks;
import io.krillstream.echo.setup.UnusableEchoesException;
import io.krillstream.ingest.formats.RefusedFileException;
import io.krillstream.ingest.formats.SurveyFile;
import io.krillstream.ingest.formats.internal.warnings.FileWarning;
import io.krillstream.survey.Stratum;
import io.krillstream.survey.internal.Json;
import io.krillstream.survey.internal.Words;
import io.krillstream.survey.settings.InvalidSettingsException;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Makes intervals from a watched folder's recordings, and spools them. The recordings stay on the ship. */
public final class EchoScan {

    private static final String SOURCE = "echosounder";
    private static final Duration MAX_AHEAD = Duration.ofDays(1);

    /**
     * The state that the spool stores between runs.
     *
     * @param values a digest of what the intervals' values rest on
     * @param cuts one of what their times and transects rest on, but for the log
     */
    record Kept(
            String values,
            String cuts,
            List<LoggedTransect> log,
            RecordingTailer.Bookmark bookmark,
            RecordingsRead read) {}

    /** A recording's start is empty until its head has been written. */
    private record Look(FolderScan.Stamp stamp, long sinceNanos, Optional<Recording> recording) {}

    private record Running(EchoSetup setup, RecordingTailer tailer, List<FolderScan.Stamp> accessories) {}

    private final EchoRequest request;
    private final Spool spool;
    private final Refusals refusals;
    private final Terminal terminal;
    private final Notices notices;
    private final boolean stopping;
    private final Map<Path, Look> looks = new HashMap<>();
    private final Set<Path> companions = new HashSet<>();
    private List<RecordingTailer.Seen> offered = List.of();
    private @Nullable Running running;
    private @Nullable Kept kept;
    private @Nullable String fault;

    /** @param stopping whether the sender is to stop once everything is sent */
    public EchoScan(EchoRequest request, Spool spool, Refusals refusals, Terminal terminal, boolean stopping) {
        this.request = request;
        this.spool = spool;
        this.refusals = refusals;
        this.terminal = terminal;
        this.notices = new Notices(warning -> terminal.warn(List.of(warning)));
        this.stopping = stopping;
    }

    /** Takes the files that are its own out of a folder's. */
    Map<Path, FolderScan.Stamp> claim(Map<Path, FolderScan.Stamp> folder) {
        companions.retainAll(folder.keySet());
        Map<Path, FolderScan.Stamp> own = new HashMap<>();
        folder.forEach((file, stamp) -> {
            boolean known = companions.contains(file)
                    || (looks.containsKey(file) && looks.get(file).recording().isPresent());
            if (known || Recording.isRaw(file)) {
                own.put(file, stamp);
            } else if (request.isAccessory(file)) {
                own.put(file, stamp);
                companions.add(file);
            }
        });
        folder.keySet().removeAll(own.keySet());
        return own;
    }

    /** Returns whether all that can be done with the recordings, as they now are, has been done. */
    boolean scan(Map<Path, FolderScan.Stamp> own, Supplier<List<Stratum>> polygons) throws IOException {
        looks.keySet().retainAll(own.keySet());
        if (own.keySet().stream().allMatch(companions::contains)) {
            return true;
        }
        try {
            List<RecordingTailer.Seen> all = look(own);
            Running under = running(own.keySet(), all);
            // Intervals that cannot be placed wait, and the reading with them.
            queue(under, polygons);
            offered = all.stream().filter(file -> isUsable(file.recording())).toList();
            boolean done = under.tailer()
                    .advance(offered, stopping, (recording, reason) -> refusals.report(recording.name(), reason));
            queue(under, polygons);
            fault = null;
            refusals.clear(SOURCE);
            return done;
        } catch (UnusableEchoesException | InvalidSettingsException | RefusedFileException e) {
            refusals.report(SOURCE, "No intervals are sent until this is mended: " + e.getMessage());
            fault = e.getMessage();
            return true;
        } catch (FileSystemException lockedOrGone) {
            notices.add(RecordingWarning.RECORDING_UNREADABLE.warning(
                    "a recording cannot be read just now: " + lockedOrGone.getMessage()));
            return false;
        }
    }

    /** Whether something stops intervals from being sent. */
    boolean isStuck() {
        return fault != null;
    }

    /** Rejects a recording dated in the future, which would make all later ones seem too late. */
    private boolean isUsable(Recording recording) {
        Instant start = Ticks.instant(recording.startTicks());
        if (start.isAfter(Instant.now().plus(MAX_AHEAD))) {
            refusals.report(
                    recording.name(),
                    recording.name() + " begins at " + start
                            + ", which is in the future, so it is passed over. Check the sounder's clock");
            return false;
        }
        if (requireNonNull(kept).read().isTooLate(recording)) {
            notices.add(RecordingWarning.LATE_RECORDING.warning(
                    recording.name() + " came after later files had been sent, so it is passed over"));
            return false;
        }
        return true;
    }

    private List<RecordingTailer.Seen> look(Map<Path, FolderScan.Stamp> own) throws IOException {
        long now = System.nanoTime();
        List<RecordingTailer.Seen> seen = new ArrayList<>();
        for (Map.Entry<Path, FolderScan.Stamp> file : own.entrySet()) {
            if (!companions.contains(file.getKey())) {
                Look last = looks.get(file.getKey());
                Look look = last != null && last.stamp().equals(file.getValue())
                        ? last
                        : new Look(file.getValue(), now, Recording.of(file.getKey()));
                looks.put(file.getKey(), look);
                look.recording()
                        .ifPresent(recording -> seen.add(new RecordingTailer.Seen(
                                recording, look.stamp().size(), Duration.ofNanos(now - look.sinceNanos()))));
            }
        }
        return seen;
    }

    /** A new calibration, line or log takes effect as soon as it is saved. */
    private Running running(Set<Path> own, List<RecordingTailer.Seen> recordings) throws IOException {
        if (request.options().survey() == null) {
            throw new UnusableEchoesException("recordings do not name their survey. Start the sender with --survey");
        }
        List<FolderScan.Stamp> accessories = request.filesRead(own).stream()
                .flatMap(file -> FolderScan.stamp(file).stream())
                .toList();
        if (running != null && running.accessories().equals(accessories)) {
            return running;
        }
        EchoSetup setup = request.setup(own);
        if (running != null) {
            running.tailer().close();
        }
        kept = resumed(
                request.digest(own),
                Json.digest(List.of(setup.settings().track(), setup.log() == null, String.valueOf(setup.transect()))),
                requireNonNullElse(setup.log(), List.of()));
        long missing = kept.read().missing(recordings, kept.bookmark().origin());
        if (missing > 0) {
            notices.add(
                    RecordingWarning.RECORDINGS_MISSING.warning(
                            "the folder no longer has " + Words.count(missing, "recording")
                                    + " that would be read again. Their intervals stay as they were sent, and the next ones may overlap them"));
        }
        EchoJob.warnOfTrack(setup, notices);
        running = new Running(setup, new RecordingTailer(setup, kept.bookmark(), notices), accessories);
        return running;
    }

    private Kept resumed(String values, String cuts, List<LoggedTransect> log) throws IOException {
        Optional<Kept> stored =
                spool.echoes().filter(before -> !before.bookmark().equals(RecordingTailer.Bookmark.START));
        if (stored.isEmpty()) {
            return new Kept(values, cuts, log, RecordingTailer.Bookmark.START, RecordingsRead.NONE);
        }
        Kept before = stored.get();
        boolean shrunk = before.log().stream()
                .anyMatch(entry -> entry.from().isBefore(before.bookmark().done())
                        && log.stream()
                                .noneMatch(now -> now.transect().equals(entry.transect())
                                        && now.from().equals(entry.from())
                                        && !now.to().isBefore(entry.to())));
        if (shrunk || !before.cuts().equals(cuts)) {
            notices.add(
                    RecordingWarning.TRANSECTS_CHANGED.warning(
                            "the transects or intervals are now cut otherwise. Those sent before stay on the server beside the new ones, until their uploads are undone"));
        }
        if (!before.values().equals(values) || !before.cuts().equals(cuts)) {
            terminal.say(
                    "The calibration or the settings of the echoes have changed, so every recording is read again");
            return new Kept(values, cuts, log, RecordingTailer.Bookmark.START, before.read());
        }
        return new Kept(
                values,
                cuts,
                log,
                log.stream()
                        .filter(entry -> !before.log().contains(entry))
                        .map(LoggedTransect::from)
                        .min(Comparator.naturalOrder())
                        .map(before.bookmark()::backTo)
                        .orElse(before.bookmark()),
                before.read());
    }

    /** The batch is on disk before the bookmark moves, so a crash can repeat an interval but cannot lose one. */
    private void queue(Running under, Supplier<List<Stratum>> polygons) throws IOException, RefusedFileException {
        List<EchoInterval> intervals = under.tailer().intervals();
        if (intervals.isEmpty()) {
            return;
        }
        Files.writeString(
                spool.snapshot(), EchoTable.csv(intervals, under.setup().settings(), request.options()));
        // A ship leaves its strata now and then, which must not stop the sending.
        try (SurveyFile read = SurveyFile.read(
                spool.snapshot(),
                SOURCE,
                EchoTable.optionsToRead(request.options()).with("skipOutside", true),
                polygons)) {
            read.warnings().forEach(notices::addFirst);
            spool.addAll(read);
            terminal.say(SOURCE + ": " + Words.count(read.counts().intervals(), "interval") + ", up to "
                    + intervals.get(intervals.size() - 1).end());
        } catch (RefusedFileException refusal) {
            if (!refusal.isEmptyFile()) {
                throw refusal;
            }
            notices.addFirst(FileWarning.OUTSIDE_STRATA.warning("intervals that lie in no stratum are left out"));
        } finally {
            Files.deleteIfExists(spool.snapshot());
        }
        Kept before = requireNonNull(kept);
        RecordingTailer.Bookmark bookmark = under.tailer().bookmark();
        kept = new Kept(
                before.values(),
                before.cuts(),
                before.log(),
                bookmark,
                before.read().and(offered, bookmark.done()));
        spool.keep(kept);
        intervals.clear();
    }
}
