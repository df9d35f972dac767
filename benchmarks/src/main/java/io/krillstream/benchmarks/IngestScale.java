package io.krillstream.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.krillstream.benchmarks.output.Rows;
import io.krillstream.benchmarks.studies.Swarms;
import io.krillstream.benchmarks.timing.Timed;
import io.krillstream.cli.client.Server;
import io.krillstream.cli.stack.Installation;
import io.krillstream.cli.stack.LocalStack;
import io.krillstream.ingest.formats.ReadOptions;
import io.krillstream.ingest.formats.RefusedFileException;
import io.krillstream.survey.internal.Words;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.random.RandomGenerator;
import java.util.zip.GZIPOutputStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Times the largest uploads in a small heap, and the refusal of files that are past a limit. */
@Command(
        name = "ingest-scale",
        description =
                "Uploads 500,000 and 5 million rows to a local stack, and files past each limit. Needs the services built.")
final class IngestScale implements Callable<Integer> {
    private static final int LARGEST = 5_000_000;

    private interface Lines {
        String row(String survey, int number, RandomGenerator random);
    }

    @Option(
            names = "--acoustics",
            description =
                    "Also upload that many acoustic intervals, each a record of its own. That takes many minutes.")
    private boolean acoustics;

    @Override
    public Integer call() throws Exception {
        Path file = Files.createTempFile("krill-benchmark", null);
        try (LocalStack stack = LocalStack.temporary(Installation.find(), List.of(), Rows.PROGRESS)) {
            Server server = stack.start();
            Rows.print("| Table | 500,000 rows | 5 million rows | Ratio |%n|---|---|---|---|");
            scale(
                    server,
                    file,
                    "Hauls, a row for each krill, every one weighed",
                    "survey,stratum,haul,length_mm,mass_g",
                    (survey, number, random) -> {
                        int lengthMm = random.nextInt(20, 60);
                        return survey + number / 50_000 + ",A," + number / 100 + "," + lengthMm + ","
                                + Words.rounded(4.4e-6 * Math.pow(lengthMm, 3.16) * Swarms.aboutOne(0.1, random), 4);
                    });
            if (acoustics) {
                scale(
                        server,
                        file,
                        "Acoustics",
                        "survey,stratum,transect,interval,nasc",
                        (survey, number, random) -> survey + number / 50_000 + ",A," + number / 500 + "," + number + ","
                                + random.nextInt(1000));
            }
            Rows.print("%n| Past a limit | Refused in |%n|---|---|");
            write(
                    file,
                    "survey,stratum,haul,length_mm",
                    LARGEST + 1,
                    "S",
                    (survey, number, random) -> "S,A," + number / 100 + ",40");
            refuse(server, file, "5,000,001 rows");
            Files.writeString(file, "survey,stratum,haul,length_mm" + ",x".repeat(1997) + "\n");
            refuse(server, file, "2,001 columns");
            try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
                byte[] megabyte = "0".repeat(1 << 20).getBytes(UTF_8);
                for (int i = 0; i < 2048; i++) {
                    out.write(megabyte);
                }
            }
            refuse(server, file, "Gzip of 2 GB");
        } finally {
            Files.delete(file);
        }
        return 0;
    }

    private static void scale(Server server, Path file, String name, String header, Lines rows) throws Exception {
        double[] seconds = new double[3];
        int[] sizes = {LARGEST / 10, LARGEST / 10, LARGEST};
        // The first upload only warms the service up.
        for (int i = 0; i < sizes.length; i++) {
            write(file, header, sizes[i], name.charAt(0) + "" + i + "-", rows);
            seconds[i] = Timed.of(() -> server.upload(file, "rows.csv", ReadOptions.NONE))
                    .seconds();
        }
        Rows.print("| %s | %.1f s | %.1f s | %.1f |", name, seconds[1], seconds[2], seconds[2] / seconds[1]);
    }

    private static void refuse(Server server, Path file, String name) throws IOException {
        long start = System.nanoTime();
        try {
            server.upload(HttpRequest.BodyPublishers.ofFile(file), "large.csv", ReadOptions.NONE);
            Rows.print("| %s | NOT REFUSED |", name);
        } catch (RefusedFileException refusal) {
            Rows.print("| %s | %.1f s |", name, (System.nanoTime() - start) / 1e9);
        }
    }

    private static void write(Path file, String header, int count, String survey, Lines rows) throws IOException {
        RandomGenerator random = new SplittableRandom(1);
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write(header + "\n");
            for (int number = 0; number < count; number++) {
                out.write(rows.row(survey, number, random) + "\n");
            }
        }
    }
}
