package io.krillstream.cli.sender;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.krillstream.cli.terminal.BadInputException;
import io.krillstream.cli.terminal.CommandException;
import io.krillstream.exchange.tables.TidyTable;
import io.krillstream.ingest.formats.ReadOptions;
import io.krillstream.ingest.formats.RefusedFileException;
import io.krillstream.ingest.formats.SurveyFile;
import io.krillstream.ingest.formats.internal.export.RecordTables;
import io.krillstream.survey.Haul;
import io.krillstream.survey.Names;
import io.krillstream.survey.Stratum;
import io.krillstream.survey.SurveyRecord;
import io.krillstream.survey.internal.Json;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;

/**
 * Batches that are waiting to be sent, and for each file the digests of the records that have been put in batches. Both
 * are on disk before they count, and the batches first, so a crash can repeat a record but cannot lose one.
 */
public final class Spool implements AutoCloseable {
    // Small enough to get through between two drops of a satellite link.
    private static final int VALUES_A_BATCH = 2000;
    private static final String BATCH = ".batch";

    /** Whole records of one file, as one of our tables. Its id makes a repeated upload harmless. */
    record Batch(String id, String source, String gzipBase64) {
        byte[] gzip() {
            return Base64.getDecoder().decode(gzipBase64);
        }
    }

    private record Sent(Map<String, String> digests) {}

    private final Path folder;
    private final FileChannel lock;
    private long sequence;

    private Spool(Path folder, FileChannel lock) throws IOException {
        this.folder = folder;
        this.lock = lock;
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

    /** Puts a file's new and changed records in batches, and returns how many there were. */
    int add(SurveyFile file) throws IOException {
        Path index = index(file.name());
        Map<String, String> before = read(index, Sent.class).map(Sent::digests).orElse(Map.of());
        Map<String, String> now = new HashMap<>();
        List<SurveyRecord> lot = new ArrayList<>();
        int values = 0;
        int changed = 0;
        for (Iterator<SurveyRecord> records = file.stream().iterator(); records.hasNext(); ) {
            SurveyRecord record = records.next();
            String key = keyOf(record);
            now.put(key, Json.digest(record).substring(0, 24));
            if (!Objects.equals(now.get(key), before.get(key))) {
                changed++;
                lot.add(record);
                values += 1
                        + (record instanceof Haul haul
                                ? haul.measurements().size() + haul.densities().size()
                                : 0);
            }
            if (values >= VALUES_A_BATCH || !records.hasNext()) {
                queue(file.name(), lot);
                lot.clear();
                values = 0;
            }
        }
        if (!now.equals(before)) {
            write(index, new Sent(now));
        }
        return changed;
    }

    /** Puts all of a file's records in batches, for a source that knows by itself what is new. */
    void addAll(SurveyFile file) throws IOException {
        List<SurveyRecord> records = file.records();
        for (int from = 0; from < records.size(); from += VALUES_A_BATCH) {
            queue(file.name(), records.subList(from, Math.min(records.size(), from + VALUES_A_BATCH)));
        }
    }

    /** How far the recordings have been read. */
    Optional<EchoScan.Kept> echoes() throws IOException {
        return read(folder.resolve("echoes.json"), EchoScan.Kept.class);
    }

    void keep(EchoScan.Kept echoes) throws IOException {
        write(folder.resolve("echoes.json"), echoes);
    }

    /** The waiting batches, oldest first. In any other order, an old haul could replace its correction. */
    List<Path> waiting() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.getFileName().toString().matches("\\d{12}\\" + BATCH))
                    .sorted()
                    .toList();
        }
    }

    Batch batch(Path file) throws IOException {
        return read(file, Batch.class)
                .orElseThrow(() -> new CommandException(
                        file + " is damaged. Delete the spool, and every record will be sent again"));
    }

    /** Marks a refused batch's records as unsent. Resending the whole file would undo corrections made ashore. */
    void forget(Batch batch, ReadOptions asWritten) throws IOException {
        Path index = index(batch.source());
        Map<String, String> sent =
                new HashMap<>(read(index, Sent.class).map(Sent::digests).orElse(Map.of()));
        try (SurveyFile file = SurveyFile.read(Files.write(snapshot(), batch.gzip()), batch.source(), asWritten)) {
            file.stream().map(Spool::keyOf).forEach(sent::remove);
        } catch (RefusedFileException hereToo) {
            // There is no telling which records it held.
            sent.clear();
        } finally {
            Files.deleteIfExists(snapshot());
        }
        write(index, new Sent(sent));
    }

    private static String keyOf(SurveyRecord record) {
        return Names.key(record.survey()) + "/" + record.key();
    }

    /** The strata that the server had when it was last asked. */
    List<Stratum> strata() throws IOException {
        return read(folder.resolve("strata.json"), Stratum[].class)
                .map(List::of)
                .orElse(List.of());
    }

    void keep(List<Stratum> strata) throws IOException {
        write(folder.resolve("strata.json"), strata);
    }

    /** A place for a copy of the file that is being read. */
    Path snapshot() {
        return folder.resolve("snapshot");
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }

    private void queue(String source, List<SurveyRecord> records) throws IOException {
        for (String text : Stream.concat(
                        RecordTables.geoJson(records).stream(),
                        RecordTables.of(records).stream().map(TidyTable::csv))
                .toList()) {
            ByteArrayOutputStream packed = new ByteArrayOutputStream();
            try (OutputStream out = new GZIPOutputStream(packed)) {
                out.write(text.getBytes(UTF_8));
            }
            write(
                    folder.resolve(String.format(Locale.ROOT, "%012d%s", ++sequence, BATCH)),
                    new Batch(
                            UUID.randomUUID().toString(),
                            source,
                            Base64.getEncoder().encodeToString(packed.toByteArray())));
        }
    }

    private Path index(String source) {
        return folder.resolve(Json.digest(source).substring(0, 32) + ".sent");
    }

    private static <T> Optional<T> read(Path file, Class<T> type) throws IOException {
        try {
            return Optional.of(Json.read(Files.readString(file), type));
        } catch (NoSuchFileException | CharacterCodingException | IllegalArgumentException absentOrDamaged) {
            return Optional.empty();
        }
    }

    private void write(Path file, Object value) throws IOException {
        Path partial = Files.writeString(
                folder.resolve("partial"),
                Json.write(value),
                StandardOpenOption.CREATE,
                StandardOpenOption.TRUNCATE_EXISTING,
                StandardOpenOption.WRITE,
                StandardOpenOption.SYNC);
        Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
        if (File.separatorChar == '/') {
            try (FileChannel directory = FileChannel.open(folder)) {
                directory.force(true);
            }
        }
    }
}
