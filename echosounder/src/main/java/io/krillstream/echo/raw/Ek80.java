package io.krillstream.echo.raw;

import static java.util.Objects.requireNonNull;

import io.krillstream.echo.calibration.Water;
import io.krillstream.echo.setup.UnusableEchoesException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The datagrams of an EK80 or ES80, of which only the pings with continuous-wave pulses have samples. */
final class Ek80 implements Sounder {

    private static final int KNOWN_BODIES = 64;
    private static final int MAX_BYTES_KNOWN = 16 << 10;

    /** Each ping of each channel repeats its parameters, so XML that has been seen is not parsed again. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Known(byte[] body, List<XmlElement> elements) {}

    private final String file;
    private final List<Known> known = new ArrayList<>();
    private final List<Ek80Channel> wanted = new ArrayList<>();
    private @Nullable UnusableEchoesException noSuchChannel;
    private @Nullable Water water;

    Ek80(Datagrams head, Decoding decoding, String file) throws IOException, DamageException {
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
                channel = null;
            }
        }
        DamageException.unless(!channels.isEmpty(), "it has no channels");
        try {
            Receiver.of(channels, decoding, file)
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
        } else if (datagram.type() == Datagrams.RAW3) {
            if (noSuchChannel != null) {
                throw noSuchChannel;
            }
            Ek80Channel channel = named(datagram, 0);
            if (channel != null && water == null) {
                throw new DamageException("a ping comes before the description of the water");
            }
            return channel == null ? null : channel.ping(datagram, requireNonNull(water));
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
                    root.number("Depth"),
                    root.number("Acidity"));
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
