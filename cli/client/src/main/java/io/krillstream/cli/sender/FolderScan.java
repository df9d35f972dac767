package io.krillstream.cli.sender;

import static java.util.Objects.requireNonNull;

import io.krillstream.cli.client.SurveyPaths;
import io.krillstream.cli.terminal.Terminal;
import io.krillstream.ingest.formats.ReadOptions;
import io.krillstream.ingest.formats.RefusedFileException;
import io.krillstream.ingest.formats.SurveyFile;
import io.krillstream.survey.Stratum;
import io.krillstream.survey.internal.Words;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the files of a folder that are new or have changed, and spools their new, changed and deleted records. */
public final class FolderScan {
    // Hidden files, editors' locks and backups, and downloads under way.
    private static final Pattern PASSED_OVER = Pattern.compile(
            "(?i)[.~].*|.*(~|\\.tmp|\\.part|\\.partial|\\.crdownload|\\.swp)|thumbs\\.db|desktop\\.ini");

    record Stamp(long size, FileTime modified) {}

    private enum State {
        /** It is to be read again, though it does not change. */
        DUE,
        DONE,
        REFUSED
    }

    /** What the last look at a file found. The file has had this stamp since {@code sinceNanos}. */
    private record Look(Stamp stamp, long sinceNanos, State state) {}

    /** What a file lacks, while its writer may yet put that back. */
    private record Loss(Object what, long sinceNanos) {}

    private final Path folder;
    private final @Nullable Path mapping;
    private final ReadOptions options;
    private final Spool spool;
    private final Refusals refusals;
    private final EchoScan echoes;
    private final Terminal terminal;
    private final Map<Path, Look> looks = new HashMap<>();
    private final Map<Path, Loss> losses = new HashMap<>();
    private final Set<Path> needingPolygons = new HashSet<>();
    private final Patience patience;
    private final SentFiles sent;
    private final KnownStrata strata;
    private final Set<String> said = new HashSet<>();
    private boolean wantedPolygons;

    public FolderScan(
            Path folder,
            @Nullable Path mapping,
            ReadOptions options,
            Spool spool,
            Refusals refusals,
            EchoScan echoes,
            Terminal terminal)
            throws IOException {
        this.echoes = echoes;
        this.patience = echoes.patience();
        this.sent = new SentFiles(spool);
        this.strata = new KnownStrata(spool);
        this.folder = folder;
        this.mapping = mapping == null ? null : mapping.toAbsolutePath().normalize();
        this.options = options;
        this.spool = spool;
        this.refusals = refusals;
        this.terminal = terminal;
    }

    /** Returns whether every file has been dealt with as it now is. Older files go first, so that newer ones win. */
    boolean scan() throws IOException {
        Map<Path, Stamp> stamps = stamps();
        Map<Path, Stamp> ofSounder = echoes.claim(stamps);
        looks.entrySet().removeIf(look -> !look.getValue().stamp().equals(stamps.get(look.getKey())));
        losses.keySet().retainAll(stamps.keySet());
        sent.setPresent(stamps.keySet().stream().map(SurveyPaths::nameOf).toList());
        stamps.forEach((file, stamp) -> looks.putIfAbsent(file, new Look(stamp, patience.now(), State.DUE)));
        Map<Path, Boolean> polygons = new HashMap<>();
        List<Path> due = stamps.keySet().stream()
                .filter(file -> requireNonNull(looks.get(file)).state() == State.DUE)
                .sorted(Comparator.<Path, Boolean>comparing(
                                file -> !polygons.computeIfAbsent(file, SurveyPaths::holdsPolygons))
                        .thenComparing(file -> requireNonNull(stamps.get(file)).modified())
                        .thenComparing(Comparator.naturalOrder()))
                .toList();
        for (Path file : due) {
            Look look = requireNonNull(looks.get(file));
            State state = look(file, patience.hasWaited(look.sinceNanos(), Patience.BRIEF));
            looks.put(file, new Look(look.stamp(), look.sinceNanos(), state));
        }
        // A file that is waiting may turn out to have the rows that another has lost.
        if (losses.isEmpty()) {
            withdraw();
        }
        return echoes.scan(ofSounder, this::polygons)
                && looks.values().stream().noneMatch(look -> look.state() == State.DUE);
    }

    /** Whether a file has needed polygons, which the server may have. */
    boolean wantsPolygons() {
        return wantedPolygons
                && losses.isEmpty()
                && (echoes.isStuck() || looks.values().stream().anyMatch(look -> look.state() == State.REFUSED));
    }

    void learnFromServer(List<Stratum> more) throws IOException {
        List<Stratum> before = strata.withPolygons();
        strata.learnFromServer(more);
        placeAgainIfNot(before);
    }

