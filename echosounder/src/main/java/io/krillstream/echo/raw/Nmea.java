package io.krillstream.echo.raw;

import io.krillstream.survey.Position;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Reads the position in a GGA, GLL or RMC sentence, in place. One that is empty, void or garbled is passed over. */
final class Nmea {

    /** A datagram with the name of a port before its sentence. */
    static final int NME1 = Datagrams.NME0 + (1 << 24);

    static final int PORT_BYTES = 32;

    private static final int MAX_AHEAD = 5000;
    private static final int MAX_BYTES = 256;
    private static final int MAX_FIELDS = 8;

    /** Where each field begins, and where the next would. */
    private final int[] fields = new int[MAX_FIELDS + 1];

    private byte[] text = new byte[0];

    /** The first position in the part of a file that is written so far, if it has one near its start. */
    static Optional<Position> firstPosition(Path path) throws IOException {
        List<Position> found = new ArrayList<>();
        PingSink sink = new PingSink() {
            @Override
            public void ping(Ping ping) {}

            @Override
            public void fix(int source, long ticks, double latitude, double longitude) {
                found.add(new Position(latitude, longitude));
            }
        };
        Nmea nmea = new Nmea();
        try (Datagrams datagrams = new Datagrams(path)) {
            for (int i = 0; i < MAX_AHEAD && found.isEmpty() && datagrams.peek(); i++, datagrams.pass()) {
                if (datagrams.type() == Datagrams.NME0 || datagrams.type() == NME1) {
                    nmea.read(datagrams, datagrams.type() == NME1 ? PORT_BYTES : 0, sink);
                }
            }
        } catch (DamageException reportedWhenItIsRead) {
            return Optional.empty();
        }
        return found.stream().findFirst();
    }

    /** @param offset the bytes of the body that come before the sentence */
    void read(Datagrams datagram, int offset, PingSink sink) throws IOException, DamageException {
        int length = Math.min(datagram.bodyBytes() - offset, MAX_BYTES);
        int from = datagram.body(offset + length) + offset;
        text = datagram.array();
        // GGA comes first, as GLL and RMC may be rounded to 18 m.
        int kind = length < 7 ? -1 : is(from + 3, "GGA") ? 0 : is(from + 3, "GLL") ? 1 : is(from + 3, "RMC") ? 2 : -1;
        if (kind < 0 || !split(from, from + length)) {
            return;
        }
        int first = kind == 0 ? 2 : kind == 1 ? 1 : 3;
        boolean valid = kind == 0 ? letter(6) != '0' : letter(kind == 1 ? 6 : 2) != 'V';
        double latitude = degrees(first, 'N', 'S');
        double longitude = degrees(first + 2, 'E', 'W');
        if (valid && Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180 && (latitude != 0 || longitude != 0)) {
            sink.fix(
                    kind << 16 | (text[from + 1] & 0xFF) << 8 | (text[from + 2] & 0xFF),
                    datagram.ticks(),
                    latitude,
                    longitude);
        }
    }

    private boolean is(int at, String letters) {
        return text[at] == letters.charAt(0) && text[at + 1] == letters.charAt(1) && text[at + 2] == letters.charAt(2);
    }

    /** False if it has a checksum that is wrong. */
    private boolean split(int from, int to) {
        int count = 1;
        int sum = 0;
        int at = from + 1;
        for (; at < to && text[at] != '*' && text[at] >= ' '; at++) {
            sum ^= text[at];
            if (text[at] == ',' && count <= MAX_FIELDS) {
                fields[count++] = at + 1;
            }
        }
        Arrays.fill(fields, count, fields.length, at + 1);
        return at + 2 >= to
                || text[at] != '*'
                || sum == 16 * Character.digit(text[at + 1], 16) + Character.digit(text[at + 2], 16);
    }

    private int letter(int field) {
        return fields[field + 1] - fields[field] == 2 ? text[fields[field]] : 0;
    }

    /** From degrees and minutes run together, and the hemisphere in the next field. NaN if they are not that. */
    private double degrees(int field, char positive, char negative) {
        double digits = 0;
        double scale = 0;
        for (int at = fields[field]; at < fields[field + 1] - 1; at++) {
            if (text[at] == '.' && scale == 0) {
                scale = 1;
            } else if (text[at] >= '0' && text[at] <= '9') {
                digits = 10 * digits + (text[at] - '0');
                scale *= 10;
            } else {
                return Double.NaN;
            }
        }
        double number = digits / Math.max(1, scale);
        double whole = Math.floor(number / 100);
        double minutes = number - 100 * whole;
        double sign = letter(field + 1) == positive ? 1 : letter(field + 1) == negative ? -1 : Double.NaN;
        return fields[field + 1] - fields[field] > 1 && minutes <= 60 ? sign * (whole + minutes / 60) : Double.NaN;
    }
}
