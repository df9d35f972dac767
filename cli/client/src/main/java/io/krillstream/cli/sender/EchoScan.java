package io.krillstream.cli.sender;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.krillstream.cli.echo.EchoJob;
import io.krillstream.cli.echo.EchoRequest;
import io.krillstream.cli.echo.LogChange;
import io.krillstream.cli.echo.RecordingsRead;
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
import io.krillstream.survey.AcousticInterval;
import io.krillstream.survey.Stratum;
import io.krillstream.survey.SurveyRecord;
import io.krillstream.survey.internal.Json;
import io.krillstream.survey.internal.Words;
import io.krillstream.survey.settings.InvalidSettingsException;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Makes intervals from a watched folder's recordings, and spools them. The recordings stay on the ship. */
public final class EchoScan {

    static final String SOURCE = "echosounder";
    private static final Duration MAX_AHEAD = Duration.ofDays(1);

    /** A recording's start is empty until its head has been written. */
    private record Look(FolderScan.Stamp stamp, long sinceNanos, Optional<Recording> recording) {}

    private record Running(EchoSetup setup, RecordingTailer tailer, SentIntervals sent) {}

    /** The calibration, line, log and track, and since when they have been so. */
    private record Accessories(List<FolderScan.Stamp> stamps, long sinceNanos) {}

    private final EchoRequest request;
    private final Spool spool;
    private final Refusals refusals;
    private final Terminal terminal;
    private final Notices notices;
    private final boolean stopping;
    private final Patience patience;
    private final Set<Recording> unusable = new HashSet<>();
    private final Map<Path, Look> looks = new HashMap<>();
    private final Set<Path> companions = new HashSet<>();
    private List<RecordingTailer.Seen> offered = List.of();
    private @Nullable Accessories accessories;
    private @Nullable Running running;
    private @Nullable EchoState kept;
    private @Nullable String fault;

    /** @param stopping whether the sender is to stop once everything is sent */
    public EchoScan(EchoRequest request, Spool spool, Refusals refusals, Terminal terminal, boolean stopping) {
        this(request, spool, refusals, terminal, stopping, Patience.of(stopping));
    }

    EchoScan(
            EchoRequest request,
            Spool spool,
            Refusals refusals,
            Terminal terminal,
            boolean stopping,
            Patience patience) {
        this.patience = patience;
        this.request = request;
        this.spool = spool;
        this.refusals = refusals;
        this.terminal = terminal;
        this.notices = new Notices(warning -> terminal.warn(List.of(warning)));
        this.stopping = stopping;
    }

