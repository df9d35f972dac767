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
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the files of a folder that are new or have changed, and puts their new and changed records in the spool. */
public final class FolderScan {
    // Hidden files, editors' locks and backups, and downloads under way.
    private static final Pattern PASSED_OVER = Pattern.compile(
            "(?i)[.~].*|.*(~|\\.tmp|\\.part|\\.partial|\\.crdownload|\\.swp)|thumbs\\.db|desktop\\.ini");

    record Stamp(long size, FileTime modified) {}

    /** What the last look at a file found. {@code done} once it has been read as it was then. */
    private record Look(Stamp stamp, boolean done, boolean refused) {}

    private final Path folder;
    private final @Nullable Path mapping;
    private final ReadOptions options;
    private final Spool spool;
    private final Refusals refusals;
    private final EchoScan echoes;
    private final Terminal terminal;
    private final Map<Path, Look> looks = new HashMap<>();
    private final Map<List<String>, Stratum> strata = new HashMap<>();
    private final Set<String> said = new HashSet<>();
    private boolean wantedPolygons;

    public FolderScan(
            Path folder,
            @Nullable Path mapping,
            ReadOptions options,
            Spool spool,
            Refusals refusals,
            EchoScan echoes,
            Terminal terminal) {
        this.echoes = echoes;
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
        looks.keySet().retainAll(stamps.keySet());
        List<Path> due = stamps.keySet().stream()
                .filter(file ->
                        !new Look(requireNonNull(stamps.get(file)), true, isRefused(file)).equals(looks.get(file)))
                .sorted(Comparator.<Path, Boolean>comparing(file -> !SurveyPaths.holdsPolygons(file))
                        .thenComparing(file -> requireNonNull(stamps.get(file)).modified())
                        .thenComparing(Comparator.naturalOrder()))
                .toList();
        for (Path file : due) {
            Stamp stamp = requireNonNull(stamps.get(file));
            Look last = looks.get(file);
            looks.put(file, look(file, stamp, last != null && last.stamp().equals(stamp)));
        }
        return echoes.scan(ofSounder, this::polygons) && looks.values().stream().allMatch(Look::done);
    }

    /** Whether a file has needed polygons, which the server may have. */
    boolean wantsPolygons() {
        return wantedPolygons && (echoes.isStuck() || looks.values().stream().anyMatch(Look::refused));
    }

    /** Takes in strata. If they are news, refused files are tried again. */
    void learn(List<Stratum> more, boolean replacing) {
        for (Stratum stratum : more) {
            List<String> key = List.of(stratum.survey(), stratum.stratum());
            if ((replacing || !strata.containsKey(key))
                    && !stratum.equals(strata.put(key, stratum))
                    && stratum.boundary() != null) {
                looks.values().removeIf(Look::refused);
            }
        }
    }

    /** @param settled whether the file is unchanged since the last scan. If not, it may be half written */
    private Look look(Path file, Stamp stamp, boolean settled) throws IOException {
        String name = SurveyPaths.nameOf(file);
        boolean heldBack;
        try {
            heldBack = WholeRows.copy(file, spool.snapshot());
        } catch (FileSystemException lockedOrGone) {
            sayOnce(name + " cannot be read just now: " + lockedOrGone);
            return new Look(stamp, false, false);
        }
        if (heldBack && settled) {
            sayOnce(name + ": its last row has no line end, and is held back until it has");
        }
        try (SurveyFile read = SurveyFile.read(spool.snapshot(), name, options, this::polygons)) {
            learn(
                    read.counts().others() == 0
                            ? List.of()
                            : read.stream()
                                    .filter(Stratum.class::isInstance)
                                    .map(Stratum.class::cast)
                                    .toList(),
                    true);
            read.warnings()
                    .forEach(warning -> sayOnce(warning.message().replaceFirst(" \\(and \\d+ more like it\\)$", "")));
            int changed = spool.add(read);
            refusals.clear(name);
            if (changed > 0) {
                terminal.say(name + ": " + Words.count(changed, "new or changed record"));
            }
            return new Look(stamp, settled || !heldBack, false);
        } catch (RefusedFileException refusal) {
            boolean refused = settled && !refusal.isEmptyFile();
            if (refused) {
                try (InputStream content = Files.newInputStream(spool.snapshot())) {
                    refusals.setAside(name, content, String.valueOf(refusal.getMessage()));
                }
            }
            return new Look(stamp, settled, refused);
        } finally {
            Files.deleteIfExists(spool.snapshot());
        }
    }

    private List<Stratum> polygons() {
        wantedPolygons = true;
        return List.copyOf(strata.values());
    }

    private boolean isRefused(Path file) {
        Look look = looks.get(file);
        return look != null && look.refused();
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

    private void sayOnce(String warning) {
        if (said.add(warning)) {
            terminal.say("warning: " + warning);
        }
    }
}
