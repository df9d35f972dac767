package io.krillstream.echo.filters;

import static io.krillstream.survey.Position.METRES_PER_NMI;

import io.krillstream.echo.raw.Ping;
import java.util.Arrays;

/**
 * One ping on its way through the filters, with the nearest ping of each other channel on the same rows. Sv is linear,
 * and 0 is empty. Columns are used again and again.
 */
public final class PingColumn {

    /** By the roles of {@link Ping}, as recorded. A channel that is not in use has no rows. */
    public final float[][] raw = new float[Ping.ROLES][0];

    /** The same, less the noise that has been removed so far. */
    public final float[][] clean = new float[Ping.ROLES][0];

    public final double[] absorption = new double[Ping.ROLES];

    /** The rows from {@code first} up to {@code recorded} hold data of the main channel. The rest are 0. */
    public int first;

    public int recorded;
    public int rows;
    public double stepM;
    public double transducerDepthM;

    /** Its place among all the pings that have been read. */
    public long number;

    public long ticks;

    /** UTC less the sounder's clock. */
    public long clockOffset;

    public double latitude;
    public double longitude;

    /** How far the ship has sailed since the sequence began. */
    public double alongM;

    /** NaN where there is none. */
    public double seabedM;

    public Seabed.Source seabedSource = Seabed.Source.NONE;
    public Seabed.Doubt seabedDoubt = Seabed.Doubt.NONE;

    /** The rows from {@code keptFrom} up to {@code keptTo} lie within the depths and above the seabed. */
    public int keptFrom;

    public int keptTo;

    /** The sum of the kept rows of the main channel, once interference is removed. */
    public double afterImpulse;

    /** The energy removed above the upper threshold, where both neighbouring pings are strong too. */
    public double lostFromDense;

    /** The energy removed between the thresholds, where a neighbouring ping has an echo too. */
    public double lostFromBrief;

    /** Takes the main channel's ping, which sets the rows. */
    public void fill(Ping ping, int rowCount) {
        rows = rowCount;
        recorded = Math.min(ping.samples, rowCount);
        first = Math.min(ping.first, recorded);
        stepM = ping.stepM;
        transducerDepthM = ping.transducerDepthM;
        ticks = ping.ticks;
        seabedM = ping.seabedM;
        lostFromDense = 0;
        lostFromBrief = 0;
        makeRoom(ping);
        System.arraycopy(ping.sv, 0, raw[Ping.MAIN], 0, recorded);
        Arrays.fill(raw[Ping.MAIN], recorded, rowCount, 0);
    }

    /** Takes another channel's ping. Each row has the mean of the samples in it, or else the nearest. */
    public void add(Ping other) {
        makeRoom(other);
        float[] into = raw[other.role];
        double ratio = stepM / other.stepM;
        double top = (transducerDepthM - other.transducerDepthM) / other.stepM;
        for (int row = 0; row < rows; row++) {
            double middle = top + row * ratio;
            int from = (int) (ratio > 1.001 ? Math.ceil(middle - ratio / 2) : Math.floor(middle + 0.5));
            int to = ratio > 1.001 ? (int) Math.ceil(middle + ratio / 2) : from + 1;
            into[row] = from < 0 || to > other.samples ? 0 : (float) (sum(other.sv, from, to) / (to - from));
        }
    }

    /** The first row whose middle is at this depth or below it. */
    public int rowAt(double depthM) {
        return (int) Math.max(0, Math.min(rows, Math.ceil((depthM - transducerDepthM) / stepM)));
    }

    public double depthM(double row) {
        return transducerDepthM + row * stepM;
    }

    /** What a sum of Sv over rows is multiplied by to give NASC. */
    public double nascPerSv() {
        return 4 * Math.PI * METRES_PER_NMI * METRES_PER_NMI * stepM;
    }

    public static double sum(float[] sv, int from, int to) {
        double sum = 0;
        for (int row = from; row < to; row++) {
            sum += sv[row];
        }
        return sum;
    }

    private void makeRoom(Ping ping) {
        absorption[ping.role] = ping.absorption;
        if (raw[ping.role].length != rows) {
            raw[ping.role] = new float[rows];
            clean[ping.role] = new float[rows];
        }
    }
}
