package io.krillstream.benchmarks.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.management.ThreadMXBean;
import io.krillstream.cli.echo.EchoTable;
import io.krillstream.echo.calibration.Calibrations;
import io.krillstream.echo.calibration.EcsFile;
import io.krillstream.echo.echogram.Echogram;
import io.krillstream.echo.run.EchoInterval;
import io.krillstream.echo.run.EchoSetup;
import io.krillstream.echo.run.RecordingBatch;
import io.krillstream.echo.setup.EchoSettings;
import io.krillstream.echo.setup.Notices;
import io.krillstream.echo.setup.SeabedLine;
import io.krillstream.echo.setup.Ticks;
import io.krillstream.echo.setup.UnusableEchoesException;
import io.krillstream.echo.simulated.SimulatedCruise;
import io.krillstream.ingest.formats.ReadOptions;
import io.krillstream.survey.internal.Json;
import io.krillstream.survey.internal.Require;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Reads arbitrary bytes as a recording with its .bot file, a calibration or a seabed line. They must give finite
 * intervals or a plain refusal, and allocate little. Any other outcome is thrown as a finding.
 */
public final class RawFuzzTarget {

    private static final long MAX_ALLOCATED = 200 << 20;
    private static final String LENIENT =
            "'track': {'leastKnots': 0, 'mostTurnDeg': 180, 'intervalNmi': 0.005}, 'depthM': {'min': 0, 'max': 30}, 'swarms': {'leastHeightM': 0.5, 'leastLengthM': 5}";
    private static final String WINDOW = ", 'windows': {'at120Less38': {'min': 2, 'max': 16}}";
    private static final List<EchoSettings> SETTINGS = Stream.of(
                    "", WINDOW, ", 'impulse': 'off', 'method': 'dbDifference'" + WINDOW, ", 'impulse': 'echopy'")
            .map(more -> EchoSettings.with(Json.read(("{" + LENIENT + more + "}").replace('\'', '"'), JsonNode.class)))
            .toList();

    private RawFuzzTarget() {}

    /** Jazzer finds this by its name. */
    public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
        // The fuzzer allocates much itself when it first meets a class, so an excess must happen twice.
        if (allocatedOn(bytes) > MAX_ALLOCATED) {
            Require.that(allocatedOn(bytes) <= MAX_ALLOCATED, "too much was allocated");
        }
    }

    private static long allocatedOn(byte[] bytes) throws IOException {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();
        Path raw = Files.write(Files.createTempFile("krill-fuzz", ".raw"), bytes);
        Path bot = Files.write(Path.of(raw.toString().replaceFirst("raw$", "bot")), bytes);
        try {
            String text = new String(bytes, UTF_8);
            if (text.startsWith("Version")) {
                new EcsFile("input", text).of(1, "channel", 120_000, new Notices(warning -> {}));
            } else if (text.startsWith("EVBD") || text.startsWith("time")) {
                SeabedLine.parse("input", text.lines()).depthM(Ticks.of(SimulatedCruise.START), 0);
            } else {
                // Bytes after the last datagram are harmless, so the length can choose the settings.
                process(raw, SETTINGS.get(bytes.length % SETTINGS.size()));
            }
        } catch (UnusableEchoesException inPlainWords) {
            requireNonNull(inPlainWords.getMessage());
        } finally {
            Files.delete(raw);
            Files.delete(bot);
        }
        return threads.getCurrentThreadAllocatedBytes() - before;
    }

    private static void process(Path raw, EchoSettings settings) throws IOException {
        List<EchoInterval> intervals = new ArrayList<>();
        new RecordingBatch(
                        List.of(raw),
                        new EchoSetup(settings, Calibrations.NONE, SeabedLine.NONE, null, "T"),
                        new Notices(warning -> {}))
                .intervals(1, new Echogram(settings), intervals::add)
                .lines();
        intervals.forEach(each -> Require.that(
                each.nasc() >= 0 && each.distanceNmi() > 0 && Double.isFinite(each.nasc() + each.distanceNmi()),
                "this is no interval: " + each));
        EchoTable.csv(intervals, settings, ReadOptions.NONE, true);
    }
}
