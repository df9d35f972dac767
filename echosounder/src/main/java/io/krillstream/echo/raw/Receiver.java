package io.krillstream.echo.raw;

import static java.util.Objects.requireNonNull;

import io.krillstream.echo.calibration.Calibration;
import io.krillstream.echo.calibration.SonarParameters;
import io.krillstream.echo.setup.Decibels;
import io.krillstream.echo.setup.RecordingWarning;
import io.krillstream.echo.setup.UnusableEchoesException;
import io.krillstream.survey.internal.Words;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns the samples of one wanted channel into calibrated pings. */
final class Receiver {

    // A million samples are 3 km at the finest sampling.
    private static final int MAX_SAMPLES = 1 << 20;

    // Sums of samples must neither overflow, nor crawl through numbers too small for the processor.
    private static final double MIN_SV = 1e-30;
    private static final double MAX_SV = 1e30;

    // Angles from complex samples are slow to work out, and only an echo that could be the seabed needs them.
    private static final float MIN_SV_FOR_ANGLES = (float) Decibels.linear(-58);

    /** Watts for each count of power, by its 16 bits. */
    private static final float[] WATTS = new float[1 << 16];

    static {
        for (int count = Short.MIN_VALUE; count <= Short.MAX_VALUE; count++) {
            WATTS[count & 0xFFFF] = (float) Math.min(Float.MAX_VALUE, Math.pow(2, count / 256.0));
        }
    }

    private static final int MAX_TUNINGS = 8;
    private static final double SAME_PULSE = 0.05;

    /** What follows from the values that a file states. A ping sequence goes round a few. */
    private static final class Tuning {

        final SonarParameters used;
        final String label;
        final double rangeScale;
        final boolean hasGain;
        double[] factors = new double[0];

        Tuning(SonarParameters used, String label, double rangeScale, boolean hasGain) {
            this.used = used;
            this.label = label;
            this.rangeScale = rangeScale;
            this.hasGain = hasGain;
        }
    }

    private final Channel channel;
    private final String name;
    private final int role;
    private final Decoding decoding;
    private final Calibration calibration;
    private final boolean antarctic;
    private final Map<SonarParameters, Tuning> tunings = new HashMap<>();
    private @Nullable Tuning tuning;
    private long pingsWithGain;
    private long pingsWithoutGain;
    private double pulseWithoutGainS;

    private Receiver(Channel channel, int role, Decoding decoding, boolean antarctic) {
        this.antarctic = antarctic;
        this.channel = channel;
        this.name = channel.shown();
        this.role = role;
        this.decoding = decoding;
        this.calibration = decoding.calibrations().of(channel.place(), name, channel.frequencyHz(), decoding.notices());
    }

    /**
     * One for each channel that is wanted.
     *
     * @param antarctic whether Antarctic water is to take the place of other water that was typed in
     */
    static List<Receiver> of(List<Channel> channels, Decoding decoding, String file, boolean antarctic) {
        return IntStream.range(0, Ping.ROLES)
                .boxed()
                .flatMap(role -> Decoding.khzOf(role, decoding.settings()).stream()
                        .map(khz -> new Receiver(
                                Channel.choose(
                                        channels, khz, decoding.settings().channel(), file),
                                role,
                                decoding,
                                antarctic)))
                .toList();
    }

    Channel channel() {
        return channel;
    }

    int role() {
        return role;
    }

    /** Refuses a file in which most pings have no gain. Fewer, as in a ping sequence, are only left out. */
    void finish(String file) {
        if (pingsWithoutGain == 0) {
            return;
        }
        String cause =
                " pulses of " + Words.rounded(1000 * pulseWithoutGainS, 4) + " ms, for which " + name + " has no gain";
        if (pingsWithGain == 0 || pingsWithoutGain > pingsWithGain + 1) {
            throw new UnusableEchoesException(file + " has" + cause + ". Give TransducerGain in a calibration file");
        }
        decoding.notices().add(RecordingWarning.CALIBRATION_MISMATCH.warning("pings are left out that have" + cause));
    }

    /** Takes the values that hold from the next ping on, as the file gives them. */
    void tune(SonarParameters stated, String file) throws DamageException {
        tuning = tunings.get(stated);
        if (tuning == null) {
            tuning = tuningFor(stated, file);
            if (tunings.size() == MAX_TUNINGS) {
                tunings.clear();
            }
            tunings.put(stated, tuning);
        }
    }

    private Tuning tuningFor(SonarParameters stated, String file) throws DamageException {
        DamageException.within("frequency", stated.frequencyHz(), 500, 2e6);
        DamageException.within("transmitted power", stated.powerW(), 1e-3, 1e6);
        DamageException.within("pulse length", stated.pulseS(), 1e-6, 0.1);
        DamageException.within("sample interval", stated.sampleS(), 1e-6, 0.01);
        DamageException.within("sound speed", stated.soundSpeed(), 1000, 2000);
        DamageException.within("gain", stated.gainDb(), 0, 100);
        DamageException.within("Sa correction", stated.saDb(), -100, 100);
        DamageException.within("beam angle", stated.beamDb(), -100, 0);
        Calibration applied = antarctic ? calibration.inAntarcticWater(stated) : calibration;
        SonarParameters calibrated = applied.applyTo(stated, decoding.notices());
        if (Double.isNaN(calibrated.absorption())) {
            throw new UnusableEchoesException(
                    file + " lacks the water's temperature or salinity, so its absorption is unknown."
                            + " Give AbsorptionCoefficient in a calibration file");
        }
        DamageException.within("absorption", calibrated.absorption(), 0, 1);
        if (!(calibrated.effectivePulseS() > 0)) {
            throw new UnusableEchoesException(file + " has no usable filters for " + name
                    + ", and Sv would be up to 2 dB out without them. Give EffectivePulseLength in a calibration file");
        }
        boolean inTable = Math.abs(channel.nearest(stated.pulseS()).seconds() / stated.pulseS() - 1) <= SAME_PULSE;
        return new Tuning(
                calibrated,
                applied.label(),
                calibrated.soundSpeed() / stated.soundSpeed(),
                inTable || applied.hasGain());
    }

