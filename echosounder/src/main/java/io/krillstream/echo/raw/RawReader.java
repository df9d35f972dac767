package io.krillstream.echo.raw;

import io.krillstream.echo.setup.RecordingWarning;
import io.krillstream.echo.setup.Ticks;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Reads one recording into a sink. If the file is still growing, reading resumes where it stopped. */
public final class RawReader implements AutoCloseable {

    // Pings that came after a time garbled into the future would all be taken as out of order.
    private static final long MAX_JUMP = Ticks.ofSeconds(86_400);

    private final Path path;
    private final String name;
    private final Decoding decoding;
    private final PingSink sink;
    private final Datagrams datagrams;
    private final Nmea nmea = new Nmea();
    private @Nullable Sounder sounder;
    private @Nullable BotFile bot;
    private long lastTicks = -1;
    private boolean saidDepth;

    public RawReader(Path path, Decoding decoding, PingSink sink) throws IOException {
        this.path = path;
        this.name = Recording.nameOf(path);
        this.decoding = decoding;
        this.sink = sink;
        this.datagrams = new Datagrams(path);
    }

    /** Reads the rest of a file that is whole. Damage, or an end within a datagram, stops it with a warning. */
    public void finish() throws IOException {
        String cause;
        try {
            read(Long.MAX_VALUE, true);
            cause = datagrams.isAtEnd() && sounder != null ? null : "it ends within a datagram";
        } catch (DamageException e) {
            cause = e.getMessage();
        }
        if (sounder != null) {
            sounder.finish();
        }
        if (cause != null) {
            decoding.notices()
                    .add(RecordingWarning.DAMAGED_RECORDING.warning(name + " is damaged at byte " + datagrams.offset()
                            + ": " + cause + ". What comes before that is used"));
        }
    }

    /** Reads about so many bytes more of a file that may yet grow, and says whether that is all there is for now. */
    public boolean advance(long bytes) throws IOException {
        try {
            return read(datagrams.offset() + bytes, false);
        } catch (DamageException perhapsUnwritten) {
            return true;
        }
    }

    /** Whether every byte that the file has now has been read. */
    public boolean isAtEnd() throws IOException {
        return datagrams.isAtEnd();
    }

    @Override
    public void close() throws IOException {
        try (datagrams) {
            if (bot != null) {
                bot.close();
            }
        }
    }

    private boolean read(long until, boolean whole) throws IOException, DamageException {
        datagrams.refresh();
        for (; datagrams.offset() < until; datagrams.pass()) {
            if (!datagrams.peek()) {
                return true;
            }
            if (sounder == null) {
                DamageException.unless(
                        datagrams.type() == Datagrams.CON0 || datagrams.type() == Datagrams.XML0,
                        "it does not begin as an EK60's or EK80's file does");
                sounder = datagrams.type() == Datagrams.CON0
                        ? new Ek60(datagrams, decoding, name)
                        : new Ek80(datagrams, decoding, name);
            } else if (datagrams.type() == Datagrams.NME0) {
                nmea.read(datagrams, 0, sink);
            } else if (datagrams.type() == Nmea.NME1) {
                nmea.read(datagrams, Nmea.PORT_BYTES, sink);
            } else if (!handOn(sounder, sounder.decode(datagrams), whole)) {
                return true;
            }
        }
        return false;
    }

    /** False if the ping must wait for its seabed. */
    private boolean handOn(Sounder source, @Nullable Ping ping, boolean whole) throws IOException, DamageException {
        if (ping == null) {
            return true;
        }
        if (lastTicks < 0 && bot == null && decoding.settings().seabed().useBot()) {
            bot = BotFile.beside(path, decoding.notices());
        }
        boolean jumps = lastTicks >= 0 && Math.abs(ping.ticks - lastTicks) > MAX_JUMP;
        if (jumps || (ping.role == Ping.MAIN && bot != null && !bot.seek(ping.ticks, source.mainPlace(), whole))) {
            ping.release();
            DamageException.unless(!jumps, "a ping's time is over a day from that of the one before");
            return false;
        }
        lastTicks = ping.ticks;
        placeInDepth(ping, bot == null ? Double.NaN : bot.depthM());
        sink.ping(ping);
        return true;
    }

    /** Corrects the sounder's seabed for the transducer's depth, and drops it if that depth is unknown. */
    private void placeInDepth(Ping ping, double seabedM) {
        Double given = decoding.settings().transducerDepthM();
        double stated = ping.transducerDepthM;
        ping.transducerDepthM = given != null ? given : Double.isNaN(stated) ? 0 : stated;
        ping.seabedM = given != null && Double.isNaN(stated) ? seabedM : seabedM - stated + ping.transducerDepthM;
        if (given == null && ping.transducerDepthM == 0 && !saidDepth) {
            saidDepth = true;
            decoding.notices()
                    .add(RecordingWarning.TRANSDUCER_DEPTH.warning(
                            "the transducer is taken to be at the surface, so all depths may be several metres out"
                                    + (Double.isNaN(stated) ? ", and no .bot file is used" : "")
                                    + ". Give its depth with --echo transducerDepthM=METRES"));
        }
    }
}
