package io.krillstream.echo.filters;

import io.krillstream.echo.raw.Ping;
import io.krillstream.echo.setup.Decibels;
import io.krillstream.echo.setup.EchoSettings;
import io.krillstream.echo.setup.SeabedLine;
import java.util.ArrayDeque;

/** Finds each ping's seabed and integrated rows. A given line overrides the sounder's depth, then our pick. */
public final class Seabed implements PingFilter {

    /** Where a ping's seabed came from. */
    public enum Source {
        LINE,
        SOUNDER,
        PICKED,
        NONE
    }

    /** A reason to doubt a ping's seabed. */
    public enum Doubt {
        /** It begins or ends in mid-water, as it does on a dense swarm. */
        LEAP,
        /** An echo as strong as the seabed lies within the kept rows. */
        STRONG_ABOVE,
        /** A far stronger echo lies below it, and what is left out above that could be krill. */
        STRONGER_BELOW,
        /** There is none, but a fairly strong echo has long kept to one depth. */
        SOFT,
        NONE
    }

    /** How far below the depths the seabed is looked for. */
    public static final double BEYOND_M = 20;

    private static final int REACH = 3;
    private static final int WINDOW = 2 * REACH + 1;
    private static final double NEAR_M = 10;
    private static final double CLEAR_OF_TRANSDUCER_M = 10;
    private static final int PINGS_REMEMBERED = 100;
    private static final int PINGS_OF_A_LEAP = 10;
    private static final float CLEARLY_STRONGER = 4;
    private static final float SOFTER = 6;
    private static final int PINGS_OF_A_SOFT_SEABED = 100;
    private static final int COST_OF_A_MISS = 3;

    private final EchoSettings settings;
    private final SeabedLine line;

    private final PingFilter next;
    private final float sure;
    private final float likely;
    private final float edge;
    private final ArrayDeque<PingColumn> held = new ArrayDeque<>();
    private final double[] edgesM = new double[WINDOW];
    private final double[] peaks = new double[WINDOW];
    private final double[] sorted = new double[WINDOW];
    private long pushed;
    private long settled;
    private double lastM = Double.NaN;
    private long lastAt;
    private double steadyM;
    private int steadyPings;

    public Seabed(EchoSettings settings, SeabedLine line, PingFilter next) {
        this.settings = settings;
        this.line = line;

        this.next = next;
        this.sure = (float) Decibels.linear(settings.seabed().sureDb());
        this.likely = (float) Decibels.linear(settings.seabed().likelyDb());
        this.edge = (float) Decibels.linear(settings.seabed().edgeDb());
    }

    @Override
    public void push(PingColumn column) {
        int faint = strongest(column, searchFrom(column), column.recorded, likely / SOFTER);
        int peak = faint >= 0 && column.raw[Ping.MAIN][faint] >= likely ? faint : -1;
        column.seabedDoubt = isSteady(column, faint) ? Doubt.SOFT : Doubt.NONE;
        int slot = (int) (pushed++ % WINDOW);
        peaks[slot] = peak < 0 ? 0 : column.raw[Ping.MAIN][peak];
        edgesM[slot] = peak < 0 ? Double.POSITIVE_INFINITY : edgeM(column, peak);
        held.add(column);
        if (held.size() > REACH) {
            settle(held.remove());
        }
    }

    @Override
    public void finish() {
        while (!held.isEmpty()) {
            settle(held.remove());
        }
        next.finish();
    }

    private void settle(PingColumn column) {
        double peak = median(peaks);
        double middleM = median(edgesM);
        double ownM = edgesM[(int) (settled % WINDOW)];
        double givenM = line.depthM(column.ticks, column.clockOffset);
        double pickedM = settings.seabed().pick()
                ? pick(
                        column,
                        peak,
                        Math.abs(ownM - middleM) <= settings.seabed().marginM() ? ownM : middleM)
                : Double.NaN;
        column.seabedSource = !Double.isNaN(givenM)
                ? Source.LINE
                : !Double.isNaN(column.seabedM) ? Source.SOUNDER : !Double.isNaN(pickedM) ? Source.PICKED : Source.NONE;
        column.seabedM = switch (column.seabedSource) {
            case LINE -> givenM;
            case SOUNDER -> column.seabedM;
            case PICKED, NONE -> pickedM;
        };
        boolean leaps = leaps(column);
        double bottomM = settings.bottomM(column.seabedM);
        // Nothing within a metre of the transducer is an echo.
        column.keptFrom = column.rowAt(Math.max(settings.depthM().min(), column.transducerDepthM + 1));
        column.keptTo = Math.max(column.keptFrom, column.rowAt(bottomM));
        if (peak >= sure && middleM < bottomM) {
            column.seabedDoubt = Doubt.STRONG_ABOVE;
        } else if (peak >= sure && hidesEchoes(column, peak, middleM)) {
            column.seabedDoubt = Doubt.STRONGER_BELOW;
        } else if (leaps || column.seabedSource != Source.NONE) {
            column.seabedDoubt = leaps ? Doubt.LEAP : Doubt.NONE;
        }
        settled++;
        next.push(column);
    }

