package io.krillstream.echo.filters;

import static io.krillstream.survey.Position.METRES_PER_NMI;

import io.krillstream.echo.raw.Ping;
import io.krillstream.echo.setup.EchoSettings;
import io.krillstream.echo.setup.LeftOut;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One ping on its way through the filters, with the nearest ping of each other channel on the same rows. Sv is linear,
 * and 0 is empty. Columns are used again and again.
 */
public final class PingColumn {

    /** By the roles of {@link Ping}, as recorded. A channel that is not in use has no rows. */
    public final float[][] raw = new float[Ping.ROLES][0];

    /** The same, less the noise that has been removed so far. */
    public final float[][] clean = new float[Ping.ROLES][0];

    /** Only the default procedure fills these. */
    public final Cells[] cells = {new Cells(), new Cells(), new Cells()};

    public final double[] absorption = new double[Ping.ROLES];

    /** The rows from {@code first} up to {@code recorded} hold data of the main channel. The rest are 0. */
    public int first;

    public int recorded;
    public int rows;
    public int rowsACell;

    /** By role, the rows that each channel reaches. */
    public final int[] reached = new int[Ping.ROLES];

    /** The main channel's split-beam angles, as {@link Ping#angles}. Only the default procedure fills them. */
    public short[] angles = new short[0];

    public boolean hasAngles;
    public boolean triangleWave;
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

    /** With {@code toM}, the part of the track that it stands for, or that is lost with it. */
    public double fromM;

    public double toM;

    /** How much it counts in its interval's mean. */
    public double weight;

    /** Null if it counts. */
    public @Nullable LeftOut leftOut;

    /** NaN where there is none. */
    public double seabedM;

    public SeabedSource seabedSource = SeabedSource.NONE;

    /** The rows from {@code keptFrom} up to {@code keptTo} lie within the depths and above the seabed. */
    public int keptFrom;

    public int keptTo;

    /** Whether what each step removes is to be added up. */
    public boolean budgeted;

    /** What was removed from the kept rows of the main channel, as a sum of Sv. */
    public double interference;

    public double noise;

    /** The rows that the default procedure keeps, as {@link RowBits}. */
    public long[] echoes = new long[0];

    /** Takes the main channel's ping, with a row for each sample. */
    public void fill(Ping ping, int rowCount) {
        begin(ping, rowCount, ping.stepM, ping.transducerDepthM + ping.heaveM);
        recorded = Math.min(ping.samples, rowCount);
        first = Math.min(ping.first, recorded);
        System.arraycopy(ping.sv, 0, raw[Ping.MAIN], 0, recorded);
        Arrays.fill(raw[Ping.MAIN], recorded, rowCount, 0);
        reached[Ping.MAIN] = recorded;
    }

    /** Takes it with each row the mean of so many samples, and moved so that a row keeps its depth as the ship heaves. */
    public void fillLevel(Ping ping, int rowCount, int samples) {
        int shift = (int) Math.round(ping.heaveM / ping.stepM);
        begin(ping, rowCount, samples * ping.stepM, ping.transducerDepthM + (samples - 1) * ping.stepM / 2);
        recorded = Math.max(0, Math.min(rowCount, (ping.samples + shift) / samples));
        first = Math.max(0, Math.min(recorded, (ping.first + shift + samples - 1) / samples));
        hasAngles = ping.hasAngles;
        angles = hasAngles && angles.length != rowCount ? new short[rowCount] : angles;
        float[] sv = raw[Ping.MAIN];
        if (samples == 1 && first < recorded) {
            System.arraycopy(ping.sv, first - shift, sv, first, recorded - first);
            if (hasAngles) {
                System.arraycopy(ping.angles, first - shift, angles, first, recorded - first);
            }
        }
        for (int row = first; row < recorded && samples > 1; row++) {
            int from = row * samples - shift;
            sv[row] = (float) (sum(ping.sv, from, from + samples) / samples);
            if (hasAngles) {
                angles[row] = ping.angles[from + samples / 2];
            }
        }
        Arrays.fill(sv, 0, first, 0);
        Arrays.fill(sv, recorded, rowCount, 0);
        reached[Ping.MAIN] = recorded;
    }

    /** Takes another channel's ping. Each row has the mean of the samples in it, or else the nearest. */
    public void add(Ping other) {
        makeRoom(other);
        float[] into = raw[other.role];
        double ratio = stepM / other.stepM;
        double top = (transducerDepthM - other.transducerDepthM - other.heaveM) / other.stepM;
        for (int row = 0; row < rows; row++) {
            double middle = top + row * ratio;
            int from = (int) (ratio > 1.001 ? Math.ceil(middle - ratio / 2) : Math.floor(middle + 0.5));
            int to = ratio > 1.001 ? (int) Math.ceil(middle + ratio / 2) : from + 1;
            into[row] = from < 0 || to > other.samples ? 0 : (float) (sum(other.sv, from, to) / (to - from));
        }
        reached[other.role] = (int) Math.max(0, Math.min(rows, (other.samples - top) / ratio));
    }

    /** Sets the seabed, and with it the rows to keep. Nothing within a metre of the transducer is an echo. */
    public void setSeabed(SeabedSource source, double depthM, EchoSettings settings) {
        seabedSource = Double.isNaN(depthM) ? SeabedSource.NONE : source;
        seabedM = depthM;
        keptFrom = rowAt(Math.max(settings.depthM().min(), transducerDepthM + 1));
        keptTo = Math.max(keptFrom, rowAt(settings.bottomM(depthM)));
    }

    /** The first reason stands. */
    public void leaveOut(LeftOut reason) {
        leftOut = leftOut == null ? reason : leftOut;
    }

    /** The first row that is searched for the seabed: clear of the transducer's ringing, but above the depths kept. */
    public int searchFrom(EchoSettings settings) {
        return rowAt(Math.min(Math.max(settings.depthM().min(), transducerDepthM + 2), transducerDepthM + 10));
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

    public double keptSum(float[] sv) {
        return sum(sv, keptFrom, keptTo);
    }

    /** Two running sums keep the processor busier than one. */
    public static double sum(float[] sv, int from, int to) {
        double a = 0;
        double b = 0;
        int row = from;
        for (; row + 3 < to; row += 4) {
            a += (double) sv[row] + sv[row + 1];
            b += (double) sv[row + 2] + sv[row + 3];
        }
        for (; row < to; row++) {
            a += sv[row];
        }
        return a + b;
    }

    private void begin(Ping ping, int rowCount, double rowM, double topM) {
        rows = rowCount;
        stepM = rowM;
        transducerDepthM = topM;
        ticks = ping.ticks;
        triangleWave = ping.triangleWave;
        seabedM = ping.seabedM;
        leftOut = null;
        interference = 0;
        noise = 0;
        makeRoom(ping);
    }

    private void makeRoom(Ping ping) {
        absorption[ping.role] = ping.absorption;
        if (raw[ping.role].length != rows) {
            raw[ping.role] = new float[rows];
            clean[ping.role] = new float[rows];
        }
    }
}
