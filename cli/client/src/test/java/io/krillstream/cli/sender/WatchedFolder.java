package io.krillstream.cli.sender;

import io.krillstream.cli.echo.EchoRequest;
import io.krillstream.cli.terminal.Terminal;
import io.krillstream.ingest.formats.ReadOptions;
import io.krillstream.ingest.formats.RefusedFileException;
import io.krillstream.ingest.formats.SurveyFile;
import io.krillstream.survey.Haul;
import io.krillstream.survey.SurveyRecord;
import io.krillstream.survey.internal.Json;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A folder, a sender with a clock of its own, and the records that its batches leave ashore. */
final class WatchedFolder {
    final Map<String, SurveyRecord> ashore = new TreeMap<>();
    final List<String> withdrawn = new ArrayList<>();
    final List<Batch> batches = new ArrayList<>();
    final Path path;
    ReadOptions options = ReadOptions.NONE;

    @Nullable
    Path track;

    private long seconds;

    WatchedFolder(Path path) {
        this.path = path;
    }

    WatchedFolder write(String name, String text) throws IOException {
        Files.setLastModifiedTime(Files.writeString(path.resolve(name), text), FileTime.fromMillis(1000 * ++seconds));
        return this;
    }

    /** Starts the sender, and lets it run until it has nothing left to do. */
    void send() throws IOException, RefusedFileException {
        send(1000);
    }

    /** Starts the sender, and stops it after at most so many scans, five seconds apart. */
    void send(int scans) throws IOException, RefusedFileException {
        PrintWriter silent = new PrintWriter(Writer.nullWriter());
        Terminal terminal = new Terminal(silent, silent, false);
        Refusals refusals = new Refusals(path.resolve("refused"), terminal);
        Patience patience = new Patience(() -> Duration.ofSeconds(seconds).toNanos(), Duration.ofSeconds(15));
        EchoRequest request = new EchoRequest(Json.MAPPER.createObjectNode(), null, null, null, track, options);
        try (Spool spool = Spool.open(path.resolve(".spool"))) {
            EchoScan echoes = new EchoScan(request, spool, refusals, terminal, false, patience);
            FolderScan scan = new FolderScan(path, null, options, spool, refusals, echoes, terminal);
            for (int i = 0; i < scans && !scan.scan(); i++) {
                seconds += 5;
            }
            for (Path waiting : spool.waiting()) {
                deliver(spool.batch(waiting), spool.snapshot());
                Files.delete(waiting);
            }
        }
    }

    /** Each haul's name and the number of its krill, such as "A=3 B=2". */
    String hauls() {
        return ashore.values().stream()
                .filter(Haul.class::isInstance)
                .map(Haul.class::cast)
                .map(haul -> haul.haul() + "=" + haul.measured())
                .collect(Collectors.joining(" "));
    }

    private void deliver(Batch batch, Path copy) throws IOException, RefusedFileException {
        batches.add(batch);
        if (batch.deletion() != null) {
            withdrawn.addAll(batch.deletion().keys());
            batch.deletion().keys().forEach(ashore::remove);
            return;
        }
        try (SurveyFile file = SurveyFile.read(Files.write(copy, batch.gzip()), batch.source(), ReadOptions.NONE)) {
            file.stream().forEach(record -> ashore.put(record.key(), record));
        }
    }
}
