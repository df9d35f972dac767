package io.krillstream.echo.template;

import io.krillstream.echo.filters.PingColumn;
import io.krillstream.echo.filters.PingFilter;
import io.krillstream.echo.filters.SeabedSource;
import io.krillstream.echo.raw.Ping;
import io.krillstream.echo.setup.Decibels;
import io.krillstream.echo.setup.EchoSettings;
import io.krillstream.echo.setup.SeabedLine;
import java.util.ArrayDeque;

/** The template's seabed: a given line, or else the sounder's depth, or else the top of the strongest echo. */
final class StrongestEcho implements PingFilter {

    private static final int REACH = 3;
    private static final int WINDOW = 2 * REACH + 1;
    private static final double NEAR_M = 10;
    private static final int PINGS_REMEMBERED = 100;
    private static final float CLEARLY_STRONGER = 4;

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

    StrongestEcho(EchoSettings settings, SeabedLine line, PingFilter next) {
        this.settings = settings;
        this.line = line;

        this.next = next;
        this.sure = (float) Decibels.linear(settings.seabed().sureDb());
        this.likely = (float) Decibels.linear(settings.seabed().likelyDb());
        this.edge = (float) Decibels.linear(settings.seabed().edgeDb());
    }

    @Override
    public void push(PingColumn column) {
        int peak = strongest(column, column.searchFrom(settings), column.recorded, likely);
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
        if (!Double.isNaN(givenM)) {
            column.setSeabed(SeabedSource.LINE, givenM, settings);
        } else if (!Double.isNaN(column.seabedM)) {
            column.setSeabed(SeabedSource.SOUNDER, column.seabedM, settings);
        } else {
            column.setSeabed(SeabedSource.PICKED, pickedM, settings);
        }
        if (column.seabedSource != SeabedSource.NONE) {
            lastM = column.seabedM;
            lastAt = settled;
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
                        Math.max(column.searchFrom(settings), column.rowAt(lastM - NEAR_M)),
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
