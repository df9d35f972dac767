package io.krillstream.benchmarks.echo;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.krillstream.echo.setup.Ticks;
import io.krillstream.echo.simulated.RawBytes;
import io.krillstream.echo.simulated.SimulatedCruise;
import io.krillstream.survey.Position;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Makes a long recording by repeating a short one's pings, a second apart, on a straight track at 10 knots. */
final class RepeatedRecording {

    private static final long START = Ticks.of(SimulatedCruise.START);

    private record Datagram(String type, long ticks, int from, int to) {}

    private RepeatedRecording() {}

    /** Gives the number of pings. */
    static long write(byte[] source, Path target, long leastBytes) throws IOException {
        List<Datagram> all = datagrams(source);
        int firstPing = IntStream.range(0, all.size())
                .filter(i -> all.get(i).type().startsWith("RAW"))
                .findFirst()
                .orElseThrow();
        long pings = 0;
        long bytes = 0;
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(target), 1 << 20)) {
            for (List<Datagram> part = all; bytes < leastBytes; part = all.subList(firstPing, all.size())) {
                long lastTicks = -1;
                for (Datagram datagram : part.stream()
                        .filter(each -> !each.type().equals("NME0"))
                        .toList()) {
                    if (datagram.type().startsWith("RAW") && datagram.ticks() != lastTicks) {
                        lastTicks = datagram.ticks();
                        pings++;
                        out.write(RawBytes.fix(
                                START + Ticks.ofSeconds((double) pings),
                                new Position(-50 - pings / (360.0 * 60), -45)));
                    }
                    out.write(RawBytes.datagram(
                            datagram.type(),
                            START + Ticks.ofSeconds((double) pings),
                            Arrays.copyOfRange(source, datagram.from(), datagram.to())));
                    bytes += datagram.to() - datagram.from();
                }
            }
        }
        return pings;
    }

    private static List<Datagram> datagrams(byte[] source) {
        ByteBuffer bytes = ByteBuffer.wrap(source).order(ByteOrder.LITTLE_ENDIAN);
        List<Datagram> all = new ArrayList<>();
        for (int at = 0; at < source.length; at += bytes.getInt(at) + 8) {
            all.add(new Datagram(
                    new String(source, at + 4, 4, US_ASCII),
                    bytes.getLong(at + 8),
                    at + 16,
                    at + 4 + bytes.getInt(at)));
        }
        return all;
    }
}
