package io.krillstream.benchmarks.load;

import io.krillstream.benchmarks.output.Rows;
import io.krillstream.benchmarks.timing.Pairs;
import io.krillstream.benchmarks.timing.Timed;
import io.krillstream.cli.client.Revisions;
import io.krillstream.cli.client.Server;
import io.krillstream.cli.stack.Installation;
import io.krillstream.exchange.upload.Reversal;
import io.krillstream.ingest.formats.ReadOptions;
import io.krillstream.survey.internal.Require;
import java.io.StringWriter;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.Callable;
import org.apache.commons.io.FileUtils;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What users wait for, in another checkout and then here. A ratio over 1 means that this one is faster. */
@Command(
        name = "against-release",
        description = "Whole commands, a haul's delay, and a large upload and its undo, against another checkout.")
public final class AgainstRelease implements Callable<Integer> {
    private static final int COMMANDS = 5;
    private static final int UPLOADS = 3;

    @Parameters(index = "0", paramLabel = "CHECKOUT", description = "The earlier release.")
    private Path earlier;

    @Parameters(index = "1", paramLabel = "DATA", description = "The folder of amlr/.")
    private Path data;

    @Option(names = "--intervals", description = "Simulated ones, in each upload. Default: ${DEFAULT-VALUE}.")
    private int intervals = 100_000;

    @Override
    public Integer call() throws Exception {
        Path home = Installation.find().home();
        Path out = Files.createTempDirectory("krill-results");
        String hauls = data.resolve("amlr/hauls.csv").toString();
        String strata = data.resolve("amlr/strata.csv").toString();
        for (List<String> words : List.of(
                List.of("run", "--out", out.toString()),
                List.of("estimate", "growth", hauls, strata),
                List.of("estimate", "recruitment", hauls, strata))) {
            Rows.print(
                    "%s: %s",
                    String.join(" ", words), Pairs.timing(1, COMMANDS, krill(earlier, words), krill(home, words)));
        }
        FileUtils.deleteDirectory(out.toFile());
        for (Path checkout : List.of(earlier, home)) {
            try (LoadedStack stack = new LoadedStack(checkout)) {
                Rows.print("hauls in %s, %s", checkout, Delays.summary(Latency.measure(stack)));
            }
        }
        try (LoadedStack old = new LoadedStack(earlier);
                LoadedStack current = new LoadedStack(home)) {
            Uploads then = new Uploads(old.server(), new ArrayDeque<>(), intervals);
            Uploads now = new Uploads(current.server(), new ArrayDeque<>(), intervals);
            Rows.print("upload: %s", new Pairs(1, UPLOADS, then::upload, now::upload));
            Rows.print("undo: %s", new Pairs(1, UPLOADS, then::undo, now::undo));
        }
        return 0;
    }

    private static Callable<String> krill(Path home, List<String> words) {
        ProcessBuilder krill = new ProcessBuilder(home.resolve("krill").toString());
        krill.command().addAll(words);
        return Timed.command(krill);
    }

    /** Each step gives its seconds, and then lets the stack come to rest. */
    private record Uploads(Server server, Queue<String> surveys, int intervals) {
        double upload() throws Exception {
            String survey = "S" + surveys.size();
            surveys.add(survey);
            StringWriter table = new StringWriter();
            new SimulatedSeason(survey).writeIntervals(table, 0, intervals, 1000);
            Timed<?> upload = Timed.of(() -> server.upload(
                    HttpRequest.BodyPublishers.ofString(table.toString()), "simulated.csv", ReadOptions.NONE));
            rest(survey, 1);
            return upload.seconds();
        }

        double undo() throws Exception {
            String survey = surveys.remove();
            Timed<Reversal> undo = Timed.of(() -> server.undo(survey, 1));
            Require.that(undo.value().withdrawn() == intervals, "the undo did not withdraw every interval");
            rest(survey, 2);
            return undo.seconds();
        }

        private void rest(String survey, long revision) throws InterruptedException {
            new Revisions().add(survey, revision).await(server, Rows.PROGRESS, () -> {});
        }
    }
}
