package io.krillstream.echo.raw;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.krillstream.echo.calibration.EffectivePulse;
import io.krillstream.echo.calibration.SonarParameters;
import io.krillstream.echo.calibration.Water;
import io.krillstream.echo.setup.UnusableEchoesException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;
import org.jspecify.annotations.Nullable;

/** One wanted channel of an EK80, with what has been said of it so far. */
final class Ek80Channel {

    static final int ID_BYTES = 128;

    private static final int SAMPLES_AT = 140;
    private static final int POWER = 1;
    private static final int ANGLES = 2;
    private static final int HALF_FLOATS = 4;
    private static final int FLOATS = 8;

    private final String file;
    private final Receiver receiver;
    private final XmlElement transceiver;
    private final byte[] id;
    private final double impedance;
    private final Map<Integer, EffectivePulse.FilterStage> filters = new TreeMap<>();

    /** By frequency, pulse and slope. Each is slow to work out, and a ping sequence repeats a few. */
    private final Map<List<Double>, Double> effectivePulsesS = new HashMap<>();

    private @Nullable XmlElement parameters;
    private @Nullable Water tunedFor;
    private boolean passive;
    private boolean fm;
    private boolean hasFmPings;
    private boolean hasCwPings;

    Ek80Channel(String file, Receiver receiver, XmlElement transceiver) {
        this.file = file;
        this.receiver = receiver;
        this.transceiver = transceiver;
        this.id = receiver.channel().id().getBytes(UTF_8);
        this.impedance = transceiver.number("Impedance", 5400);
    }

    Receiver receiver() {
        return receiver;
    }

    Channel channel() {
        return receiver.channel();
    }

    /** Whether this is its name, as a datagram pads it. */
    boolean isNamedAt(byte[] bytes, int at) {
        return id.length <= ID_BYTES
                && Arrays.equals(id, 0, id.length, bytes, at, at + id.length)
                && (id.length == ID_BYTES
                        || bytes[at + id.length] == 0
                        || (bytes[at + id.length] == ' ' && bytes[at + id.length + 1] == 0));
    }

    void set(XmlElement given) {
        fm = given.isFm();
        if (!fm && !given.equals(parameters)) {
            parameters = given;
            tunedFor = null;
        }
    }

    void addFilter(Datagrams datagram) throws IOException, DamageException {
        int head = datagram.body(136);
        int count = datagram.bytes().getShort(head + 132);
        DamageException.unless(count >= 0 && filters.size() < 10, "a filter is such as no sounder has");
        int at = datagram.body(136 + 8L * count);
        ByteBuffer bytes = datagram.bytes();
        filters.put(
                (int) bytes.getShort(at),
                new EffectivePulse.FilterStage(
                        IntStream.range(0, count)
                                .mapToObj(i ->
                                        new Complex(bytes.getFloat(at + 136 + 8 * i), bytes.getFloat(at + 140 + 8 * i)))
                                .toList(),
                        bytes.getShort(at + 134)));
        tunedFor = null;
        effectivePulsesS.clear();
    }

    boolean isOnlyFm() {
        return hasFmPings && !hasCwPings;
    }

    Ping ping(Datagrams datagram, Water water) throws IOException, DamageException {
        hasFmPings |= fm;
        hasCwPings |= !fm;
        Ping ping = fm ? receiver.empty(datagram) : cwPing(datagram, water);
        ping.fm = fm;
        ping.transducerDepthM = Double.NaN;
        return ping;
    }

    private Ping cwPing(Datagrams datagram, Water water) throws IOException, DamageException {
        int at = datagram.body(SAMPLES_AT);
        int kind = datagram.bytes().getShort(at + 128);
        int first = datagram.bytes().getInt(at + 132);
        int count = datagram.bytes().getInt(at + 136);
        if (!water.equals(tunedFor)) {
            tune(water);
        }
        if ((kind & (POWER | FLOATS)) == 0 && (kind & HALF_FLOATS) != 0) {
            throw new UnusableEchoesException(
                    file
                            + " holds complex samples of 16 bits, which are not read. Record power, or complex samples of 32 bits");
        }
        Ping ping = (kind & FLOATS) == 0
                ? receiver.power(datagram, SAMPLES_AT, first, (kind & POWER) == 0 ? 0 : count)
                : receiver.complex(
                        datagram,
                        SAMPLES_AT,
                        first,
                        count,
                        (int) DamageException.within("number of sectors", kind >> 8 & 7, 1, 7),
                        SplitBeam.of(channel().beamType(), kind >> 8 & 7),
                        DamageException.within("impedance", impedance, 1, 1e7));
        if ((kind & (POWER | ANGLES | FLOATS)) == (POWER | ANGLES)) {
            receiver.addAngles(ping, datagram, SAMPLES_AT, first, count);
        }
        ping.passive = passive;
        return ping;
    }

    private void tune(Water water) throws DamageException {
        XmlElement given = parameters;
        if (given == null) {
            throw new DamageException("a ping comes before its parameters");
        }
        double frequencyHz = given.number("Frequency", given.number("FrequencyStart"));
        double pulseS = given.number(given.nameOfPulse());
        double slope = slope(given, frequencyHz * pulseS);
        double effectivePulseS = Double.NaN;
        if (transceiver.text("TransceiverType").equals("GPT")) {
            effectivePulseS = pulseS;
        } else if (!filters.isEmpty()) {
            effectivePulseS = effectivePulsesS.computeIfAbsent(
                    List.of(frequencyHz, pulseS, slope),
                    any -> EffectivePulse.seconds(
                            frequencyHz,
                            pulseS,
                            slope,
                            transceiver.number("RxSampleFrequency", 1.5e6),
                            List.copyOf(filters.values())));
        }
        Channel.Pulse typed = channel().nearest(pulseS);
        passive = given.number("ChannelMode", 0) != 0;
        receiver.tune(
                new SonarParameters(
                        frequencyHz,
                        given.number("TransmitPower"),
                        pulseS,
                        effectivePulseS,
                        given.number("SampleInterval"),
                        water.soundSpeed(),
                        water.absorption(frequencyHz),
                        typed.gainDb(),
                        typed.saDb(),
                        channel().beamDb(),
                        false),
                file);
        tunedFor = water;
    }

    /** The share of the pulse over which it rises. Fast is two cycles, as in files from 70 kHz up that give a number. */
    private static double slope(XmlElement given, double cycles) {
        return switch (given.text("Slope").toLowerCase(Locale.ROOT)) {
            case "slow" -> 0.5;
            case "fast" -> Math.min(0.5, 2 / cycles);
            default -> given.number("Slope");
        };
    }
}
