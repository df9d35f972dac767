package io.krillstream.echo.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.krillstream.echo.Voyage;
import io.krillstream.echo.echogram.Echogram;
import io.krillstream.echo.raw.Recording;
import io.krillstream.echo.setup.EchoSettings;
import io.krillstream.echo.setup.Ticks;
import io.krillstream.echo.setup.UnusableEchoesException;
import io.krillstream.echo.simulated.RawBytes;
import io.krillstream.echo.simulated.SimulatedCruise;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One simulated cruise, cut into files anywhere: also between the channels of one ping. */
class CruiseTest {

    private static final List<byte[]> DATAGRAMS = new ArrayList<>();
    private static final double TRUE_NASC = new SimulatedCruise(1, DATAGRAMS::add).sail(2, 3.5);
    private static final String WINDOW = "'windows': {'at120Less38': {'min': 4.5, 'max': 12}}";

    private final List<byte[]> datagrams = new ArrayList<>(DATAGRAMS);
    private final Voyage voyage = new Voyage();

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"", WINDOW, "'method': 'dbDifference', " + WINDOW})
    void eachMethodFindsTheTruth(String changes) throws IOException {
        List<Path> files = written(new Random(1), 5);
        List<EchoInterval> intervals = voyage.intervals(files, Voyage.setup(changes));

        assertThat(intervals.stream()
                                .mapToDouble(each -> each.nasc() * each.distanceNmi())
                                .sum()
                        / intervals.stream()
                                .mapToDouble(EchoInterval::distanceNmi)
                                .sum())
                .isCloseTo(TRUE_NASC, withinPercentage(3));
        assertThat(voyage.codes()).isEmpty();
    }

    @Test
    void swarmsOutsideTheWindowAreNotKrill() throws IOException {
        assertThat(voyage.intervals(
                        written(new Random(1), 1), Voyage.setup("'windows': {'at120Less38': {'min': -3, 'max': 3}}")))
                .isNotEmpty()
                .allMatch(each -> each.nasc() == 0);
    }

    /** At random the follower is replaced by a new one, as after a kill, or is told that the sounder has stopped when it has only paused. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10})
    void followerOfGrowingFilesGivesTheIntervalsOfOneBatch(int seed) throws IOException {
        Random random = new Random(seed);
        EchoSetup setup = Voyage.setup(seed % 2 == 0 ? WINDOW : "'track': {'intervalNmi': 0.3}");
        if (seed > 6) {
            setClockWrong(seed > 8 ? -3 * 3600 : 13 * 3600);
        }
        List<EchoInterval> batch = voyage.intervals(written(random, 1), setup);
        assertThat(batch.get(0).start()).isCloseTo(SimulatedCruise.START, within(3, ChronoUnit.SECONDS));
        Map<Instant, EchoInterval> sent = new TreeMap<>();
        List<RecordingTailer.Seen> seen = new ArrayList<>();
        RecordingTailer follower = new RecordingTailer(setup, RecordingTailer.Bookmark.START, voyage.notices);
        for (byte[] file : files(random, 2 + 3 * seed)) {
            Path path = folder.resolve("growing" + random.nextInt() + ".raw");
            for (int size = 0; size < file.length; ) {
                int more = Math.min(file.length - size, random.nextInt(random.nextBoolean() ? 500 : 3_000_000));
                Files.write(
                        path,
                        Arrays.copyOfRange(file, size, size + more),
                        StandardOpenOption.CREATE,
                        StandardOpenOption.APPEND);
                size += more;
                List<RecordingTailer.Seen> now = new ArrayList<>(seen);
                Recording.of(path)
                        .ifPresent(recording -> now.add(new RecordingTailer.Seen(
                                recording,
                                path.toFile().length(),
                                Duration.ofSeconds(random.nextInt(8) == 0 ? 60 : 0))));
                turn(follower, now, sent);
                if (random.nextInt(5) == 0) {
                    follower.close();
                    follower = new RecordingTailer(setup, follower.bookmark(), voyage.notices);
                }
            }
            seen.add(new RecordingTailer.Seen(Recording.of(path).orElseThrow(), file.length, Duration.ofSeconds(60)));
        }
        assertThat(turn(
                        follower,
                        seen.stream()
                                .map(file ->
                                        new RecordingTailer.Seen(file.recording(), file.size(), Duration.ofMinutes(10)))
                                .toList(),
                        sent))
                .isTrue();
        follower.close();

        assertThat(sent.values()).hasSizeGreaterThan(5).containsExactlyElementsOf(batch);
    }

    @Test
    void echogramOutlinesKrillAboveTheSeabedThatItDraws() throws IOException {
        Echogram echogram = new Echogram(EchoSettings.DEFAULTS);
        new RecordingBatch(written(new Random(1), 1), Voyage.setup(""), voyage.notices)
                .intervals(1, echogram, interval -> {});
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(echogram.png()));
        IntFunction<DoubleStream> depthsOf = colour -> IntStream.range(44, 444)
                .filter(y -> IntStream.range(48, image.getWidth() - 36)
                                .filter(x -> (image.getRGB(x, y) & 0xFFFFFF) == colour)
                                .count()
                        > 1)
                .mapToDouble(y -> (y - 44) * 275.0 / 400);

        assertThat(depthsOf.apply(0xE0009C).boxed())
                .hasSizeGreaterThan(110)
                .allMatch(depthM -> depthM > 20 && depthM < 138);
        assertThat(depthsOf.apply(0).boxed()).contains(165.0, 187.0);
        assertThat(Arrays.stream(image.getRGB(48, 508, 1000, 400, null, 0, 1000))
                        .map(rgb -> rgb & 0xFFFFFF)
                        .distinct())
                .as("krill, the seabed and interference, in the lower panel")
                .contains(0xE0009C, 0x6B4A2B, 0x00875A);
    }

    /** A quick stand-in for the fuzzer. */
    @Test
    void garbledFilesGiveAWarningOrARefusalAndNoCrash() throws IOException {
        Random random = new Random(1);
        byte[] sound = RawBytes.joined(Stream.concat(
                        Stream.of(RawBytes.head(Voyage.START, SimulatedCruise.FREQUENCIES_KHZ)),
                        DATAGRAMS.stream().limit(45))
                .toList());
        int refused = 0;
        for (int trial = 0; trial < 300; trial++) {
            byte[] file = sound.clone();
            IntStream.range(0, 200).forEach(i -> file[random.nextInt(file.length)] = (byte) random.nextInt());
            try {
                assertThat(voyage.intervals(
                                List.of(Files.write(folder.resolve("a.raw"), file)),
                                Voyage.setup(WINDOW + ", 'track': {'leastTransectNmi': 0}")))
                        .allMatch(each -> Double.isFinite(each.nasc()));
            } catch (UnusableEchoesException inWords) {
                refused++;
            }
        }

        assertThat(refused).isBetween(1, 100);
        assertThat(voyage.codes()).contains("damaged_recording");
    }

    private static boolean turn(
            RecordingTailer follower, List<RecordingTailer.Seen> files, Map<Instant, EchoInterval> sent)
            throws IOException {
        boolean done = follower.advance(files, false, (recording, reason) -> fail(reason));
        follower.intervals().forEach(each -> sent.put(each.start(), each));
        follower.intervals().clear();
        return done;
    }

    private List<Path> written(Random random, int count) throws IOException {
        List<Path> paths = new ArrayList<>();
        for (byte[] file : files(random, count)) {
            paths.add(0, Files.write(folder.resolve(random.nextInt() + ".raw"), file));
        }
        return paths;
    }

    /** It drifts by a second in 20 minutes, and is set right on the second transect. */
    private void setClockWrong(int aheadS) {
        for (int i = 0; i < datagrams.size() * 4 / 5 / 12 * 12; i++) {
            ByteBuffer bytes = ByteBuffer.wrap(datagrams.get(i).clone()).order(ByteOrder.LITTLE_ENDIAN);
            datagrams.set(
                    i,
                    bytes.putLong(8, bytes.getLong(8) + Ticks.ofSeconds(aheadS + i / 3600.0))
                            .array());
        }
    }

    private List<byte[]> files(Random random, int count) {
        return SimulatedCruise.cut(datagrams, count, random);
    }
}
