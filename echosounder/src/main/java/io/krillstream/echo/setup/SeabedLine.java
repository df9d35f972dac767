package io.krillstream.echo.setup;

import java.time.DateTimeException;
import java.time.Instant;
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

/** The depth of the seabed by time. Echoview's lines are in the sounder's clock, and other tables are in UTC. */
public final class SeabedLine {

    /** It gives no depth at any time. */
    public static final SeabedLine NONE = new SeabedLine("", new long[0], new double[0], false);

    private static final Pattern POINT =
            Pattern.compile("(\\d{8})\\s+(\\d{6})(\\d{4})\\s+(-?\\d{1,6}(?:\\.\\d+)?)\\s+(\\d)");
    private static final DateTimeFormatter DIGITS =
            DateTimeFormatter.ofPattern("uuuuMMddHHmmss", Locale.ROOT).withResolverStyle(ResolverStyle.STRICT);

    /** Takes a line's points in order of time. */
    public static final class Builder {

        private final LongStream.Builder ticks = LongStream.builder();
        private final DoubleStream.Builder depthsM = DoubleStream.builder();
        private long last = Long.MIN_VALUE;

        /** The status is Echoview's, in which 0 is none, 2 is bad and 3 is good. */
        public void add(String place, Instant time, double depthM, int status) {
            if (Ticks.of(time) < last) {
                throw new UnusableEchoesException(place + ": its time is before that of the point above");
            }
            last = Ticks.of(time);
            ticks.add(last);
            depthsM.add(depthM > 0 && status != 0 && status != 2 ? depthM : Double.NaN);
        }

        public SeabedLine build(String name, boolean bySounder) {
            return new SeabedLine(name, ticks.build().toArray(), depthsM.build().toArray(), bySounder);
        }
    }

    private final String name;
    private final long[] ticks;
    private final double[] depthsM;
    private final boolean bySounder;

    private SeabedLine(String name, long[] ticks, double[] depthsM, boolean bySounder) {
        this.name = name;
        this.ticks = ticks;
        this.depthsM = depthsM;
        this.bySounder = bySounder;
    }

    /** Reads an Echoview line (.evl). */
    public static SeabedLine parse(String name, Stream<String> text) {
        Iterator<String> lines = text.iterator();
        String declared = lines.hasNext() && lines.next().contains("EVBD") && lines.hasNext()
                ? lines.next().strip()
                : "";
        if (!declared.matches("\\d{1,9}")) {
            throw new UnusableEchoesException(name + " does not begin as an Echoview line does");
        }
        Builder points = new Builder();
        for (int number = 3; lines.hasNext(); number++) {
            String line = lines.next().strip();
            if (!line.isEmpty()) {
                add(POINT.matcher(line), name + ", line " + number, points);
            }
        }
        SeabedLine line = points.build(name, true);
        if (line.ticks.length < Integer.parseInt(declared)) {
            throw new UnusableEchoesException(name + " is cut short: it has " + line.ticks.length + " of the "
                    + declared + " points that it declares. Export it again");
        }
        return line;
    }

    /**
     * Interpolated. NaN outside the line's times, and beside a point that has no depth.
     *
     * @param clockOffset UTC less the sounder's clock
     */
    public double depthM(long utc, long clockOffset) {
        long time = bySounder ? utc - clockOffset : utc;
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

    public boolean isGiven() {
        return !name.isEmpty();
    }

    /** Says that it gives no depth for pings that begin at a time, and why. */
    public String whyUnmet(long utc, long clockOffset) {
        return name + " gives the seabed for none of the pings. "
                + (Arrays.stream(depthsM).allMatch(Double::isNaN)
                        ? "It has no point with a good depth"
                        : "It runs from " + Ticks.instant(ticks[0]) + " to " + Ticks.instant(ticks[ticks.length - 1])
                                + ", and the pings begin at " + Ticks.instant(bySounder ? utc - clockOffset : utc)
                                + (bySounder ? " by the sounder's clock" : ""));
    }

    private static void add(Matcher cells, String place, Builder points) {
        if (!cells.matches()) {
            throw new UnusableEchoesException(place + ": expected a date, a time, a depth in metres and a status");
        }
        try {
            points.add(
                    place,
                    LocalDateTime.parse(cells.group(1) + cells.group(2), DIGITS)
                            .toInstant(ZoneOffset.UTC)
                            .plusNanos(100_000 * Long.parseLong(cells.group(3))),
                    Double.parseDouble(cells.group(4)),
                    Integer.parseInt(cells.group(5)));
        } catch (DateTimeException noSuchTime) {
            throw new UnusableEchoesException(place + ": there is no such time");
        }
    }
}
