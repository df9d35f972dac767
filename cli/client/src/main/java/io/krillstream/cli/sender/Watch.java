package io.krillstream.cli.sender;

import io.krillstream.cli.client.Server;
import io.krillstream.cli.terminal.BadInputException;
import io.krillstream.cli.terminal.CommandException;
import io.krillstream.cli.terminal.Terminal;
import io.krillstream.exchange.upload.Receipt;
import io.krillstream.ingest.formats.ReadOptions;
import io.krillstream.ingest.formats.ReadOptions.LengthUnit;
import io.krillstream.ingest.formats.RefusedFileException;
import io.krillstream.survey.Stratum;
import io.krillstream.survey.internal.Words;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;

/** Scans the folder and sends from the spool, by turns. While the link is down the scanning goes on. */
public final class Watch {
    private static final Duration BETWEEN_SCANS = Duration.ofSeconds(1);
    private static final Duration LONGEST_PAUSE = Duration.ofSeconds(60);
    private static final Duration LONGEST_TURN = Duration.ofSeconds(10);
    // Batches are our own tables, and have passed these checks already.
    private static final ReadOptions AS_WRITTEN = ReadOptions.NONE.with("lengthUnit", LengthUnit.MM);

    private final FolderScan scan;
    private final Spool spool;
    private final Server server;
    private final Refusals refusals;
    private final Terminal terminal;
    private int failures;
    private long nextTry = System.nanoTime();
    private long nextPolygons = System.nanoTime();

    public Watch(FolderScan scan, Spool spool, Server server, Refusals refusals, Terminal terminal) {
        this.scan = scan;
        this.spool = spool;
        this.server = server;
        this.refusals = refusals;
        this.terminal = terminal;
    }

    /** Goes on for ever, or with {@code once} until there is nothing more to send. */
    public void run(boolean once) throws IOException, InterruptedException {
        terminal.say("Sending to " + server.address() + (once ? "" : ". Ctrl-C stops it, and nothing is lost by that"));
        while (true) {
            boolean settled = scan.scan();
            boolean sent = send();
            // Until the spool is empty, the server may still have a stratum that was deleted here.
            boolean learnt = sent && askForPolygons();
            if (sent && settled && once && !learnt) {
                return;
            }
            Thread.sleep(BETWEEN_SCANS.toMillis());
        }
    }

    private boolean askForPolygons() throws IOException, InterruptedException {
        if (!scan.wantsPolygons() || System.nanoTime() - nextPolygons < 0) {
            return false;
        }
        nextPolygons = System.nanoTime() + LONGEST_PAUSE.multipliedBy(5).toNanos();
        Optional<List<Stratum>> strata = server.tryStrata();
        if (strata.isPresent()) {
            scan.learnFromServer(strata.get());
        }
        return strata.isPresent();
    }

    /** Returns whether the spool is empty. */
    private boolean send() throws IOException, InterruptedException {
        long turnEnds = System.nanoTime() + LONGEST_TURN.toNanos();
        List<Path> waiting = spool.waiting();
        for (int i = 0; i < waiting.size(); i++) {
            if (System.nanoTime() - nextTry < 0
                    || System.nanoTime() - turnEnds > 0
                    || !deliver(spool.batch(waiting.get(i)), waiting.size() - i)) {
                return false;
            }
            Files.delete(waiting.get(i));
        }
        return true;
    }

    /** Returns whether the batch is done with. */
    private boolean deliver(Batch batch, int waiting) throws IOException, InterruptedException {
        try {
            Receipt receipt = upload(batch);
            terminal.out().println(receipt.inWords());
            receipt.warnings().forEach(warning -> scan.warnOnce(warning.message()));
        } catch (RefusedFileException refusal) {
            spool.forget(batch, AS_WRITTEN);
            refusals.setAside(
                    batch.id() + ".csv.gz",
                    new ByteArrayInputStream(batch.gzip()),
                    "The server refused records of " + batch.source() + ". Rows are those of the batch.\n"
                            + refusal.getMessage());
        } catch (IOException | CommandException | BadInputException passing) {
            // Even an answer such as 403 or 404 is about the installation, not the records, so they are kept.
            long pauseMillis = Math.min(LONGEST_PAUSE.toMillis(), 500L << Math.min(failures++, 10));
            pauseMillis -= ThreadLocalRandom.current().nextLong(pauseMillis / 4);
            nextTry = System.nanoTime() + pauseMillis * 1_000_000;
            terminal.say("Not sent (" + (passing instanceof IOException ? passing : passing.getMessage()) + "). "
                    + Words.count(waiting, "batch is", "batches are") + " waiting; next try in "
                    + (pauseMillis / 1000 + 1) + " s");
            return false;
        }
        failures = 0;
        return true;
    }

    private Receipt upload(Batch batch) throws IOException, InterruptedException, RefusedFileException {
        if (batch.deletion() != null) {
            return server.tryDelete(batch.id(), batch.source(), batch.deletion());
        }
        Optional<byte[]> unplaced = batch.unplacedGzip();
        if (unplaced.isPresent()) {
            try {
                return server.tryUploadWatched(batch.id() + "-unplaced", unplaced.get(), batch.source(), AS_WRITTEN);
            } catch (RefusedFileException otherPolygons) {
                scan.warnOnce(batch.source()
                        + ": the server's polygons do not place its records, so they keep the strata found here");
            }
        }
        return server.tryUploadWatched(batch.id(), batch.gzip(), batch.source(), AS_WRITTEN);
    }
}
