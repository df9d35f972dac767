package io.krillstream.benchmarks.echo;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.management.ThreadMXBean;
import io.krillstream.benchmarks.output.Rows;
import io.krillstream.benchmarks.timing.Pairs;
import io.krillstream.benchmarks.timing.Timed;
import io.krillstream.echo.calibration.Calibrations;
import io.krillstream.echo.run.EchoInterval;
import io.krillstream.echo.run.EchoSetup;
import io.krillstream.echo.run.RecordingBatch;
import io.krillstream.echo.setup.EchoSettings;
import io.krillstream.echo.setup.Notices;
import io.krillstream.echo.setup.SeabedLine;
import io.krillstream.echo.simulated.SimulatedCruise;
import io.krillstream.survey.internal.Json;
import io.krillstream.survey.internal.Require;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Files are read from the operating system's cache. */
@Command(name = "echo", description = "From a recording to NASC: its speed, and how it grows with the file.")
public final class EchoSpeed implements Callable<Integer> {

    private static final long MB = 1_000_000;
    private static final int RUNS = 9;

    @Parameters(
            arity = "0..1",
            paramLabel = "FILE.raw",
            description = "A recording with 38 and 120 kHz, to repeat. Default: a simulated one, full of swarms.")
    private @Nullable Path source;

    private final Path home = Path.of(System.getProperty("krill.home", "."));

    @Override
    public Integer call() throws Exception {
        byte[] recording = source == null ? simulated() : Files.readAllBytes(source);
        Path file = Files.createTempFile("krill-echo", ".raw");
        try {
            long pings = RepeatedRecording.write(recording, file, 200 * MB);
            double megabytes = (double) Files.size(file) / MB;
            double warm = warm(file, "{}", 1);
            Rows.print("%.0f MB, %,d pings. Warm: %.3f s, %.0f MB/s", megabytes, pings, warm, megabytes / warm);
            Rows.print(
                    "One thread and two: %s",
                    Pairs.timing(RUNS, 2 * RUNS, () -> process(file, "{}", 1), () -> process(file, "{}", 2)));
            Rows.print(
                    "With the 120 - 38 kHz window: %.2f times as long",
                    warm(file, "{\"windows\": {\"at120Less38\": {\"min\": 2, \"max\": 16}}}", 1) / warm);
            double command = command(file);
            Rows.print("As a command, with a heap of 256 MB: %.2f s, %.0f MB/s", command, megabytes / command);

            long allocated = allocated(file);
            long morePings = RepeatedRecording.write(recording, file, 2000 * MB) - pings;
            Rows.print(
                    "Ten times the file: %.1f times as long as a command, and %.1f times warm",
                    command(file) / command, warm(file, "{}", 1) / warm);
            Rows.print(
                    "Allocated for each further ping: %.1f bytes", (double) (allocated(file) - allocated) / morePings);
        } finally {
            Files.delete(file);
        }
        return 0;
    }

    private static byte[] simulated() {
        List<byte[]> datagrams = new ArrayList<>();
        new SimulatedCruise(1, datagrams::add).sail(1, 2);
        return SimulatedCruise.cut(datagrams, 1, new Random(1)).get(0);
    }

    private static double warm(Path file, String changes, int threads) throws Exception {
        boolean large = Files.size(file) > 1000 * MB;
        return Timed.median(large ? 1 : RUNS, large ? 3 : RUNS, () -> process(file, changes, threads))
                .seconds();
    }

    private static long allocated(Path file) throws IOException {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();
        process(file, "{}", 1);
        return threads.getCurrentThreadAllocatedBytes() - before;
    }

    private static List<EchoInterval> process(Path file, String changes, int threads) throws IOException {
        List<EchoInterval> intervals = new ArrayList<>();
        EchoSetup setup = new EchoSetup(
                EchoSettings.with(Json.read(changes, JsonNode.class)),
                Calibrations.IN_SOUNDER,
                SeabedLine.NONE,
                null,
                null);
        new RecordingBatch(List.of(file), setup, new Notices(warning -> {})).intervals(threads, null, intervals::add);
        Require.that(!intervals.isEmpty(), "the recording gives no interval, so nothing would be timed");
        return intervals;
    }

    private double command(Path file) throws Exception {
        ProcessBuilder echo =
                new ProcessBuilder(home.resolve("krill").toString(), "echo", file.toString(), "--threads", "1");
        echo.environment().putAll(Map.of("KRILL_BUILD", "never", "JAVA_TOOL_OPTIONS", "-Xmx256m"));
        return Timed.median(0, 3, Timed.command(echo)).seconds();
    }
}