    void warnOnce(String warning) {
        if (said.add(warning)) {
            terminal.say("warning: " + warning);
        }
    }

    /** @param settled whether the file has stopped changing. If not, it may be half written */
    private State look(Path file, boolean settled) throws IOException {
        String name = SurveyPaths.nameOf(file);
        Loss last = losses.remove(file);
        WholeRows.Ending ending;
        try {
            ending = WholeRows.copy(file, spool.snapshot(), !settled);
        } catch (FileSystemException lockedOrGone) {
            warnOnce(name + " cannot be read just now: " + lockedOrGone);
            return State.DUE;
        }
        try (Snapshot now = new Snapshot(spool.snapshot(), name, ending, options, () -> {
            needingPolygons.add(file);
            return polygons();
        })) {
            FileChange change = sent.compare(now);
            if (change.doubt() == FileChange.Doubt.BROKEN_OFF) {
                refusals.report(
                        name,
                        name
                                + " is shorter than it was, and stops within a row, so its changes wait. If it is finished, give it a last line end");
                return State.REFUSED;
            }
            if (change.doubt() != FileChange.Doubt.NONE) {
                Loss loss = last != null && last.what().equals(change.loss())
                        ? last
                        : new Loss(change.loss(), patience.now());
                Duration wait = change.doubt() == FileChange.Doubt.SHORT ? patience.forTheEnd() : Patience.BRIEF;
                if (!patience.hasWaited(loss.sinceNanos(), wait)) {
                    losses.put(file, loss);
                    return State.DUE;
                }
            }
            accept(now.file(), change);
            return ending == WholeRows.Ending.HELD_BACK ? State.DUE : State.DONE;
        } catch (RefusedFileException refusal) {
            if (!settled) {
                return State.DUE;
            }
            if (refusal.isEmptyFile()) {
                sent.noteEmptied(name);
                refusals.clear(name);
                return State.DONE;
            }
            try (InputStream content = Files.newInputStream(spool.snapshot())) {
                refusals.setAside(name, content, String.valueOf(refusal.getMessage()));
            }
            return State.REFUSED;
        } finally {
            Files.deleteIfExists(spool.snapshot());
        }
    }

    private void accept(SurveyFile file, FileChange change) throws IOException {
        List<Stratum> before = strata.withPolygons();
        strata.learn(
                file.counts().others() == 0
                        ? List.of()
                        : file.stream()
                                .filter(Stratum.class::isInstance)
                                .map(Stratum.class::cast)
                                .toList(),
                change.lost());
        placeAgainIfNot(before);
        file.warnings()
                .forEach(warning -> warnOnce(warning.message().replaceFirst(" \\(and \\d+ more like it\\)$", "")));
        change.unjoined()
                .forEach(
                        key -> warnOnce(
                                file.name() + ": " + key
                                        + " stays as it was sent, since the rows of it that were rotated out do not fit the file. Correct it ashore"));
        int changed = sent.accept(file.name(), change, file.isLocatedByPolygons() ? before : List.of());
        refusals.clear(file.name());
        if (changed > 0) {
            terminal.say(file.name() + ": " + Words.count(changed, "new or changed record"));
        }
    }

    private void withdraw() throws IOException {
        for (String name : sent.withLosses()) {
            Set<String> again = new HashSet<>();
            int count = sent.withdraw(name, again);
            readAgain(file -> again.contains(SurveyPaths.nameOf(file)));
            if (count > 0) {
                terminal.say(name + ": " + Words.count(count, "deleted record"));
            }
        }
    }

    private void placeAgainIfNot(List<Stratum> polygonsBefore) {
        if (!strata.withPolygons().equals(polygonsBefore)) {
            readAgain(needingPolygons::contains);
        }
    }

    private void readAgain(Predicate<Path> which) {
        looks.replaceAll(
                (file, look) -> which.test(file) ? new Look(look.stamp(), look.sinceNanos(), State.DUE) : look);
    }

    private List<Stratum> polygons() {
        wantedPolygons = true;
        return strata.withPolygons();
    }

    private Map<Path, Stamp> stamps() throws IOException {
        Map<Path, Stamp> stamps = new HashMap<>();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
            for (Path file : files) {
                if (!PASSED_OVER.matcher(file.getFileName().toString()).matches()
                        && !file.toAbsolutePath().normalize().equals(mapping)) {
                    stamp(file).ifPresent(stamp -> stamps.put(file, stamp));
                }
            }
        }
        return stamps;
    }

    static Optional<Stamp> stamp(Path file) {
        try {
            return Optional.of(Files.readAttributes(file, BasicFileAttributes.class))
                    .filter(BasicFileAttributes::isRegularFile)
                    .map(found -> new Stamp(found.size(), found.lastModifiedTime()));
        } catch (IOException gone) {
            return Optional.empty();
        }
    }
}
