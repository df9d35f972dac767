package io.krillstream.echo;

import io.krillstream.echo.setup.Decibels;
import io.krillstream.echo.simulated.RawBytes;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;

/** A simulated recording of swarms from -65 to -30 dB, with some troubles drawn at random, and its true NASC. */
public final class TroubledSea {

    /** What a recording may hold besides swarms. */
    public enum Trouble {
        /** All swarms are of -65 dB. */
        FAINT,
        NOISE,
        BURSTS,
        INTERFERENCE,
        BUBBLES,
        SEABED,
        /** Swarms that lie on the seabed. */
        TOUCHING,
        /** A layer of krill that spans the whole recording. */
        LAYER
    }

    public static final int PINGS_A_MILE = 360;

    private static final int SAMPLES = 1500;

    private record Swarm(double ping, double pings, double depthM, double heightM, double sv, boolean oval) {}

    public final Voyage voyage = new Voyage();

    /** Of each ping: the krill from 20 m to 250 m, or to 5 m above the seabed. */
    public final double[] trueNasc;

    public final boolean[] weakened;

    /** What was drawn, to say of a recording that fails. */
    public final String drawn;

    private final SplittableRandom random;
    private final Set<Trouble> troubles;
    private final List<Swarm> swarms = new ArrayList<>();
    private final double[] seabedM;
    private final double[] noise;
    private final double[] transmitted;
    private final double[] gains = new double[SAMPLES];
    private final double[] svDb = new double[SAMPLES];
    private final double background;
    private final double seabedDb;
    private final double fallDbAMetre;
    private final double spikesAPing;
    private final double spikeM;
    private final double layerSv;
    private final double layerM;
    private final double layerHeightM;
    private final boolean flatLayer;

    // A real pulse is four samples long, so its speckle is shared by as many.
    private final int samplesOfSpeckle;

    public TroubledSea(long seed, int miles, Set<Trouble> troubles) {
        int pings = miles * PINGS_A_MILE;
        this.random = new SplittableRandom(seed);
        this.troubles = troubles;
        this.trueNasc = new double[pings];
        this.weakened = new boolean[pings];
        this.seabedM = new double[pings];
        this.noise = new double[pings];
        this.transmitted = new double[pings];
        this.samplesOfSpeckle = random.nextBoolean() ? 1 : 4;
        this.background = Decibels.linear(random.nextDouble(-88, -80));
        this.seabedDb = random.nextDouble(-48, -10);
        this.fallDbAMetre = random.nextDouble(0.8, 3);
        this.spikesAPing = troubles.contains(Trouble.INTERFERENCE) ? random.nextDouble(0.1, 2) : 0;
        this.spikeM = random.nextDouble(0.7, 4);
        this.layerSv = troubles.contains(Trouble.LAYER) ? Decibels.linear(random.nextDouble(-65, -35)) : 0;
        this.layerM = random.nextDouble(40, 110);
        this.layerHeightM = random.nextDouble(6, 30);
        this.flatLayer = random.nextBoolean();
        double noiseDb =
                troubles.contains(Trouble.NOISE) ? random.nextDouble(-135, -120) : random.nextDouble(-150, -140);
        this.drawn =
                "seed %d: speckle %d, noise %.0f, background %.0f, seabed %.0f falling %.1f, %.1f spikes of %.1f m, layer %.0f of %.0f m, flat %b"
                        .formatted(
                                seed,
                                samplesOfSpeckle,
                                noiseDb,
                                Decibels.of(background),
                                seabedDb,
                                fallDbAMetre,
                                spikesAPing,
                                spikeM,
                                Decibels.of(layerSv),
                                layerHeightM,
                                flatLayer);
        for (int i = 0; i < SAMPLES; i++) {
            double rangeM = Math.max(1, (i - 2) * RawBytes.STEP_M);
            gains[i] = rangeM * rangeM * Decibels.linear(2 * RawBytes.ABSORPTION * rangeM);
        }
        drawPings(noiseDb);
        drawSwarms(miles);
        for (int ping = 0; ping < pings; ping++) {
            sound(ping);
            voyage.water =
                    (any, depthM) -> svDb[(int) Math.round((depthM - RawBytes.TRANSDUCER_DEPTH_M) / RawBytes.STEP_M)];
            voyage.sail(1, 10, 0);
        }
    }

    /** False within a run of weakened pings that is too long for the pings beside it to stand for. */
    public boolean isKnowable(int ping) {
        int from = ping;
        int to = ping;
        while (from >= 0 && weakened[from]) {
            from--;
        }
        while (to < weakened.length && weakened[to]) {
            to++;
        }
        return to - from <= 6;
    }

