package io.krillstream.benchmarks.load;

import io.krillstream.benchmarks.output.Rows;
import io.krillstream.benchmarks.timing.Timed;
import io.krillstream.cli.client.Revisions;
import io.krillstream.cli.client.Server;
import io.krillstream.exchange.upload.Receipt;
import io.krillstream.exchange.upload.Reversal;
import io.krillstream.ingest.formats.ReadOptions;
import io.krillstream.survey.internal.Require;
import java.io.StringWriter;
import java.net.http.HttpRequest;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.ToDoubleFunction;
import org.hipparchus.stat.StatUtils;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** A large upload and its undo, here and in another checkout. The two stacks take turns, and each is let come to rest first. */
@Command(
        name = "upload-and-undo",
        description = "An upload of 100,000 simulated intervals and its undo, against another checkout.")
public final class UploadAndUndo implements Callable<Integer> {
    private static final int INTERVALS = 100_000;
    private static final int PAIRS = 3;

    @Parameters(index = "0", paramLabel = "CHECKOUT", description = "The earlier release.")
    private Path earlier;

    private record Seconds(double upload, double undo) {}

    @Override
    public Integer call() throws Exception {
        List<Seconds> then = new ArrayList<>();
        List<Seconds> now = new ArrayList<>();
        try (LoadedStack old = new LoadedStack(earlier);
                LoadedStack current = new LoadedStack()) {
            for (int pair = 0; pair <= PAIRS; pair++) {
                then.add(measure(old.server(), "S" + pair));
                now.add(measure(current.server(), "S" + pair));
            }
        }
        compare("upload", then, now, Seconds::upload);
        compare("undo", then, now, Seconds::undo);
        return 0;
    }

    private static Seconds measure(Server server, String survey) throws Exception {
        StringWriter table = new StringWriter();
        new SimulatedSeason(survey).writeIntervals(table, 0, INTERVALS, 1000);
        Timed<Receipt> upload = Timed.of(() -> server.upload(
                HttpRequest.BodyPublishers.ofString(table.toString()), "simulated.csv", ReadOptions.NONE));
        rest(server, survey, 1);
        Timed<Reversal> undo = Timed.of(() -> server.undo(survey, 1));
        Require.that(undo.value().withdrawn() == INTERVALS, "the undo did not withdraw every interval");
        rest(server, survey, 2);
        return new Seconds(upload.seconds(), undo.seconds());
    }

    private static void rest(Server server, String survey, long revision) throws InterruptedException {
        Revisions revisions = new Revisions();
        revisions.add(survey, revision);
        revisions.await(server, Rows.PROGRESS, () -> {});
    }

    /** The first pair warms the services up. */
    private static void compare(String name, List<Seconds> then, List<Seconds> now, ToDoubleFunction<Seconds> part) {
        double before =
                StatUtils.percentile(then.stream().skip(1).mapToDouble(part).toArray(), 50);
        double after =
                StatUtils.percentile(now.stream().skip(1).mapToDouble(part).toArray(), 50);
        Rows.print("%s: %.2f s then, %.2f s now: %.2f times as long", name, before, after, after / before);
    }
}