    /** Picks the strongest nearby echo, unless the earlier seabed continues and is nearly as strong. */
    private double pick(PingColumn column, double peak, double edgeM) {
        boolean known = !Double.isNaN(lastM) && settled - lastAt <= PINGS_REMEMBERED;
        if (known && peak >= likely && Math.abs(edgeM - lastM) <= NEAR_M) {
            return edgeM;
        }
        int near = known
                ? strongest(
                        column,
                        Math.max(searchFrom(column), column.rowAt(lastM - NEAR_M)),
                        Math.min(column.recorded, column.rowAt(lastM + NEAR_M)),
                        likely)
                : -1;
        float nearPeak = near < 0 ? 0 : column.raw[Ping.MAIN][near];
        if (peak >= sure && peak > CLEARLY_STRONGER * nearPeak) {
            return edgeM;
        }
        if (nearPeak >= likely && peak >= likely) {
            return edgeM(column, near);
        }
        // A soft seabed is taken where it rises from below the depths, or where the sequence begins.
        return peak >= likely && (settled == 0 || edgeM > settings.depthM().max()) ? edgeM : Double.NaN;
    }

    private boolean isSteady(PingColumn column, int row) {
        boolean goesOn = row >= 0 && Math.abs(column.depthM(row) - steadyM) <= NEAR_M / 2;
        steadyM = row >= 0 && (goesOn || steadyPings == 0) ? column.depthM(row) : steadyM;
        steadyPings = Math.max(0, Math.min(PINGS_OF_A_SOFT_SEABED, steadyPings + (goesOn ? 1 : -COST_OF_A_MISS)));
        return steadyPings == PINGS_OF_A_SOFT_SEABED
                && steadyM < settings.depthM().max();
    }

    /** Whether the water from a given seabed down to a far stronger echo holds more than an empty sea does. */
    private boolean hidesEchoes(PingColumn column, double peak, double edgeM) {
        int to = column.rowAt(Math.min(settings.depthM().max(), edgeM - 2 * NEAR_M));
        int row = column.seabedSource == Source.PICKED ? -1 : strongest(column, column.keptTo, to, edge / 10);
        return row >= 0 && peak > CLEARLY_STRONGER * column.raw[Ping.MAIN][row];
    }

    /** It also remembers the seabed for the pings that follow. */
    private boolean leaps(PingColumn column) {
        boolean found = column.seabedSource != Source.NONE;
        boolean wasInMidWater =
                lastM < settings.depthM().max() - NEAR_M && lastM < column.depthM(column.recorded) - NEAR_M;
        boolean appears = found
                && column.seabedSource != Source.LINE
                && settled > 0
                && column.seabedM < settings.depthM().max() - NEAR_M
                && (Double.isNaN(lastM)
                        || Math.abs(column.seabedM - lastM) > 2 * NEAR_M
                        || settled - lastAt > PINGS_OF_A_LEAP);
        boolean ends = !found && wasInMidWater && settled - lastAt == PINGS_OF_A_LEAP;
        if (found) {
            lastM = column.seabedM;
            lastAt = settled;
        }
        return appears || ends;
    }

    private int searchFrom(PingColumn column) {
        return column.rowAt(Math.min(
                Math.max(settings.depthM().min(), column.transducerDepthM + 2),
                column.transducerDepthM + CLEAR_OF_TRANSDUCER_M));
    }

    /** The row, or -1 if none is that strong. */
    private static int strongest(PingColumn column, int from, int to, float least) {
        float[] sv = column.raw[Ping.MAIN];
        float most = Math.nextDown(least);
        int found = -1;
        for (int row = from; row < to; row++) {
            if (sv[row] > most) {
                most = sv[row];
                found = row;
            }
        }
        return found;
    }

    private double edgeM(PingColumn column, int peak) {
        int row = peak;
        while (row > 0 && column.raw[Ping.MAIN][row - 1] > edge) {
            row--;
        }
        return column.depthM(row);
    }

    /** Over the pings around the one that is being settled, so that interference is not taken for the seabed. */
    private double median(double[] values) {
        int count = 0;
        for (long ping = Math.max(0, settled - REACH); ping < pushed; ping++) {
            int place = count++;
            for (; place > 0 && sorted[place - 1] > values[(int) (ping % WINDOW)]; place--) {
                sorted[place] = sorted[place - 1];
            }
            sorted[place] = values[(int) (ping % WINDOW)];
        }
        return sorted[count / 2];
    }
}
