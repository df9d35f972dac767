package io.krillstream.echo.internal.filters;

import io.krillstream.echo.internal.raw.Ping;
import io.krillstream.echo.internal.setup.Decibels;
import io.krillstream.echo.internal.setup.EchoSettings;
import io.krillstream.echo.internal.setup.SeabedLine;
import java.util.ArrayDeque;

/** Settles each ping's seabed, and with it the rows that are kept. A given line comes first, then the sounder's depth, then our own pick. */
public final class Seabed implements Stage {

    /** Where a ping's seabed came from. */
    public enum Source {
        LINE,
        SOUNDER,
        PICKED,
        NONE
    }

    /** What speaks against the seabed that was taken. */
    public static final class Doubts {

        /** Times that the pick began or ended in mid-water, as it does on a dense swarm. */
        public long leaps;

        /** Pings with an echo as strong as the seabed within their kept rows. */
        public long strongEchoes;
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

    private final EchoSettings settings;
    private final SeabedLine line;
    private final Doubts doubts;
    private final Stage next;
    private final float sure;
    private final float likely;
    private final float edge;
    private final ArrayDeque<Column> held = new ArrayDeque<>();
    private final double[] edgesM = new double[WINDOW];
    private final double[] peaks = new double[WINDOW];
    private final double[] sorted = new double[WINDOW];
    private long pushed;
    private long settled;
    private double lastM = Double.NaN;
    private long lastAt;

    public Seabed(EchoSettings settings, SeabedLine line, Doubts doubts, Stage next) {
        this.settings = settings;
        this.line = line;
        this.doubts = doubts;
        this.next = next;
        this.sure = (float) Decibels.linear(settings.seabed().sureDb());
        this.likely = (float) Decibels.linear(settings.seabed().likelyDb());
        this.edge = (float) Decibels.linear(settings.seabed().edgeDb());
    }

    @Override
    public void push(Column column) {
        int peak = strongest(column, searchFrom(column), column.recorded);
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

    private void settle(Column column) {
        double peak = median(peaks);
        double middleM = median(edgesM);
        double ownM = edgesM[(int) (settled % WINDOW)];
        double givenM = line.depthM(column.ticks);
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
        remember(column);
        double bottomM = Double.isNaN(column.seabedM)
                ? settings.depthM().max()
                : Math.min(
                        settings.depthM().max(),
                        column.seabedM - settings.seabed().marginM());
        // Nothing within a metre of the transducer is an echo.
        column.keptFrom = column.rowAt(Math.max(settings.depthM().min(), column.transducerDepthM + 1));
        column.keptTo = Math.max(column.keptFrom, column.rowAt(bottomM));
        doubts.strongEchoes += peak >= sure && middleM < bottomM ? 1 : 0;
        settled++;
        next.push(column);
    }

    /** The strongest echo of the neighbouring pings, unless the seabed of the pings before goes on and is nearly as strong. */
    private double pick(Column column, double peak, double edgeM) {
        boolean known = !Double.isNaN(lastM) && settled - lastAt <= PINGS_REMEMBERED;
        if (known && peak >= likely && Math.abs(edgeM - lastM) <= NEAR_M) {
            return edgeM;
        }
        int near = known
                ? strongest(
                        column,
                        Math.max(searchFrom(column), column.rowAt(lastM - NEAR_M)),
                        Math.min(column.recorded, column.rowAt(lastM + NEAR_M)))
                : -1;
        float nearPeak = near < 0 ? 0 : column.raw[Ping.MAIN][near];
        if (peak >= sure && peak > CLEARLY_STRONGER * nearPeak) {
            return edgeM;
        }
        if (nearPeak >= likely && peak >= likely) {
            return edgeM(column, near);
        }
        // A soft seabed is taken where it rises from below the depths, or where the stretch begins.
        return peak >= likely && (settled == 0 || edgeM > settings.depthM().max()) ? edgeM : Double.NaN;
    }

    private void remember(Column column) {
        boolean found = column.seabedSource != Source.NONE;
        boolean wasInMidWater =
                lastM < settings.depthM().max() - NEAR_M && lastM < column.depthM(column.recorded) - NEAR_M;
        boolean appears = column.seabedSource == Source.PICKED
                && settled > 0
                && column.seabedM < settings.depthM().max() - NEAR_M
                && (Double.isNaN(lastM)
                        || Math.abs(column.seabedM - lastM) > 2 * NEAR_M
                        || settled - lastAt > PINGS_OF_A_LEAP);
        doubts.leaps += appears || (!found && wasInMidWater && settled - lastAt == PINGS_OF_A_LEAP) ? 1 : 0;
        if (found) {
            lastM = column.seabedM;
            lastAt = settled;
        }
    }

    private int searchFrom(Column column) {
        return column.rowAt(Math.min(
                Math.max(settings.depthM().min(), column.transducerDepthM + 2),
                column.transducerDepthM + CLEAR_OF_TRANSDUCER_M));
    }

    /** The row, or -1 if none is strong enough to be the seabed. */
    private int strongest(Column column, int from, int to) {
        float[] sv = column.raw[Ping.MAIN];
        float most = Math.nextDown(likely);
        int found = -1;
        for (int row = from; row < to; row++) {
            if (sv[row] > most) {
                most = sv[row];
                found = row;
            }
        }
        return found;
    }

    private double edgeM(Column column, int peak) {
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
