package io.krillstream.echo.setup;

import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.ResolverStyle;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** The depth of the seabed by time, from an Echoview line (.evl), or from a table with the columns time and depth_m. */
public final class SeabedLine {

    /** It gives no depth at any time. */
    public static final SeabedLine NONE = new SeabedLine(new long[0], new double[0]);

    private static final Pattern ECHOVIEW =
            Pattern.compile("(\\d{8})\\s+(\\d{6})(\\d{4})\\s+(-?\\d{1,6}(?:\\.\\d+)?)\\s+(\\d)");
    private static final Pattern TABLE = Pattern.compile("\"?([-\\d]{10})[T ]([\\d:.]+)Z?\"?,(\\d{1,6}(?:\\.\\d+)?|)");
    private static final DateTimeFormatter DIGITS =
            DateTimeFormatter.ofPattern("uuuuMMddHHmmss", Locale.ROOT).withResolverStyle(ResolverStyle.STRICT);

    private final long[] ticks;
    private final double[] depthsM;

    private SeabedLine(long[] ticks, double[] depthsM) {
        this.ticks = ticks;
        this.depthsM = depthsM;
    }

    public static SeabedLine parse(String name, Stream<String> text) {
        Iterator<String> lines = text.iterator();
        String first = lines.hasNext() ? lines.next() : "";
        boolean echoview = first.contains("EVBD");
        if (!echoview && !first.replaceAll("[\\s\"]", "").equals("time,depth_m")) {
            throw new UnusableEchoesException(
                    name + " is neither an Echoview line, nor a table with the columns time,depth_m");
        }
        LongStream.Builder ticks = LongStream.builder();
        DoubleStream.Builder depthsM = DoubleStream.builder();
        long last = Long.MIN_VALUE;
        for (int number = 2; lines.hasNext(); number++) {
            String line = lines.next().strip();
            if (!line.isEmpty() && !(echoview && number == 2)) {
                Point point = point((echoview ? ECHOVIEW : TABLE).matcher(line), name + ", line " + number);
                if (point.ticks() < last) {
                    throw new UnusableEchoesException(
                            name + ", line " + number + ": its time is before that of the line above");
                }
                last = point.ticks();
                ticks.add(last);
                depthsM.add(point.depthM() > 0 ? point.depthM() : Double.NaN);
            }
        }
        return new SeabedLine(ticks.build().toArray(), depthsM.build().toArray());
    }

    /**
     * Interpolated. NaN outside the line's times, and beside a point that has no depth.
     *
     * @param clockOffset UTC less the sounder's clock
     */
    public double depthM(long utc, long clockOffset) {
        long time = utc;
        int found = Arrays.binarySearch(ticks, time);
        int after = -found - 1;
        if (found >= 0) {
            return depthsM[found];
        }
        return after == 0 || after == ticks.length
                ? Double.NaN
                : depthsM[after - 1]
                        + (depthsM[after] - depthsM[after - 1])
                                * (time - ticks[after - 1])
                                / (ticks[after] - ticks[after - 1]);
    }

    private record Point(long ticks, double depthM) {}

    private static Point point(Matcher cells, String place) {
        try {
            if (cells.matches() && cells.pattern().equals(TABLE)) {
                return new Point(
                        Ticks.of(LocalDateTime.parse(cells.group(1) + "T" + cells.group(2))
                                .toInstant(ZoneOffset.UTC)),
                        cells.group(3).isEmpty() ? 0 : Double.parseDouble(cells.group(3)));
            }
            if (cells.matches()) {
                // Status 0 is "none", and 2 is "bad".
                return new Point(
                        Ticks.of(LocalDateTime.parse(cells.group(1) + cells.group(2), DIGITS)
                                        .toInstant(ZoneOffset.UTC))
                                + 1000 * Long.parseLong(cells.group(3)),
                        cells.group(5).matches("[02]") ? 0 : Double.parseDouble(cells.group(4)));
            }
        } catch (DateTimeException noSuchTime) {
            throw new UnusableEchoesException(place + ": there is no such time");
        }
        throw new UnusableEchoesException(place + ": expected a time in UTC and a depth in metres");
    }
}
