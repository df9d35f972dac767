package io.krillstream.echo.simulated;

import static io.krillstream.survey.Position.METRES_PER_NMI;

import io.krillstream.echo.setup.Decibels;
import io.krillstream.echo.setup.Ticks;
import io.krillstream.survey.Position;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A simulated EK60 survey at 38 and 120 kHz: parallel transects at 10 knots, each with a station on a dense swarm,
 * joined by slow crossings with passive pings. Swarms have speckle. There is noise, interference and a sloping seabed.
 */
public final class SimulatedCruise {

    public static final Instant START = Instant.parse("2025-01-10T06:00:00Z");
    public static final List<Integer> FREQUENCIES_KHZ = List.of(38, 120);

    /** By how much krill are stronger at 120 kHz than at 38. */
    public static final double KRILL_DB_DIFFERENCE = 9;

    private static final double SECONDS_A_PING = 1;
    private static final double STEP_M = 10 * METRES_PER_NMI / 3600.0 * SECONDS_A_PING;
    private static final int SAMPLES = 1400;
    private static final int STATION_PINGS = 120;

    private record Swarm(int fromPing, int toPing, double topM, double bottomM, double svDb) {}

    private final Random random;
    private final Consumer<byte[]> out;
    private long ticks = Ticks.of(START);
    private double northM;
    private double eastM;
    private double nascSum;
    private long transectPings;

    /** @param out takes each datagram after the head of the file */
    public SimulatedCruise(long seed, Consumer<byte[]> out) {
        this.random = new Random(seed);
        this.out = out;
    }

    /** A cruise's datagrams as so many files, each with a head, that end at random. */
    public static List<byte[]> cut(List<byte[]> datagrams, int files, RandomGenerator random) {
        int[] ends = IntStream.concat(
                        random.ints(1, datagrams.size() / 4)
                                .distinct()
                                .limit(files - 1)
                                .map(end -> 4 * end),
                        IntStream.of(0, datagrams.size()))
                .sorted()
                .toArray();
        return IntStream.range(0, files)
                .mapToObj(i -> RawBytes.joined(Stream.concat(
                                Stream.of(RawBytes.head(ticksOf(datagrams.get(ends[i])), FREQUENCIES_KHZ)),
                                datagrams.subList(ends[i], ends[i + 1]).stream())
                        .toList()))
                .toList();
    }

    private static long ticksOf(byte[] datagram) {
        return ByteBuffer.wrap(datagram).order(ByteOrder.LITTLE_ENDIAN).getLong(8) - 116_444_736_000_000_000L;
    }

    /** Sails the survey, and gives the true mean NASC of its krill at 120 kHz along the transects. */
    public double sail(int transects, double lengthNmi) {
        int pings = (int) (METRES_PER_NMI * lengthNmi / STEP_M);
        for (int transect = 0; transect < transects; transect++) {
            List<Swarm> swarms = swarms(pings);
            for (int ping = 0; ping < pings; ping++) {
                northM += transect % 2 == 0 ? -STEP_M : STEP_M;
                int at = ping;
                List<Swarm> here = swarms.stream()
                        .filter(swarm -> at >= swarm.fromPing() && at < swarm.toPing())
                        .toList();
                here.forEach(swarm -> nascSum += 4
                        * Math.PI
                        * METRES_PER_NMI
                        * METRES_PER_NMI
                        * (swarm.bottomM() - swarm.topM())
                        * Decibels.linear(swarm.svDb()));
                transectPings++;
                ping(here, false);
                for (int i = 0; i < STATION_PINGS && ping == pings / 2; i++) {
                    ping(List.of(new Swarm(0, 0, 30, 70, -48)), false);
                }
            }
            for (int i = 0; i < STATION_PINGS && transect + 1 < transects; i++) {
                eastM += STEP_M / 4;
                ping(List.of(), true);
            }
            // The sounder is off for the rest of the crossing.
            eastM += 4000;
            ticks += Ticks.ofSeconds(1800);
        }
        return nascSum / transectPings;
    }

    /** Evenly along the transect, so that it matters little where a station cuts it. */
    private List<Swarm> swarms(int pings) {
        List<Swarm> swarms = new ArrayList<>();
        for (int from = 2; from + 12 < pings; from += 16) {
            double topM = 25 + 90 * random.nextDouble();
            swarms.add(new Swarm(
                    from,
                    from + 6 + random.nextInt(7),
                    topM,
                    topM + 8 + 12 * random.nextDouble(),
                    -57 + 3 * random.nextDouble()));
        }
        return swarms;
    }

    private void ping(List<Swarm> swarms, boolean passive) {
        ticks += Ticks.ofSeconds(SECONDS_A_PING);
        double latitude = -60 + northM / (60 * METRES_PER_NMI);
        out.accept(RawBytes.fix(
                ticks - Ticks.ofSeconds(0.3), new Position(latitude, -45 + eastM / (60 * METRES_PER_NMI * 0.5))));
        double seabedM = 190 + 30 * Math.sin(northM / 1500);
        for (int place = 1; place <= FREQUENCIES_KHZ.size(); place++) {
            int khz = FREQUENCIES_KHZ.get(place - 1);
            int interference = random.nextInt(8) == 0 ? random.nextInt(SAMPLES) : -SAMPLES;
            double[] svDb = new double[SAMPLES];
            for (int i = 0; i < SAMPLES; i++) {
                double rangeM = i * RawBytes.STEP_M;
                double depthM = RawBytes.TRANSDUCER_DEPTH_M + rangeM;
                double meanDb = passive ? Decibels.EMPTY : depthM > seabedM ? -12 - 3 * (depthM - seabedM) : -88;
                for (Swarm swarm : swarms) {
                    meanDb = depthM >= swarm.topM() && depthM < swarm.bottomM()
                            ? swarm.svDb() - (khz == 38 ? KRILL_DB_DIFFERENCE : 0)
                            : meanDb;
                }
                meanDb = Math.max(
                        meanDb,
                        i >= interference && i < interference + 12
                                ? -28
                                : -145 + 20 * Math.log10(Math.max(1, rangeM)) + 0.056 * rangeM);
                svDb[i] = meanDb + Decibels.of(-Math.log(1 - random.nextDouble()));
            }
            out.accept(RawBytes.ping(ticks, place, khz, passive, svDb));
        }
    }
}
