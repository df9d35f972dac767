package io.krillstream.echo.raw;

import io.krillstream.echo.setup.Ticks;
import io.krillstream.survey.Position;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/** Reads a GGA, GLL, RMC or ZDA sentence in place. One that is empty, void or garbled is passed over. */
final class Nmea {

    /** A datagram with the name of a port before its sentence. */
    static final int NME1 = Datagrams.NME0 + (1 << 24);

    static final int PORT_BYTES = 32;

    private static final int MAX_BYTES_AHEAD = 16 << 20;
    private static final int MAX_BYTES = 256;
    private static final int MAX_FIELDS = 10;

    // In order of preference. GGA comes first, as GLL and RMC may be rounded to 18 m.
    private static final String[] KINDS = {"GGA", "GLL", "RMC", "ZDA"};
    private static final int GGA = 0;
    private static final int GLL = 1;
    private static final int RMC = 2;
    private static final int ZDA = 3;

    private static final int FIRST_GPS_YEAR = 1980;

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
        readAhead(path, sink, () -> !found.isEmpty());
        return found.stream().findFirst();
    }

    /** Reads only the sentences near the start of a file, until there are enough. */
    static void readAhead(Path path, PingSink sink, BooleanSupplier enough) throws IOException {
        Nmea nmea = new Nmea();
        try (Datagrams datagrams = new Datagrams(path)) {
            while (datagrams.offset() < MAX_BYTES_AHEAD && !enough.getAsBoolean() && datagrams.peek()) {
                if ((datagrams.type() == Datagrams.NME0 || datagrams.type() == NME1) && datagrams.hasTime()) {
                    nmea.read(datagrams, datagrams.type() == NME1 ? PORT_BYTES : 0, sink);
                }
                datagrams.pass();
            }
        } catch (DamageException reportedWhenItIsRead) {
            // The sentences before the damage have been read.
        }
    }

    /** @param offset the bytes of the body that come before the sentence */
    void read(Datagrams datagram, int offset, PingSink sink) throws IOException, DamageException {
        int length = Math.min(datagram.bodyBytes() - offset, MAX_BYTES);
        int from = datagram.body(offset + length) + offset;
        text = datagram.array();
        int kind = length < 7 ? -1 : ZDA;
        while (kind >= 0 && !is(from + 3, KINDS[kind])) {
            kind--;
        }
        if (kind < 0 || !split(from, from + length) || isVoid(kind)) {
            return;
        }
        int source = kind << 16 | (text[from + 1] & 0xFF) << 8 | (text[from + 2] & 0xFF);
        if (kind != ZDA) {
            int first = kind == GGA ? 2 : kind == GLL ? 1 : 3;
            double latitude = degrees(first, 'N', 'S');
            double longitude = degrees(first + 2, 'E', 'W');
            if (!(Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180) || (latitude == 0 && longitude == 0)) {
                return;
            }
            sink.fix(source, datagram.ticks(), latitude, longitude);
        }
        double hhmmss = number(kind == GLL ? 5 : 1);
        if (hhmmss < 240_000 && hhmmss % 10_000 < 6000 && hhmmss % 100 < 61) {
            long day = epochDay(kind);
            double seconds = 3600 * Math.floor(hhmmss / 10_000) + 60 * Math.floor(hhmmss % 10_000 / 100) + hhmmss % 100;
            sink.time(source, datagram.ticks(), day * GpsClock.DAY + Ticks.ofSeconds(seconds), day > 0);
        }
    }

    private boolean isVoid(int kind) {
        return kind == GGA ? letter(6) == '0' : kind != ZDA && letter(kind == GLL ? 6 : 2) == 'V';
    }

    /** 0 if the sentence has no date. */
    private long epochDay(int kind) {
        int ddmmyy = kind == RMC ? (int) number(9) : 0;
        int day = kind == ZDA ? (int) number(2) : ddmmyy / 10_000;
        int month = kind == ZDA ? (int) number(3) : ddmmyy / 100 % 100;
        int year = FIRST_GPS_YEAR + Math.floorMod((kind == ZDA ? (int) number(4) : ddmmyy) - FIRST_GPS_YEAR, 100);
        return day >= 1 && day <= 31 && month >= 1 && month <= 12
                ? LocalDate.of(year, month, 1).toEpochDay() + day - 1
                : 0;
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
        double number = number(field);
        double whole = Math.floor(number / 100);
        double minutes = number - 100 * whole;
        double sign = letter(field + 1) == positive ? 1 : letter(field + 1) == negative ? -1 : Double.NaN;
        return minutes <= 60 ? sign * (whole + minutes / 60) : Double.NaN;
    }

    /** NaN if the field is empty, or is no unsigned number. */
    private double number(int field) {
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
        return fields[field + 1] - fields[field] > 1 ? digits / Math.max(1, scale) : Double.NaN;
    }
}
