package io.krillstream.echo.raw;

import io.krillstream.echo.calibration.Calibrations;
import io.krillstream.echo.calibration.Water;
import io.krillstream.echo.setup.RecordingWarning;
import io.krillstream.survey.Position;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads one recording into a sink. If the file is still growing, reading resumes where it stopped. */
public final class RawReader implements AutoCloseable {

    // A file with no fix takes one from so many bytes of the files before it, or else after it.
    private static final long NEIGHBOURING_BYTES = 16 << 20;
    private static final double MAX_HEAVE_M = 20;

    private final Path path;
    private final String name;
    private final Decoding decoding;
    private final PingSink sink;
    private final Datagrams datagrams;
    private final Nmea nmea = new Nmea();
    private @Nullable Sounder sounder;
    private @Nullable SounderSeabed seabed;
    private boolean soughtSeabed;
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
        datagrams.close();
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
                boolean vouched = decoding.calibrations().equals(Calibrations.IN_SOUNDER);
                Optional<Position> position = vouched ? Optional.empty() : position(whole);
                if (!vouched && !whole && position.isEmpty()) {
                    return true;
                }
                boolean antarctic = position.filter(Water::isAntarctic).isPresent();
                sounder = datagrams.type() == Datagrams.CON0
                        ? new Ek60(datagrams, decoding, path, antarctic)
                        : new Ek80(datagrams, decoding, name, antarctic);
            } else if (datagrams.type() == Datagrams.NME0 || datagrams.type() == Nmea.NME1) {
                if (datagrams.hasTime()) {
                    nmea.read(datagrams, datagrams.type() == Nmea.NME1 ? Nmea.PORT_BYTES : 0, sink);
                }
            } else if (!handOn(sounder, sounder.decode(datagrams), whole)) {
                return true;
            }
        }
        return false;
    }

    /** Where the file begins. Its neighbours are asked only once it is whole, as its own first fix may yet come. */
    private Optional<Position> position(boolean whole) throws IOException {
        Optional<Position> found = decoding.track().apply(datagrams.ticks());
        found = found.isPresent() ? found : Nmea.firstPosition(path);
        return whole
                ? found.or(() -> firstPosition(decoding.before(path))).or(() -> firstPosition(decoding.after(path)))
                : found;
    }

    private static Optional<Position> firstPosition(List<Path> files) {
        Optional<Position> found = Optional.empty();
        try {
            long bytes = 0;
            for (int i = 0; i < files.size() && found.isEmpty() && bytes < NEIGHBOURING_BYTES; i++) {
                found = Nmea.firstPosition(files.get(i));
                bytes += Files.size(files.get(i));
            }
            return found;
        } catch (IOException reportedWhenItIsRead) {
            return found;
        }
    }

    /** False if the ping must wait for its seabed, or for later pings. */
    private boolean handOn(Sounder source, @Nullable Ping ping, boolean whole) throws IOException {
        if (ping == null) {
            return true;
        }
        if (!soughtSeabed && decoding.settings().seabed().useBot()) {
            soughtSeabed = true;
            seabed = source.seabedFile(path)
                    .map(file -> new SounderSeabed(file, source.mainPlace(), decoding.notices()))
                    .orElse(null);
        }
        if ((seabed != null && !seabed.reaches(ping.ticks, whole))
                || !source.correct(ping, datagrams.offset(), whole)) {
            ping.release();
            return false;
        }
        placeInDepth(ping);
        sink.ping(ping);
        return true;
    }

    /** Moves the sounder's seabed as its samples are moved, and drops it if the transducer's depth is unknown. */
    private void placeInDepth(Ping ping) {
        Double given = decoding.settings().transducerDepthM();
        double stated = Double.isNaN(ping.transducerDepthM) && seabed != null
                ? seabed.draftM(ping.ticks)
                : ping.transducerDepthM;
        ping.transducerDepthM = given != null ? given : Double.isNaN(stated) ? 0 : stated;
        ping.heaveM = Math.abs(ping.heaveM) <= MAX_HEAVE_M ? ping.heaveM : 0;
        if (seabed != null) {
            double draftM = given != null && Double.isNaN(stated) ? given : stated;
            double rangeM = seabed.depthM(ping.ticks) - draftM - ping.heaveM;
            ping.seabedM = ping.transducerDepthM + ping.heaveM + rangeM * ping.rangeScale;
        }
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
