package io.krillstream.echo.raw;

import io.krillstream.echo.calibration.SonarParameters;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The datagrams of an EK60, ES60 or ES70. */
final class Ek60 implements Sounder {

    private static final int CHANNELS_AT = 516;
    private static final int CHANNEL_BYTES = 320;
    private static final int PULSES = 5;
    static final int SAMPLES_AT = 72;
    private static final int ANGLES = 2;

    // Frequency, power, pulse, bandwidth, sample interval, sound speed and absorption.
    private static final int TUNING_AT = 8;
    private static final int TUNING_BYTES = 28;

    private final String file;
    private final Decoding decoding;
    private final boolean isEs60;
    private final @Nullable TriangleWave[] waves = new TriangleWave[Ping.ROLES];
    private final List<Receiver> receivers;
    private final byte[][] lastTuning = new byte[Ping.ROLES][0];

    Ek60(Datagrams head, Decoding decoding, Path path, boolean antarctic) throws IOException, DamageException {
        int at = head.body(CHANNELS_AT);
        int count = head.bytes().getInt(at + CHANNELS_AT - 4);
        DamageException.unless(count > 0, "it has no channels");
        at = head.body(CHANNELS_AT + (long) CHANNEL_BYTES * count);
        this.isEs60 = head.text(at + 256, 128).matches("ES[67]0.*");
        List<Channel> channels = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            channels.add(channel(i + 1, head, at + CHANNELS_AT + CHANNEL_BYTES * i));
        }
        this.file = Recording.nameOf(path);
        this.decoding = decoding;
        this.receivers = Receiver.of(channels, decoding, file, antarctic);
        for (Receiver receiver : isEs60 ? receivers : List.<Receiver>of()) {
            waves[receiver.role()] = new TriangleWave(path, receiver.channel().place(), decoding);
        }
    }

    @Override
    public boolean correct(Ping ping, long offset, boolean whole) throws IOException {
        TriangleWave wave = waves[ping.role];
        return wave == null || wave.removeFrom(ping, offset, whole);
    }

    @Override
    public void finish() {
        receivers.forEach(receiver -> receiver.finish(file));
    }

    /** One .out file may go on through the recordings that follow its own. */
    @Override
    public Optional<Path> seabedFile(Path raw) {
        return Recording.beside(raw, ".bot")
                .or(() -> Stream.concat(Stream.of(raw), isEs60 ? decoding.before(raw).stream() : Stream.empty())
                        .flatMap(each -> Recording.beside(each, ".out").stream())
                        .findFirst());
    }

    @Override
    public int mainPlace() {
        return receivers.get(0).channel().place();
    }

    @Override
    public @Nullable Ping decode(Datagrams datagram) throws IOException, DamageException {
        if (datagram.type() != Datagrams.RAW0) {
            return null;
        }
        int at = datagram.body(SAMPLES_AT);
        for (int i = 0; i < receivers.size(); i++) {
            if (receivers.get(i).channel().place() == datagram.bytes().getShort(at)) {
                return ping(datagram, at, i);
            }
        }
        return null;
    }

    private Ping ping(Datagrams datagram, int at, int index) throws IOException, DamageException {
        ByteBuffer bytes = datagram.bytes();
        Receiver receiver = receivers.get(index);
        // A ping of no power has no Sv. It is taken as passive, and what it heard is dropped.
        boolean silent = bytes.getFloat(at + 12) == 0;
        if (!Arrays.equals(
                lastTuning[index],
                0,
                lastTuning[index].length,
                datagram.array(),
                at + TUNING_AT,
                at + TUNING_AT + TUNING_BYTES)) {
            double pulseS = bytes.getFloat(at + 16);
            Channel.Pulse typed = receiver.channel().nearest(pulseS);
            receiver.tune(
                    new SonarParameters(
                            bytes.getFloat(at + 8),
                            silent ? 1 : bytes.getFloat(at + 12),
                            pulseS,
                            pulseS,
                            bytes.getFloat(at + 24),
                            bytes.getFloat(at + 28),
                            bytes.getFloat(at + 32),
                            typed.gainDb(),
                            typed.saDb(),
                            receiver.channel().beamDb(),
                            true),
                    file);
            lastTuning[index] = Arrays.copyOfRange(datagram.array(), at + TUNING_AT, at + TUNING_AT + TUNING_BYTES);
        }
        double depthM = DamageException.within("transducer depth", bytes.getFloat(at + 4), -100, 10_000);
        int transmission = bytes.getShort(at + 56);
        int mode = bytes.getShort(at + 2);
        int first = bytes.getInt(at + 64);
        int count = silent || mode == ANGLES ? 0 : bytes.getInt(at + 68);
        double heaveM = bytes.getFloat(at + 36);
        Ping ping = receiver.power(datagram, SAMPLES_AT, first, count);
        if ((mode & ANGLES) != 0) {
            receiver.addAngles(ping, datagram, SAMPLES_AT, first, count);
        }
        ping.heaveM = heaveM;
        ping.transducerDepthM = depthM;
        ping.passive = silent || transmission == 1 || transmission == 2;
        return ping;
    }

    private static Channel channel(int place, Datagrams head, int at) {
        ByteBuffer bytes = head.bytes();
        return new Channel(
                place,
                head.text(at, 128),
                bytes.getFloat(at + 132),
                bytes.getInt(at + 128),
                bytes.getFloat(at + 140),
                IntStream.range(0, PULSES)
                        .map(i -> at + Float.BYTES * i)
                        .mapToObj(entry -> new Channel.Pulse(
                                bytes.getFloat(entry + 192), bytes.getFloat(entry + 220), bytes.getFloat(entry + 248)))
                        .toList());
    }
}
