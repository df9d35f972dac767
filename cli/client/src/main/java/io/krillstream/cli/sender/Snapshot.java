package io.krillstream.cli.sender;

import io.krillstream.ingest.formats.ReadOptions;
import io.krillstream.ingest.formats.RefusedFileException;
import io.krillstream.ingest.formats.SurveyFile;
import io.krillstream.survey.Stratum;
import io.krillstream.survey.SurveyRecord;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import org.jspecify.annotations.Nullable;

/** A copy of a watched file, and what was read from it. */
final class Snapshot implements AutoCloseable {
    private final Path copy;
    private final ReadOptions options;
    private final Supplier<List<Stratum>> polygons;
    private final SurveyFile file;
    private final @Nullable Rows rows;
    private final Map<String, String> digests = new LinkedHashMap<>();
    private final Map<String, Traits> traits = new LinkedHashMap<>();
    private final String content;

    Snapshot(Path copy, String name, WholeRows.Ending ending, ReadOptions options, Supplier<List<Stratum>> polygons)
            throws IOException, RefusedFileException {
        this.copy = copy;
        this.options = options;
        this.polygons = polygons;
        this.file = SurveyFile.read(copy, name, options, polygons);
        this.rows = ending == WholeRows.Ending.NO_ROWS
                ? null
                : Rows.of(copy, file, !Boolean.FALSE.equals(options.header()), ending != WholeRows.Ending.OPEN);
        file.stream().forEachOrdered(record -> {
            String key = Spool.keyOf(record);
            digests.put(key, SentFile.digestOf(record));
            traits.put(key, Traits.of(record));
        });
        CRC32C sum = new CRC32C();
        try (InputStream in = new CheckedInputStream(Files.newInputStream(copy), sum)) {
            this.content = in.transferTo(OutputStream.nullOutputStream()) + "-" + sum.getValue();
        }
    }

    SurveyFile file() {
        return file;
    }

    @Nullable
    Rows rows() {
        return rows;
    }

    Map<String, String> digests() {
        return digests;
    }

    Map<String, Traits> traits() {
        return traits;
    }

    String content() {
        return content;
    }

    /** Some records of other rows under this file's headings, perhaps followed by its own. Empty if they are refused. */
    Optional<Map<String, SurveyRecord>> read(List<String> others, boolean andItsOwn, Predicate<String> wanted)
            throws IOException {
        if (rows == null) {
            return Optional.empty();
        }
        Path table = copy.resolveSibling("joined");
        rows.write(table, others, andItsOwn ? copy : null);
        try (SurveyFile joined = SurveyFile.read(table, file.name(), options, polygons)) {
            Map<String, SurveyRecord> records = new LinkedHashMap<>();
            joined.stream()
                    .filter(record -> wanted.test(Spool.keyOf(record)))
                    .forEachOrdered(record -> records.put(Spool.keyOf(record), record));
            return Optional.of(records);
        } catch (RefusedFileException refusal) {
            return Optional.empty();
        } finally {
            Files.delete(table);
        }
    }

    @Override
    public void close() {
        file.close();
    }
}
