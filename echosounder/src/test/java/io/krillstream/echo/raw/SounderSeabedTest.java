package io.krillstream.echo.raw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.krillstream.echo.Voyage;
import io.krillstream.echo.calibration.Calibrations;
import io.krillstream.echo.calibration.EcsFile;
import io.krillstream.echo.setup.Ticks;
import io.krillstream.echo.simulated.RawBytes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The transducer is at 6 m. */
class SounderSeabedTest {

    @TempDir
    Path folder;

    @Test
    void rangeBelowTheHeavedTransducerFollowsTheCalibratedSoundSpeed() throws IOException {
        Path raw = Reading.write(
                folder.resolve("a.raw"),
                "ER60",
                List.of(Reading.ping(Voyage.START, new RawBytes.Options(false, 0.001024, 1500, 0.028, 2))));
        Files.write(folder.resolve("a.bot"), bot(Voyage.START, 308));
        Ping ping =
                Reading.pings(new EcsFile("c.ecs", "SoundSpeed = 1450"), raw).get(0);

        assertThat(ping.heaveM).isEqualTo(2);
        assertThat(ping.seabedM).isCloseTo(298, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(longs = {3600, 400_000, -400_000, -3_000_000_000L, 9_000_000_000L})
    void wildStampCostsOnlyItsOwnDepth(long seconds) throws IOException {
        long wild = Ticks.ofSeconds(seconds);
        Path raw = Reading.write(
                folder.resolve("a.raw"),
                "ER60",
                IntStream.range(0, 5)
                        .mapToObj(i -> Reading.ping(Reading.second(i) + (i == 1 ? wild : 0), RawBytes.Options.USUAL))
                        .toList());
        Files.write(
                folder.resolve("a.bot"),
                RawBytes.joined(IntStream.range(0, 5)
                        .mapToObj(i -> bot(Reading.second(i) + (i == 3 ? -wild : 0), 100 + i))
                        .toList()));

        assertThat(Reading.pings(Calibrations.IN_SOUNDER, raw))
                .extracting(ping -> (int) ping.seabedM)
                .containsExactly(100, 0, 102, 0, 104);
    }

    @Test
    void outFileServesTheRecordingsAfterItsOwn() throws IOException {
        Path[] files = new Path[2];
        List<byte[]> depths = new ArrayList<>();
        for (int i = 0; i < 2; i++) {
            files[i] = Reading.write(
                    folder.resolve(i + ".raw"),
                    "ES60",
                    List.of(Reading.ping(Reading.second(i), RawBytes.Options.USUAL)));
            depths.add(RawBytes.datagram(
                    "DEP0",
                    Reading.second(i),
                    RawBytes.body(16).putInt(1).putFloat(80 + i).putFloat(-20).array()));
        }
        Files.write(folder.resolve("0.out"), RawBytes.joined(depths));

        assertThat(Reading.pings(Calibrations.IN_SOUNDER, files))
                .extracting(ping -> ping.seabedM)
                .containsExactly(80.0, 81.0);
    }

    @Test
    void pingOfAGrowingFileWaitsForItsDepth() throws IOException {
        Path raw = Reading.write(
                folder.resolve("a.raw"), "ER60", List.of(Reading.ping(Voyage.START, RawBytes.Options.USUAL)));
        Path bot = Files.createFile(folder.resolve("a.bot"));
        List<Ping> pings = new ArrayList<>();
        try (RawReader reader = new RawReader(raw, Reading.decoding(Calibrations.IN_SOUNDER), pings::add)) {
            reader.advance(1 << 20);
            Files.write(bot, bot(Voyage.START, 90));
            reader.advance(1 << 20);
        }

        assertThat(pings).extracting(ping -> ping.seabedM).containsExactly(90.0);
    }

    static byte[] bot(long ticks, double depthM) {
        return RawBytes.datagram(
                "BOT0", ticks, RawBytes.body(12).putInt(1).putDouble(depthM).array());
    }
}
