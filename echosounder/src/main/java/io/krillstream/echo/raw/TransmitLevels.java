package io.krillstream.echo.raw;

import io.krillstream.echo.setup.Ticks;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayDeque;
import org.hipparchus.util.ResizableDoubleArray;

/** The level of each transmit pulse of an ES60's channel, in a recording and in those on either side of it. */
final class TransmitLevels {

    private static final double MAX_GAP_S = 60;
    private static final int PULSE_SAMPLES = 3;

    private final Path path;
    private final int place;
    private final ResizableDoubleArray seconds = new ResizableDoubleArray();
    private final ResizableDoubleArray counts = new ResizableDoubleArray();
    private long offset;
    private int laterFiles;

    TransmitLevels(Path path, int place) {
        this.path = path;
        this.place = place;
    }

    /** Begins with so many pings of the recordings before, or as many as lead up to this one. */
    void addEarlier(Decoding decoding, int pings) {
        ArrayDeque<TransmitLevels> earlier = new ArrayDeque<>();
        int found = 0;
        for (Path file : decoding.before(path)) {
            earlier.push(new TransmitLevels(file, place));
            earlier.element().readNeighbour(file);
            found += earlier.element().size();
            if (found >= pings) {
                break;
            }
        }
        for (TransmitLevels each : earlier) {
            seconds.addElements(each.seconds.getElements());
            counts.addElements(each.counts.getElements());
        }
    }

    /** Whether there is a ping of this number. Later recordings are read only once this one is whole. */
    boolean reaches(int ping, Decoding decoding, boolean whole) throws IOException {
        if (ping >= size() && laterFiles == 0) {
            offset = read(path, offset);
        }
        while (whole && ping >= size() && laterFiles < decoding.after(path).size()) {
            readNeighbour(decoding.after(path).get(laterFiles++));
        }
        return ping < size();
    }

    int size() {
        return seconds.getNumElements();
    }

    double seconds(int ping) {
        return seconds.getElement(ping);
    }

    /** In counts of power. It is not over 0 if the ping has no transmit pulse. */
    double level(int ping) {
        return counts.getElement(ping);
    }

    /** Whether it follows the ping before with no pause. */
    boolean follows(int ping) {
        return ping > 0 && Math.abs(seconds(ping) - seconds(ping - 1)) <= MAX_GAP_S;
    }

    private void readNeighbour(Path file) {
        try {
            read(file, 0);
        } catch (IOException reportedWhenItIsRead) {
            // Its pings count as a pause.
        }
    }

    /** Gives the offset at which to go on. */
    private long read(Path file, long from) throws IOException {
        try (Datagrams datagrams = new Datagrams(file, from)) {
            try {
                for (; datagrams.peek(); datagrams.pass()) {
                    if (datagrams.type() == Datagrams.RAW0) {
                        add(datagrams);
                    }
                }
            } catch (DamageException reportedWhenItIsRead) {
                // The pings before the damage serve.
            }
            return datagrams.offset();
        }
    }

    private void add(Datagrams ping) throws IOException, DamageException {
        int end = Ek60.SAMPLES_AT + Short.BYTES * PULSE_SAMPLES;
        int at = ping.body(ping.bodyBytes() < end ? Ek60.SAMPLES_AT : end);
        ByteBuffer bytes = ping.bytes();
        if (bytes.getShort(at) == place) {
            int level = 0;
            for (int i = Ek60.SAMPLES_AT; i < end && end <= ping.bodyBytes(); i += Short.BYTES) {
                level = Math.max(level, bytes.getShort(at + i));
            }
            seconds.addElement((double) ping.ticks() / Ticks.A_SECOND);
            counts.addElement(level);
        }
    }
}
