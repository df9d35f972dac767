package io.krillstream.echo.raw;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.krillstream.echo.Voyage;
import io.krillstream.echo.calibration.Calibrations;
import io.krillstream.echo.setup.EchoSettings;
import io.krillstream.echo.setup.Notices;
import io.krillstream.echo.setup.Ticks;
import io.krillstream.echo.simulated.RawBytes;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The pings that are read from files. None is released, so each keeps its values. */
final class Reading {

    private Reading() {}

    static Decoding decoding(Calibrations calibrations) {
        return new Decoding(EchoSettings.DEFAULTS, calibrations, 1000, new Ping.Pool(), new Notices(warning -> {}));
    }

    static List<Ping> pings(Decoding decoding, List<Path> files) throws IOException {
        List<Ping> pings = new ArrayList<>();
        for (Path file : files) {
            try (RawReader reader = new RawReader(file, decoding, pings::add)) {
                reader.finish();
            }
        }
        return pings;
    }

    static List<Ping> pings(Calibrations calibrations, Path... files) throws IOException {
        return pings(decoding(calibrations).among(() -> List.of(files)), List.of(files));
    }

    static long second(int number) {
        return Voyage.START + Ticks.ofSeconds(number);
    }

    /** An ES60's or an EK60's file of one channel at 120 kHz. */
    static Path write(Path file, String sounder, List<byte[]> datagrams) throws IOException {
        byte[] head = RawBytes.head(Voyage.START, List.of(120));
        ByteBuffer.wrap(head).put(16 + 256, sounder.getBytes(US_ASCII));
        return Files.write(file, RawBytes.joined(List.of(head, RawBytes.joined(datagrams))));
    }

    /** A ping of -60 dB throughout. */
    static byte[] ping(long ticks, RawBytes.Options options) {
        double[] svDb = new double[20];
        Arrays.fill(svDb, -60);
        return RawBytes.ping(ticks, 1, 120, options, svDb, new short[0]);
    }
}
