package io.krillstream.cli.sender;

import io.krillstream.cli.terminal.BadInputException;
import io.krillstream.cli.terminal.CommandException;
import io.krillstream.exchange.upload.Deletion;
import io.krillstream.ingest.formats.ReadOptions;
import io.krillstream.ingest.formats.RefusedFileException;
import io.krillstream.ingest.formats.SurveyFile;
import io.krillstream.survey.Haul;
import io.krillstream.survey.Names;
import io.krillstream.survey.Stratum;
import io.krillstream.survey.SurveyRecord;
import io.krillstream.survey.internal.Json;
import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Batches that are waiting to be sent, and what has been put in batches. Both change in one {@link Step}, so after a
 * crash they still agree.
 */
public final class Spool implements AutoCloseable {
    // Small enough to get through between two drops of a satellite link.
    private static final int VALUES_A_BATCH = 2000;
    private static final String BATCH = ".batch";

    private static final String ECHOES = "echoes.json";
    private static final String FILES = "files.json";
    private static final String PIECES = "pieces.json";
    private static final String POLYGONS = "polygons.json";
    private static final String STRATA = "strata.json";

    private record Pieces(Map<String, String> sources) {}

    /** Changes that take effect together, or not at all. They are written to a folder, which is then renamed. */
    final class Step {
        private final Map<String, SentFile> kept = new HashMap<>();
        private boolean changes;

        /**
         * Puts records in batches, and returns how many there were.
         *
         * @param polygons those that gave them strata, if any did
         */
        int add(String source, Stream<SurveyRecord> all, List<Stratum> polygons) throws IOException {
            List<SurveyRecord> lot = new ArrayList<>();
            int values = 0;
            int count = 0;
            for (Iterator<SurveyRecord> records = all.iterator(); records.hasNext(); count++) {
                SurveyRecord record = records.next();
                lot.add(record);
                values += 1 + (record instanceof Haul haul ? haul.lengthRows() : 0);
                if (values >= VALUES_A_BATCH || !records.hasNext()) {
                    for (Batch batch : Batch.of(source, lot, polygons)) {
                        queue(batch);
                    }
                    lot.clear();
                    values = 0;
                }
            }
            return count;
        }

        /** @param keys as {@link #keyOf} gives them */
        Step withdraw(String source, Collection<String> keys) throws IOException {
            Map<String, List<String>> bySurvey = new TreeMap<>();
            for (String key : keys) {
                String[] parts = key.split("/", 2);
                bySurvey.computeIfAbsent(parts[0].replace("%2F", "/").replace("%25", "%"), survey -> new ArrayList<>())
                        .add(parts[1]);
            }
            for (Map.Entry<String, List<String>> survey : bySurvey.entrySet()) {
                List<String> all = survey.getValue();
                for (int from = 0; from < all.size(); from += VALUES_A_BATCH) {
                    List<String> some = all.subList(from, Math.min(all.size(), from + VALUES_A_BATCH));
                    queue(Batch.of(source, new Deletion(survey.getKey(), some)));
                }
            }
            return this;
        }

        Step keep(String source, SentFile file) throws IOException {
            kept.put(source, file);
            return write(indexOf(source), file);
        }

        Step keep(EchoState echoes) throws IOException {
            return write(ECHOES, echoes);
        }

        Step keepNames(Collection<String> names) throws IOException {
            return write(FILES, names);
        }

        Step keepPieces(Map<String, String> sources) throws IOException {
            return write(PIECES, new Pieces(sources));
        }

        Step keepStrata(List<Stratum> strata) throws IOException {
            return write(STRATA, strata);
        }

        Step keepPolygons(List<Stratum> strata) throws IOException {
            return write(POLYGONS, strata);
        }

        void commit() throws IOException {
            if (changes) {
                force(staged());
                Files.move(staged(), committed(), StandardCopyOption.ATOMIC_MOVE);
                force(folder);
                sent.putAll(kept);
                recover();
            }
        }

        private void queue(Batch batch) throws IOException {
            write(String.format(Locale.ROOT, "%012d%s", ++sequence, BATCH), batch);
        }

        private Step write(String name, Object value) throws IOException {
            changes = true;
            Files.writeString(
                    Files.createDirectories(staged()).resolve(name),
                    Json.write(value),
                    StandardOpenOption.CREATE,
                    StandardOpenOption.TRUNCATE_EXISTING,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.SYNC);
            return this;
        }
    }

    private final Path folder;
    private final FileChannel lock;
    private final Map<String, SentFile> sent = new HashMap<>();
    private long sequence;

    private Spool(Path folder, FileChannel lock) throws IOException {
        this.folder = folder;
        this.lock = lock;
        recover();
        this.sequence = waiting().stream()
                .mapToLong(
                        batch -> Long.parseLong(batch.getFileName().toString().replace(BATCH, "")))
                .max()
                .orElse(0);
    }

