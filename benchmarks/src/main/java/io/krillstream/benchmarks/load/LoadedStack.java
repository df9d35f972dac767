package io.krillstream.benchmarks.load;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.krillstream.benchmarks.output.Rows;
import io.krillstream.cli.client.Revisions;
import io.krillstream.cli.client.Server;
import io.krillstream.cli.stack.Installation;
import io.krillstream.exchange.tables.TidyTable;
import io.krillstream.exchange.upload.Receipt;
import io.krillstream.ingest.formats.ReadOptions;
import io.krillstream.ingest.formats.RefusedFileException;
import io.krillstream.ingest.formats.SurveyFile;
import io.krillstream.survey.Names;
import io.krillstream.survey.SurveyRecord;
import io.krillstream.survey.internal.Json;
import io.krillstream.survey.internal.Require;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.result.Status;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.apache.commons.io.FileUtils;

/** A local stack as {@code krill up} starts it, and what a load driver asks of it. */
final class LoadedStack implements AutoCloseable {
    private static final String IS_UP = "Krillstream is up at ";

    private final Path data = Files.createTempDirectory("krill-load-");
    private final Process up;
    private final Server server;

    LoadedStack() throws IOException {
        this(Installation.find().home());
    }

    /** Starts the stack of any checkout. */
    LoadedStack(Path home) throws IOException {
        this.up = new ProcessBuilder(home.resolve("krill").toString(), "up", "--port", "0", "--data", data.toString())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        Runtime.getRuntime().addShutdownHook(new Thread(up::destroy));
        String said = String.valueOf(up.inputReader(UTF_8).readLine());
        Require.that(said.startsWith(IS_UP), "krill up did not start");
        this.server = new Server(URI.create(said.substring(IS_UP.length())), Rows.PROGRESS);
    }

    Server server() {
        return server;
    }

    /** Keep the answer: a service that died and was restarted would seem to use little memory. */
    Memory memoryOf(String service) throws IOException {
        for (ProcessHandle child : up.children().toList()) {
            if (child.info().commandLine().orElse("").contains(service + ".args")) {
                return new Memory(child.pid());
            }
        }
        throw new IOException(service + " is not running");
    }

    /** The records of some files, with some of their names changed. */
    static List<SurveyRecord> read(List<Path> files, Consumer<ObjectNode> change)
            throws IOException, RefusedFileException {
        List<SurveyRecord> records = new ArrayList<>();
        for (Path file : files) {
            try (SurveyFile read = SurveyFile.read(file, file.toString(), ReadOptions.NONE)) {
                for (SurveyRecord record : read.records()) {
                    ObjectNode json = Json.MAPPER.valueToTree(record);
                    change.accept(json);
                    records.add(Json.read(json, record.getClass()));
                }
            }
        }
        return records;
    }

    Receipt upload(TidyTable table) throws RefusedFileException {
        return server.upload(HttpRequest.BodyPublishers.ofString(table.csv()), "table.csv", ReadOptions.NONE);
    }

    /** Returns once every result is current, those across surveys too. */
    void estimate(List<TidyTable> tables) throws InterruptedException, RefusedFileException {
        Revisions revisions = new Revisions();
        revisions.add(Names.ALL_SURVEYS, 0);
        for (TidyTable table : tables) {
            revisions.add(upload(table));
        }
        revisions.await(server, Rows.PROGRESS, () -> Require.that(up.isAlive(), "krill up has stopped"));
    }

    /** Throws if a fit failed, since a failure is quick and would improve any timing. */
    List<Result> soundResults() {
        List<Result> results = server.results(null);
        Require.that(results.stream().noneMatch(result -> result.status() == Status.FAILED), "a fit failed");
        return results;
    }

    @Override
    public void close() throws IOException {
        up.destroy();
        up.onExit().join();
        FileUtils.deleteDirectory(data.toFile());
    }
}
