package io.krillstream.echo.raw;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.krillstream.echo.setup.Notices;
import io.krillstream.echo.setup.RecordingWarning;
import io.krillstream.echo.setup.Ticks;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoField;
import java.util.Arrays;
import java.util.Locale;

/**
 * The sounder's own depths of the seabed on one channel, from a .bot, .out or .xyz file that may still be growing. They
 * are looked up by time, so a wrong stamp costs one depth.
 */
final class SounderSeabed {

    private static final long SAME_PING = Ticks.ofSeconds(0.02);
    private static final int MAX_TEXT_BYTES = 64 << 20;
    private static final DateTimeFormatter XYZ_TIME = new DateTimeFormatterBuilder()
            .appendPattern("ddMMuuuu HHmmss")
            .appendFraction(ChronoField.NANO_OF_SECOND, 0, 9, true)
            .toFormatter(Locale.ROOT)
            .withZone(ZoneOffset.UTC);

    private final Path path;
    private final int place;
    private final Notices notices;
    private long[] times = new long[1024];
    private double[] depthsM = new double[times.length];
    private double[] draftsM = new double[times.length];
    private int count;
    private long offset;
    private long lastWritten = -1;
    private boolean ended;

    SounderSeabed(Path path, int place, Notices notices) {
        this.path = path;
        this.place = place;
        this.notices = notices;
    }

    /** Reads on to a ping's time. False if the sounder has not written that far, and may yet. */
    boolean reaches(long ticks, boolean whole) throws IOException {
        if (!ended && Double.isNaN(depthM(ticks)) && (whole || lastWritten < ticks - SAME_PING)) {
            try {
                if (Recording.isXyz(path)) {
                    readLines(whole);
                } else {
                    readDatagrams();
                }
            } catch (DamageException e) {
                if (whole) {
                    notices.add(RecordingWarning.DAMAGED_RECORDING.warning(Recording.nameOf(path)
                            + " is damaged at byte " + offset + ": " + e.getMessage()
                            + ". From there on the seabed is picked"));
                }
            }
            ended = whole;
        }
        return whole || lastWritten >= ticks - SAME_PING || !Double.isNaN(depthM(ticks));
    }

    /** With the transducer's depth and the heave in it. NaN if the sounder found none. */
    double depthM(long ticks) {
        int at = firstFrom(ticks - SAME_PING);
        return at < count && times[at] <= ticks + SAME_PING ? depthsM[at] : Double.NaN;
    }

    /** The transducer's depth at about that time, which only an .xyz file gives. Otherwise NaN. */
    double draftM(long ticks) {
        return count == 0 ? Double.NaN : draftsM[Math.min(count - 1, firstFrom(ticks - SAME_PING))];
    }

    private void readDatagrams() throws IOException, DamageException {
        try (Datagrams datagrams = new Datagrams(path, offset)) {
            for (; datagrams.peek(); datagrams.pass(), offset = datagrams.offset()) {
                // After a count, BOT0 has a double for each channel. DEP0 has three floats, and the depth is the first.
                if (datagrams.type() == Datagrams.BOT0) {
                    int at = datagrams.body(4 + 8L * place) + 4 + 8 * (place - 1);
                    add(datagrams.ticks(), datagrams.bytes().getDouble(at), Double.NaN);
                } else if (datagrams.type() == Datagrams.DEP0) {
                    int at = datagrams.body(4 + 12L * place) + 4 + 12 * (place - 1);
                    add(datagrams.ticks(), datagrams.bytes().getFloat(at), Double.NaN);
                }
            }
        }
    }

    /** A line has a position, in two fields or four, and then the depth, the date, the time and the draft. */
    private void readLines(boolean whole) throws IOException, DamageException {
        String text;
        try (InputStream in = Files.newInputStream(path)) {
            text = in.skip(offset) < offset ? "" : new String(in.readNBytes(MAX_TEXT_BYTES), ISO_8859_1);
        }
        String written = whole ? text : text.substring(0, text.lastIndexOf('\n') + 1);
        written.lines().forEach(line -> addLine(line.strip().split("\\s+", -1)));
        DamageException.unless(count > 0 || written.isBlank(), "no line has a position, depth, date, time and draft");
        offset += written.length();
    }

    private void addLine(String[] fields) {
        int last = fields.length - 1;
        if (fields.length != 6 && fields.length != 8) {
            return;
        }
        try {
            double draftM = Double.parseDouble(fields[last]);
            add(
                    Ticks.of(XYZ_TIME.parse(fields[last - 2] + " " + fields[last - 1], Instant::from)),
                    Double.parseDouble(fields[last - 3]),
                    Math.abs(draftM) < 10_000 ? draftM : Double.NaN);
        } catch (DateTimeParseException | NumberFormatException garbled) {
            // The seabed of that ping is picked.
        }
    }

    private void add(long ticks, double depthM, double draftM) {
        if (count == times.length) {
            times = Arrays.copyOf(times, 2 * count);
            depthsM = Arrays.copyOf(depthsM, 2 * count);
            draftsM = Arrays.copyOf(draftsM, 2 * count);
        }
        int at = firstFrom(ticks);
        System.arraycopy(times, at, times, at + 1, count - at);
        System.arraycopy(depthsM, at, depthsM, at + 1, count - at);
        System.arraycopy(draftsM, at, draftsM, at + 1, count - at);
        times[at] = ticks;
        depthsM[at] = depthM > 0 && depthM < 20_000 ? depthM : Double.NaN;
        draftsM[at] = draftM;
        lastWritten = ticks;
        count++;
    }

    private int firstFrom(long ticks) {
        int found = Arrays.binarySearch(times, 0, count, ticks);
        return found < 0 ? -found - 1 : found;
    }
}