    public static Spool open(Path folder) {
        try {
            FileChannel lock = FileChannel.open(
                    Files.createDirectories(folder).resolve("lock"),
                    StandardOpenOption.CREATE,
                    StandardOpenOption.WRITE);
            if (lock.tryLock() == null) {
                lock.close();
                throw new BadInputException("another krill send is using " + folder);
            }
            return new Spool(folder, lock);
        } catch (IOException e) {
            throw new BadInputException("the spool " + folder + " cannot be written to. Pass --spool DIR", e);
        }
    }

    Step begin() throws IOException {
        recover();
        return new Step();
    }

    SentFile sent(String source) throws IOException {
        SentFile file = sent.get(source);
        if (file == null) {
            file = read(folder.resolve(indexOf(source)), SentFile.class).orElse(SentFile.NONE);
            sent.put(source, file);
        }
        return file;
    }

    /** The names that files have been sent under. */
    List<String> names() throws IOException {
        return read(folder.resolve(FILES), String[].class).map(List::of).orElse(List.of());
    }

    /** For the digest of each part that rotation has cut a record into, the file that has the whole. */
    Map<String, String> pieces() throws IOException {
        return read(folder.resolve(PIECES), Pieces.class).map(Pieces::sources).orElse(Map.of());
    }

    /** How far the recordings have been read. */
    Optional<EchoState> echoes() throws IOException {
        return read(folder.resolve(ECHOES), EchoState.class);
    }

    /** The waiting batches, oldest first. In any other order, an old haul could replace its correction. */
    List<Path> waiting() throws IOException {
        return filesOf(folder).stream()
                .filter(file -> file.getFileName().toString().matches("\\d{12}\\" + BATCH))
                .toList();
    }

    Batch batch(Path file) throws IOException {
        return read(file, Batch.class)
                .orElseThrow(() -> new CommandException(
                        file + " is damaged. Delete the spool, and every record will be sent again"));
    }

    /** Marks a refused batch's records as unsent. Resending the whole file would undo corrections made ashore. */
    void forget(Batch batch, ReadOptions asWritten) throws IOException {
        SentFile before = sent(batch.source());
        Collection<String> keys;
        try (SurveyFile file = SurveyFile.read(Files.write(snapshot(), batch.gzip()), batch.source(), asWritten)) {
            keys = file.stream().map(Spool::keyOf).toList();
        } catch (RefusedFileException hereToo) {
            // There is no telling which records it held.
            keys = before.digests().keySet();
        } finally {
            Files.deleteIfExists(snapshot());
        }
        begin().keep(batch.source(), before.unsent(keys)).commit();
    }

    static String keyOf(SurveyRecord record) {
        return Names.key(record.survey()) + "/" + record.key();
    }

    /** The strata that the server had when it was last asked. */
    List<Stratum> strata() throws IOException {
        return read(folder.resolve(STRATA), Stratum[].class).map(List::of).orElse(List.of());
    }

    /** The strata that the folder's files have given. */
    List<Stratum> polygons() throws IOException {
        return read(folder.resolve(POLYGONS), Stratum[].class).map(List::of).orElse(List.of());
    }

    /** A place for a copy of the file that is being read. */
    Path snapshot() {
        return folder.resolve("snapshot");
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }

    private Path staged() {
        return folder.resolve("staged");
    }

    private Path committed() {
        return folder.resolve("committed");
    }

    /** Finishes a step that was committed, and drops one that was not. */
    private void recover() throws IOException {
        if (Files.exists(committed())) {
            for (Path file : filesOf(committed())) {
                Files.move(file, folder.resolve(file.getFileName()), StandardCopyOption.ATOMIC_MOVE);
            }
            force(folder);
            Files.delete(committed());
        }
        if (Files.exists(staged())) {
            for (Path file : filesOf(staged())) {
                Files.delete(file);
            }
            Files.delete(staged());
        }
    }

    private static List<Path> filesOf(Path directory) throws IOException {
        try (Stream<Path> files = Files.list(directory)) {
            return files.sorted().toList();
        }
    }

    private static String indexOf(String source) {
        return Json.digest(source).substring(0, 32) + ".sent";
    }

    private static <T> Optional<T> read(Path file, Class<T> type) throws IOException {
        try {
            return Optional.of(Json.read(Files.readString(file), type));
        } catch (NoSuchFileException | CharacterCodingException | IllegalArgumentException absentOrDamaged) {
            return Optional.empty();
        }
    }

    private static void force(Path directory) throws IOException {
        if (File.separatorChar == '/') {
            try (FileChannel channel = FileChannel.open(directory)) {
                channel.force(true);
            }
        }
    }
}