    Patience patience() {
        return patience;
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
            List<RecordingTailer.Seen> all = RecordingTailer.Seen.inOrder(look(own)).stream()
                    .filter(file -> isUsable(file.recording()))
                    .toList();
            Running under = running(own.keySet(), all, polygons);
            if (under == null) {
                return false;
            }
            if (!RecordingsRead.withSizes(offered).containsAll(RecordingsRead.withSizes(all))) {
                under.sent().reopen(under.tailer().bookmark().done());
            }
            offered = all;
            // Intervals that cannot be placed wait, and the reading with them.
            if (!queue(under, polygons, false)) {
                return false;
            }
            boolean done = under.tailer().advance(offered, stopping, (recording, reason) -> {
                unusable.add(recording);
                refusals.report(recording.name(), reason);
            });
            done &= queue(under, polygons, done);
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

    /** Rejects a recording dated in the future, which would make all later ones seem late. */
    private boolean isUsable(Recording recording) {
        Instant start = Ticks.instant(recording.utcTicks());
        if (start.isAfter(Instant.now().plus(MAX_AHEAD))) {
            refusals.report(
                    recording.name(),
                    recording.name() + " begins at " + start
                            + ", which is in the future, so it is passed over. Check the sounder's clock");
            return false;
        }
        return true;
    }

    private List<RecordingTailer.Seen> look(Map<Path, FolderScan.Stamp> own) throws IOException {
        long now = patience.now();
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

    /** A new calibration, line, log, track, polygon or late recording begins a new reading. Null while the log may be half written. */
    private @Nullable Running running(
            Set<Path> own, List<RecordingTailer.Seen> recordings, Supplier<List<Stratum>> polygons) throws IOException {
        if (request.options().survey() == null) {
            throw new UnusableEchoesException("recordings do not name their survey. Start the sender with --survey");
        }
        List<FolderScan.Stamp> stamps = request.filesRead(own).stream()
                .flatMap(file -> FolderScan.stamp(file).stream())
                .toList();
        if (accessories == null || !accessories.stamps().equals(stamps)) {
            accessories = new Accessories(stamps, patience.now());
        } else if (running != null
                && !hasOtherPolygons(requireNonNull(kept), polygons)
                && kept.read().firstLate(recordings).isEmpty()) {
            return running;
        }
        stop();
        EchoSetup given = request.setup(own);
        String values = request.digest(own);
        String cuts =
                Json.digest(List.of(given.settings().track(), given.log() == null, String.valueOf(given.transect())));
        request.strayLines(own).ifPresent(notices::add);
        EchoState before = spool.echoes()
                .map(stored -> stored.upgraded(recordings, given.leavesOutCrossings()))
                .orElse(new EchoState(
                        values,
                        cuts,
                        List.of(),
                        RecordingTailer.Bookmark.START,
                        RecordingsRead.NONE,
                        null,
                        List.of(),
                        SailedTrack.NONE));
        Instant until = before.read().until();
        List<LoggedTransect> log =
                given.log() == null ? null : new LogChange(before.log(), given.log()).withRotated(until);
        LogChange change = new LogChange(before.log(), requireNonNullElse(log, List.of()));
        if (change.shrinks(until) && !patience.hasWaited(accessories.sinceNanos(), patience.forTheEnd())) {
            return null;
        }
        RecordingTailer.Bookmark bookmark =
                change.firstDifference().map(before.bookmark()::backTo).orElse(before.bookmark());
        bookmark = before.backTo(before.sailed().firstChangeIn(given.track()), bookmark);
        boolean otherPolygons = hasOtherPolygons(before, polygons);
        if (!before.values().equals(values) || !before.cuts().equals(cuts) || otherPolygons) {
            terminal.say("The calibration, settings or polygons have changed, so every recording is read again");
            bookmark = RecordingTailer.Bookmark.START;
        }
        kept = resumed(
                new EchoState(
                        values,
                        cuts,
                        change.now(),
                        bookmark,
                        before.read(),
                        otherPolygons ? null : before.polygons(),
                        before.sent(),
                        before.sailed().with(given.track())),
                recordings);
        EchoSetup setup = given.withLog(log);
        EchoJob.warnOfTrack(setup, notices);
        running = new Running(
                setup,
                new RecordingTailer(setup, kept.bookmark(), notices),
                new SentIntervals(
                        requireNonNullElse(kept.sent(), List.of()),
                        kept.bookmark().done(),
                        log));
        return running;
    }

    /** Goes further back if a recording came late, or if an earlier release's spool does not list what was sent. */
    private EchoState resumed(EchoState stored, List<RecordingTailer.Seen> recordings) {
        RecordingsRead read = stored.read();
        RecordingTailer.Bookmark bookmark = stored.sent() == null && read.missing(recordings, Instant.EPOCH) == 0
                ? RecordingTailer.Bookmark.START
                : stored.bookmark();
        Optional<Instant> late = read.firstLate(recordings);
        late.ifPresent(
                start -> terminal.say("The recording of " + start + " came after later ones, so they are read again"));
        bookmark = stored.backTo(late, bookmark);
        long missing = read.missing(recordings, bookmark.origin());
        if (missing > 0) {
            notices.add(RecordingWarning.RECORDINGS_MISSING.warning(
                    "the folder no longer has " + Words.count(missing, "recording")
                            + " that would be read again. Their intervals stay as they were sent"));
        }
        return stored.from(bookmark, read.and(recordings, read.until()).readAgain(recordings, bookmark.origin()));
    }

    private boolean hasOtherPolygons(EchoState state, Supplier<List<Stratum>> polygons) {
        return state.polygons() != null && !state.polygons().equals(digestOf(polygons.get()));
    }

    private String digestOf(List<Stratum> polygons) {
        return Json.digest(polygons.stream()
                .filter(stratum -> stratum.survey().equals(request.options().survey()))
                .map(stratum -> Arrays.asList(stratum.stratum(), stratum.boundary()))
                .toList());
    }

    /** The next reading begins from what the spool has. */
    private void stop() throws IOException {
        if (running != null) {
            running.tailer().close();
            running = null;
            unusable.clear();
        }
    }

    /**
     * Spools the new intervals, then the withdrawal of those that were not made again, and the bookmark with them.
     *
     * @param finished whether every recording has been made into intervals
     * @return false if the reading has been dropped, to go back for a line that was taken for a crossing
     */
    private boolean queue(Running under, Supplier<List<Stratum>> polygons, boolean finished)
            throws IOException, RefusedFileException {
        EchoState before = requireNonNull(kept);
        List<EchoInterval> intervals = under.tailer().intervals();
        RecordingTailer.Bookmark bookmark = under.tailer().bookmark();
        BiPredicate<Instant, Instant> recorded = before.read()
                .stillIn(offered.stream()
                        .filter(file -> !unusable.contains(file.recording()))
                        .toList());
        under.sent().keepUnless(each -> recorded.test(each.start(), each.end()));
        SailedTrack track = before.sailed()
                .after(
                        under.tailer(),
                        time -> recorded.test(time, time),
                        under.setup().leavesOutCrossings());
        Set<String> withheld = track.withheld().keySet();
        List<EchoInterval> onTransects = intervals.stream()
                .filter(each -> !withheld.contains(each.transect()))
                .toList();
        List<List<Stratum>> asked = new ArrayList<>();
        List<SurveyRecord> records = new ArrayList<>();
        Map<Instant, EchoInterval> byTime = new HashMap<>();
        intervals.forEach(each -> byTime.put(each.start().truncatedTo(ChronoUnit.MILLIS), each));
        for (SurveyRecord record : new IntervalRecords(request, spool, notices).of(onTransects, under.setup(), () -> {
            asked.add(polygons.get());
            return asked.get(0);
        })) {
            EchoInterval made = requireNonNull(byTime.get(((AcousticInterval) record).time()));
            if (under.sent()
                    .take(new SentIntervals.Sent(
                            Spool.keyOf(record), made.transect(), made.start(), made.end(), made.origin()))) {
                records.add(record);
            }
        }
        List<String> withdrawn = new ArrayList<>(under.sent().withdraw(finished ? Instant.MAX : bookmark.done()));
        withdrawn.addAll(under.sent().withdrawOn(withheld));
        if (intervals.isEmpty()
                && withdrawn.isEmpty()
                && withheld.equals(before.sailed().withheld().keySet())) {
            return true;
        }
        Optional<Instant> released = track.firstReleasedSince(before.sailed());
        Instant end = intervals.isEmpty()
                ? bookmark.done()
                : intervals.get(intervals.size() - 1).end();
        kept = new EchoState(
                before.values(),
                before.cuts(),
                before.log(),
                released.map(bookmark::backTo).orElse(bookmark),
                before.read().and(offered, end),
                asked.isEmpty() ? before.polygons() : digestOf(asked.get(0)),
                under.sent().all(),
                track);
        try {
            Spool.Step step = spool.begin();
            step.add(SOURCE, records.stream(), asked.isEmpty() ? List.of() : asked.get(0));
            step.withdraw(SOURCE, withdrawn).keep(kept).commit();
        } catch (IOException unstored) {
            stop();
            throw unstored;
        }
        report(records.size(), end, withdrawn.size(), before.sailed(), track);
        intervals.clear();
        if (released.isPresent()) {
            stop();
        }
        return released.isEmpty();
    }

    private void report(int sent, Instant end, int withdrawn, SailedTrack before, SailedTrack track) {
        if (sent > 0) {
            terminal.say(SOURCE + ": " + Words.count(sent, "interval") + ", up to " + end);
        }
        if (withdrawn > 0) {
            terminal.say(SOURCE + ": " + Words.count(withdrawn, "interval") + " to withdraw");
        }
        track.withheld().forEach((name, words) -> {
            if (!before.withheld().containsKey(name)) {
                terminal.say(SOURCE + ": on the track so far, " + words);
            }
        });
    }
}
