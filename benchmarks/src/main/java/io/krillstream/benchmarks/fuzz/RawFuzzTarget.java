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
import io.krillstream.echo.simulated.RawBytes;
import io.krillstream.echo.simulated.SimulatedCruise;
import io.krillstream.ingest.formats.ReadOptions;
import io.krillstream.survey.Position;
import io.krillstream.survey.internal.Json;
import io.krillstream.survey.internal.Require;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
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

    /** Writes the seeds into a folder: an EK60's file, and an EK80's with each kind of samples. */
    public static void main(String[] args) throws IOException {
        long start = Ticks.of(SimulatedCruise.START);
        List<byte[]> ek60 = new ArrayList<>(List.of(RawBytes.head(start, SimulatedCruise.FREQUENCIES_KHZ)));
        List<byte[]> ek80 = new ArrayList<>(
                List.of(
                        xml(
                                start,
                                "<Configuration><Transceiver TransceiverType='WBT'><Channel ChannelID='A' PulseDuration='0.001'>"
                                        + "<Transducer Frequency='120000' EquivalentBeamAngle='-20' Gain='25' SaCorrection='0'/></Channel></Transceiver></Configuration>"),
                        RawBytes.datagram(
                                "FIL1",
                                start,
                                RawBytes.body(144)
                                        .put(4, (byte) 'A')
                                        .putShort(132, (short) 1)
                                        .putShort(134, (short) 6)
                                        .putFloat(136, 1)
                                        .array()),
                        xml(
                                start,
                                "<Environment SoundSpeed='1456' Temperature='1' Salinity='34' Depth='100' Acidity='8'/>"),
                        xml(
                                start,
                                "<Parameter><Channel ChannelID='A' Frequency='120000' PulseDuration='0.001' SampleInterval='0.0005' TransmitPower='200' Slope='0.1'/></Parameter>")));
        for (int ping = 0; ping < 6; ping++) {
            long ticks = start + Ticks.ofSeconds(ping);
            byte[] fix = RawBytes.fix(ticks, new Position(-60 - ping / 21_600.0, -45));
            ek60.addAll(List.of(
                    fix,
                    RawBytes.ping(
                            ticks,
                            1,
                            38,
                            false,
                            DoubleStream.generate(() -> -64).limit(20).toArray()),
                    RawBytes.ping(
                            ticks,
                            2,
                            120,
                            false,
                            DoubleStream.generate(() -> -55).limit(20).toArray()),
                    RawBytes.datagram(
                            "BOT0",
                            ticks,
                            RawBytes.body(20)
                                    .putInt(2)
                                    .putDouble(20)
                                    .putDouble(20)
                                    .array())));
            ek80.addAll(List.of(
                    fix,
                    RawBytes.datagram(
                            "RAW3",
                            ticks,
                            RawBytes.body(268)
                                    .put(0, (byte) 'A')
                                    .putShort(128, (short) (ping % 2 == 0 ? 1 : 8 | 1 << 8))
                                    .putInt(136, 16)
                                    .array())));
        }
        Files.write(Path.of(args[0], "ek60"), RawBytes.joined(ek60));
        Files.write(Path.of(args[0], "ek80"), RawBytes.joined(ek80));
    }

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

    private static byte[] xml(long ticks, String text) {
        return RawBytes.datagram("XML0", ticks, text.getBytes(UTF_8));
    }
}