    private void drawPings(double noiseDb) {
        double meanM = random.nextDouble(160, 260);
        double swellM = random.nextDouble(0, 45);
        double periodPings = random.nextDouble(300, 1500);
        double shareOfBubbles = troubles.contains(Trouble.BUBBLES) ? random.nextDouble(0.1, 0.3) : 0;
        int run = 1 + random.nextInt(6);
        double burst = 0;
        double left = 1;
        for (int ping = 0, burstEnd = 0; ping < noise.length; ping++) {
            seabedM[ping] = troubles.contains(Trouble.SEABED)
                    ? meanM + swellM * Math.sin(2 * Math.PI * ping / periodPings) + 0.3 * random.nextGaussian()
                    : Double.POSITIVE_INFINITY;
            if (troubles.contains(Trouble.BURSTS) && ping >= burstEnd && random.nextInt(60) == 0) {
                burstEnd = ping + 1 + random.nextInt(8);
                burst = Decibels.linear(random.nextDouble(-120, -105));
            }
            noise[ping] = Decibels.linear(noiseDb) + (ping < burstEnd ? burst : 0);
            if (ping % run == 0) {
                left = random.nextDouble() < shareOfBubbles ? Decibels.linear(random.nextDouble(-20, -6)) : 1;
            }
            transmitted[ping] = left;
            weakened[ping] = left < 1;
        }
    }

    /** A mile's swarms are alike, so that a weak mile is not hidden by one strong swarm. */
    private void drawSwarms(int miles) {
        for (int mile = 0; mile < miles; mile++) {
            double centreDb = random.nextDouble(-62, -33);
            for (int i = 4 + random.nextInt(6); i > 0; i--) {
                int ping = mile * PINGS_A_MILE + random.nextInt(PINGS_A_MILE);
                double heightM = random.nextDouble(6, 25);
                boolean touching = troubles.contains(Trouble.TOUCHING) && random.nextBoolean();
                swarms.add(new Swarm(
                        ping,
                        5 * Math.pow(14, random.nextDouble()),
                        touching ? seabedM[ping] - heightM / 2 : random.nextDouble(30, 170),
                        touching ? 1.5 * heightM : heightM,
                        Decibels.linear(troubles.contains(Trouble.FAINT) ? -65 : centreDb + random.nextDouble(-3, 3)),
                        random.nextBoolean()));
            }
        }
    }

    private void sound(int ping) {
        List<Swarm> here = swarms.stream()
                .filter(swarm -> Math.abs(ping - swarm.ping()) < swarm.pings() / 2)
                .toList();
        double[] spikes = new double[SAMPLES];
        for (int i = 0; i < 4; i++) {
            int from = random.nextDouble() < spikesAPing / 4 ? random.nextInt(SAMPLES) : SAMPLES;
            double sv = Decibels.linear(random.nextDouble(-50, -15));
            for (int at = from; at < Math.min(SAMPLES, from + spikeM / RawBytes.STEP_M); at++) {
                spikes[at] = sv;
            }
        }
        double speckle = 1;
        for (int i = 0; i < SAMPLES; i++) {
            double depthM = RawBytes.TRANSDUCER_DEPTH_M + i * RawBytes.STEP_M;
            double belowM = depthM - seabedM[ping];
            double krill = belowM < 0 ? krill(here, ping, depthM) : 0;
            double echo = belowM < 0 ? krill + background : Decibels.linear(seabedDb - fallDbAMetre * belowM);
            trueNasc[ping] += depthM >= 20 && depthM < 250 && belowM < -5 ? krill * Voyage.nasc(0, RawBytes.STEP_M) : 0;
            speckle = (i + ping) % samplesOfSpeckle == 0 ? random.nextExponential() : speckle;
            svDb[i] = Decibels.of(speckle * (transmitted[ping] * echo + noise[ping] * gains[i] + spikes[i]));
        }
    }

    private double krill(List<Swarm> here, int ping, double depthM) {
        double off = 2 * (depthM - layerM - 5 * Math.sin(ping / 70.0)) / layerHeightM;
        double sv =
                Math.abs(off) > 3 ? 0 : flatLayer ? (Math.abs(off) < 1 ? layerSv : 0) : layerSv * Math.exp(-off * off);
        for (Swarm swarm : here) {
            double down = 2 * (depthM - swarm.depthM()) / swarm.heightM();
            double along = swarm.oval() ? 2 * (ping - swarm.ping()) / swarm.pings() : 0;
            sv = down * down + along * along < 1 ? Math.max(sv, swarm.sv()) : sv;
        }
        return sv;
    }
}
