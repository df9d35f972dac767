package io.krillstream.echo.raw;

import static org.assertj.core.api.Assertions.assertThat;

import io.krillstream.echo.calibration.Calibrations;
import io.krillstream.echo.setup.Decibels;
import io.krillstream.echo.simulated.RawBytes;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TriangleWaveTest {

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"6000, 0", "6000, 1000", "1500, 40", "500, 1100"})
    void waveIsRemovedWhereACrestOrTroughIsRecorded(int count, int phase) throws IOException {
        assertThat(read(pings(count, phase, 0.5, 1800)))
                .hasSize(count)
                .noneMatch(ping -> ping.triangleWave)
                .allMatch(ping -> Math.abs(Decibels.of(ping.sv[10]) + 60) < 0.03);
    }

    @ParameterizedTest
    @CsvSource({
        "500, 0, 1800, false", // It has been removed already.
        "3000, 0.5, 0, true", // There is no transmit pulse.
        "500, 0.5, 1800, true" // All lies on one slope.
    })
    void samplesAreUnchangedWhereNoWaveIsFound(int count, double amplitudeDb, int pulse, boolean doubted)
            throws IOException {
        List<byte[]> pings = pings(count, 100, amplitudeDb, pulse);
        Path asEk60 = Reading.write(folder.resolve("b.raw"), "ER60", pings);

        assertThat(read(pings)).allMatch(ping -> ping.triangleWave == doubted);
        assertThat(sv(read(pings))).isEqualTo(sv(Reading.pings(Calibrations.IN_SOUNDER, asEk60)));
    }

    @Test
    void resultIsTheSameWhereverFilesEndOrReadingBegins() throws IOException {
        List<byte[]> pings = pings(6000, 700, 0.5, 1800);
        List<Path> files = new ArrayList<>();
        for (int from = 0; from < 6000; from += 250) {
            files.add(Reading.write(folder.resolve(from + ".raw"), "ES70", pings.subList(from, from + 250)));
        }
        Decoding decoding = Reading.decoding(Calibrations.IN_SOUNDER).among(() -> files);
        List<Float> whole = sv(read(pings));

        assertThat(sv(Reading.pings(decoding, files))).isEqualTo(whole);
        assertThat(sv(Reading.pings(decoding, files.subList(20, 24)))).isEqualTo(whole.subList(5000, 6000));
    }

    @Test
    void growingFileWaitsOnlyForItsFirstFit() throws IOException {
        List<byte[]> pings = pings(3000, 700, 0.5, 1800);
        Path file = Reading.write(folder.resolve("growing.raw"), "ES60", List.of());
        List<Ping> taken = new ArrayList<>();
        try (RawReader reader = new RawReader(file, Reading.decoding(Calibrations.IN_SOUNDER), taken::add)) {
            for (int from = 0; from < 3000; from += 100) {
                Files.write(file, RawBytes.joined(pings.subList(from, from + 100)), StandardOpenOption.APPEND);
                reader.advance(1 << 20);
            }
        }

        assertThat(sv(taken)).isEqualTo(sv(read(pings)));
    }

    private List<Ping> read(List<byte[]> pings) throws IOException {
        return Reading.pings(Calibrations.IN_SOUNDER, Reading.write(folder.resolve("a.raw"), "ES60", pings));
    }

    private static List<Float> sv(List<Ping> pings) {
        return pings.stream().map(ping -> ping.sv[10]).toList();
    }

    /** The transmit pulse has noise of 2 counts. */
    private static List<byte[]> pings(int count, int phase, double amplitudeDb, int pulse) {
        Random random = new Random(1);
        List<byte[]> pings = new ArrayList<>();
        for (int number = 0; number < count; number++) {
            double errorDb = amplitudeDb * 2 / Math.PI * Math.asin(Math.cos(2 * Math.PI * (number + phase) / 2721));
            long error = Math.round(errorDb / 0.011758984);
            byte[] ping = Reading.ping(Reading.second(number), RawBytes.Options.USUAL);
            ByteBuffer bytes = ByteBuffer.wrap(ping).order(ByteOrder.LITTLE_ENDIAN);
            if (pulse > 0) {
                bytes.putShort(88 + 2, (short) Math.round(pulse + error + 2 * random.nextGaussian()));
            }
            bytes.putShort(88 + 20, (short) (bytes.getShort(88 + 20) + error));
            pings.add(ping);
        }
        return pings;
    }
}