    /** From counts of power, which begin at {@code from} in the body. */
    Ping power(Datagrams datagram, int from, int first, int count) throws IOException, DamageException {
        Ping ping = begin(datagram, from, first, count, Short.BYTES);
        int at = datagram.body(from + (long) Short.BYTES * Math.max(0, ping.samples - first))
                + from
                - Short.BYTES * first;
        ByteBuffer bytes = datagram.bytes();
        float[] sv = ping.sv;
        double[] factors = requireNonNull(tuning).factors;
        for (int i = ping.first; i < ping.samples; i++) {
            sv[i] = bounded(WATTS[bytes.getChar(at + Short.BYTES * i)] * factors[i]);
        }
        return ping;
    }

    /** Gives the main channel's ping the angles that follow its counts of power. Angles that are all 0 are none. */
    void addAngles(Ping ping, Datagrams datagram, int from, int first, int count) throws IOException, DamageException {
        int anglesAt = from + Short.BYTES * count;
        int wanted = ping.samples - first;
        if (role != Ping.MAIN || wanted <= 0 || anglesAt + Short.BYTES * count > datagram.bodyBytes()) {
            return;
        }
        ping.reserveAngles();
        Arrays.fill(ping.angles, 0, first, (short) 0);
        datagram.copy(datagram.body(anglesAt + (long) Short.BYTES * wanted) + anglesAt, ping.angles, first, wanted);
        for (int i = first; i < ping.samples && !ping.hasAngles; i++) {
            ping.hasAngles = ping.angles[i] != 0;
        }
    }

    /** A ping with no samples, in place of one that cannot be used. */
    Ping empty(Datagrams datagram) {
        Ping ping = decoding.pool().take(0);
        ping.first = 0;
        return described(ping, datagram);
    }

    /** From the complex voltage of each sector, with the receiver's impedance in ohms. */
    Ping complex(Datagrams datagram, int from, int first, int count, int sectors, SplitBeam beam, double impedance)
            throws IOException, DamageException {
        double transducerOhms = 75;
        double wattsPerSquare = Math.pow((impedance + transducerOhms) / impedance, 2) / (8 * sectors * transducerOhms);
        int width = 2 * Float.BYTES * sectors;
        Ping ping = begin(datagram, from, first, count, width);
        int at = datagram.body(from + (long) width * Math.max(0, ping.samples - first))
                + from
                + width * (ping.first - first);
        ByteBuffer bytes = datagram.bytes();
        double[] factors = requireNonNull(tuning).factors;
        ping.hasAngles = role == Ping.MAIN && beam != SplitBeam.NONE;
        if (ping.hasAngles) {
            ping.reserveAngles();
            Arrays.fill(ping.angles, (short) 0);
        }
        for (int i = ping.first; i < ping.samples; i++) {
            double real = 0;
            double imaginary = 0;
            for (int end = at + width; at < end; at += 2 * Float.BYTES) {
                real += bytes.getFloat(at);
                imaginary += bytes.getFloat(at + Float.BYTES);
            }
            ping.sv[i] = bounded((real * real + imaginary * imaginary) * wattsPerSquare * factors[i]);
            if (ping.hasAngles && ping.sv[i] > MIN_SV_FOR_ANGLES) {
                ping.angles[i] = beam.angles(bytes, at - width);
            }
        }
        return ping;
    }

    private Ping begin(Datagrams datagram, int from, int first, int count, int width) throws DamageException {
        DamageException.unless(
                count >= 0 && from + (long) width * count <= datagram.bodyBytes(),
                "a ping counts more samples than it holds");
        DamageException.unless(
                first >= 0 && (long) first + count <= MAX_SAMPLES, "a ping has samples beyond any range");
        Tuning tuned = requireNonNull(tuning);
        SonarParameters used = tuned.used;
        if (!tuned.hasGain) {
            pingsWithoutGain++;
            pulseWithoutGainS = used.pulseS();
            return empty(datagram);
        }
        pingsWithGain++;
        int samples = count == 0 ? 0 : (int) Math.min(first + count, decoding.mostRangeM() / used.stepM() + 2);
        if (tuned.factors.length < samples) {
            tuned.factors =
                    IntStream.range(0, samples).mapToDouble(used::factor).toArray();
        }
        Ping ping = decoding.pool().take(samples);
        ping.first = Math.min(samples, Math.max(first, used.firstSample()));
        Arrays.fill(ping.sv, 0, ping.first, 0);
        return described(ping, datagram);
    }

    private Ping described(Ping ping, Datagrams datagram) {
        ping.ticks = datagram.ticks();
        ping.role = role;
        ping.stepM = tuning == null ? 1 : tuning.used.stepM();
        ping.absorption = tuning == null ? 0 : tuning.used.absorption();
        ping.pulseS = tuning == null ? 0 : tuning.used.pulseS();
        ping.rangeScale = tuning == null ? 1 : tuning.rangeScale;
        ping.channel = name;
        ping.calibration = tuning == null ? calibration.label() : tuning.label;
        return ping;
    }

    /** A sample that is not a number becomes empty. */
    private static float bounded(double sv) {
        return sv >= MIN_SV ? (float) (sv < MAX_SV ? sv : MAX_SV) : 0;
    }
}
