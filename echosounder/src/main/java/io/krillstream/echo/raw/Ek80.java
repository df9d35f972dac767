package io.krillstream.echo.raw;

import static java.util.Objects.requireNonNull;

import io.krillstream.echo.calibration.Water;
import io.krillstream.echo.setup.Ticks;
import io.krillstream.echo.setup.UnusableEchoesException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The datagrams of an EK80 or ES80, of which only the pings with continuous-wave pulses have samples. */
final class Ek80 implements Sounder {

    private static final int KNOWN_BODIES = 64;
    private static final int MAX_BYTES_KNOWN = 16 << 10;
    private static final long MAX_AGE_OF_HEAVE = Ticks.ofSeconds(2);
    private static final int HEAVE_IN_MRU1 = 52;

    /** Each ping of each channel repeats its parameters, so XML that has been seen is not parsed again. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Known(byte[] body, List<XmlElement> elements) {}

    private final String file;
    private final List<Known> known = new ArrayList<>();
    private final List<Ek80Channel> wanted = new ArrayList<>();
    private @Nullable UnusableEchoesException noSuchChannel;
    private final List<String> shortNames = new ArrayList<>();
    private @Nullable Water water;
    private double heaveM;
    private long heaveTicks;

    Ek80(Datagrams head, Decoding decoding, String file, boolean antarctic) throws IOException, DamageException {
        this.file = file;
        List<Channel> channels = new ArrayList<>();
        List<XmlElement> transceivers = new ArrayList<>();
        XmlElement transceiver = null;
        XmlElement channel = null;
        for (XmlElement element : XmlElement.allIn(head)) {
            if (element.name().equals("Transceiver")) {
                transceiver = element;
            } else if (element.name().equals("Channel")) {
                channel = element;
            } else if (element.name().equals("Transducer") && transceiver != null && channel != null) {
                channels.add(channel(channels.size() + 1, channel, element));
                transceivers.add(transceiver);
                shortNames.add(channel.text("ChannelIdShort"));
                channel = null;
            }
        }
        DamageException.unless(!channels.isEmpty(), "it has no channels");
        try {
            Receiver.of(channels, decoding, file, antarctic)
                    .forEach(receiver -> wanted.add(new Ek80Channel(
                            file, receiver, transceivers.get(receiver.channel().place() - 1))));
        } catch (UnusableEchoesException e) {
            // The first ping may show that the file is FM, which says more than that it lacks a frequency.
            noSuchChannel = e;
        }
    }

    @Override
    public void finish() {
        if (wanted.stream().anyMatch(Ek80Channel::isOnlyFm)) {
            throw refusalOfFm();
        }
        wanted.forEach(channel -> channel.receiver().finish(file));
    }

    /** An .xyz file comes first, as a .bot file has faults under ping sequencing. */
    @Override
    public Optional<Path> seabedFile(Path raw) throws IOException {
        return Recording.xyzBeside(
                        raw,
                        List.of(
                                shortNames.get(mainPlace() - 1),
                                wanted.get(0).channel().id()))
                .or(() -> Recording.beside(raw, ".bot"));
    }

    private UnusableEchoesException refusalOfFm() {
        return new UnusableEchoesException(
                file + " was recorded with FM (broadband) pulses, which are not read. Record in CW");
    }

    @Override
    public int mainPlace() {
        return wanted.isEmpty() ? 0 : wanted.get(0).channel().place();
    }

    @Override
    public @Nullable Ping decode(Datagrams datagram) throws IOException, DamageException {
        if (datagram.type() == Datagrams.XML0) {
            take(elements(datagram));
        } else if (datagram.type() == Datagrams.FIL1) {
            Ek80Channel channel = named(datagram, 4);
            if (channel != null) {
                channel.addFilter(datagram);
            }
        } else if (datagram.type() == Datagrams.MRU0 || datagram.type() == Datagrams.MRU1) {
            // Both count heave downwards.
            int heaveAt = datagram.type() == Datagrams.MRU0 ? 0 : HEAVE_IN_MRU1;
            if (heaveAt + Float.BYTES <= datagram.bodyBytes()) {
                int at = datagram.body(heaveAt + Float.BYTES);
                heaveM = datagram.bytes().getFloat(at + heaveAt);
                heaveTicks = datagram.ticks();
            }
        } else if (datagram.type() == Datagrams.RAW3) {
            if (noSuchChannel != null) {
                throw noSuchChannel;
            }
            Ek80Channel channel = named(datagram, 0);
            if (channel != null && water == null) {
                throw new DamageException("a ping comes before the description of the water");
            }
            if (channel != null) {
                Ping ping = channel.ping(datagram, requireNonNull(water));
                ping.heaveM = Math.abs(ping.ticks - heaveTicks) <= MAX_AGE_OF_HEAVE ? heaveM : 0;
                return ping;
            }
        }
        return null;
    }

    private void take(List<XmlElement> elements) {
        XmlElement root = elements.get(0);
        if (root.name().equals("Environment") && root.attributes().containsKey("SoundSpeed")) {
            water = new Water(
                    root.number("SoundSpeed"),
                    root.number("Temperature"),
                    root.number("Salinity"),
                    root.number("Depth", 100),
                    root.number("Acidity", 8));
        }
        for (int i = 1; i < elements.size() && root.name().equals("Parameter"); i++) {
            if (noSuchChannel != null && elements.get(i).isFm()) {
                throw refusalOfFm();
            }
            for (int j = 0; j < wanted.size(); j++) {
                if (wanted.get(j).channel().id().equals(elements.get(i).text("ChannelID"))) {
                    wanted.get(j).set(elements.get(i));
                }
            }
        }
    }

    private List<XmlElement> elements(Datagrams datagram) throws IOException, DamageException {
        if (datagram.bodyBytes() > MAX_BYTES_KNOWN) {
            return XmlElement.allIn(datagram);
        }
        int from = datagram.body(datagram.bodyBytes());
        byte[] bytes = datagram.array();
        for (int i = 0; i < known.size(); i++) {
            if (Arrays.equals(
                    known.get(i).body(), 0, known.get(i).body().length, bytes, from, from + datagram.bodyBytes())) {
                return known.get(i).elements();
            }
        }
        if (known.size() == KNOWN_BODIES) {
            known.clear();
        }
        known.add(new Known(Arrays.copyOfRange(bytes, from, from + datagram.bodyBytes()), XmlElement.allIn(datagram)));
        return known.get(known.size() - 1).elements();
    }

    private @Nullable Ek80Channel named(Datagrams datagram, int nameAt) throws IOException, DamageException {
        int at = datagram.body(nameAt + Ek80Channel.ID_BYTES + 4) + nameAt;
        for (int i = 0; i < wanted.size(); i++) {
            if (wanted.get(i).isNamedAt(datagram.array(), at)) {
                return wanted.get(i);
            }
        }
        return null;
    }

    private static Channel channel(int place, XmlElement channel, XmlElement transducer) {
        double[] pulses = channel.numbers(channel.nameOfPulse());
        double[] gains = transducer.numbers("Gain");
        double[] corrections = transducer.numbers("SaCorrection");
        return new Channel(
                place,
                channel.text("ChannelID"),
                transducer.number("Frequency"),
                (int) transducer.number("BeamType", 1),
                transducer.number("EquivalentBeamAngle"),
                IntStream.range(0, Math.min(pulses.length, Math.min(gains.length, corrections.length)))
                        .mapToObj(i -> new Channel.Pulse(pulses[i], gains[i], corrections[i]))
                        .toList());
    }
}
