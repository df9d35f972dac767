package io.krillstream.echo.echogram;

import io.krillstream.echo.filters.PingColumn;
import io.krillstream.echo.filters.Seabed;
import io.krillstream.echo.krill.KrillMarks;
import io.krillstream.echo.raw.Ping;
import io.krillstream.echo.setup.EchoSettings;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;

/** Gathers pings into columns of pixels. When all are full, pairs are merged, so memory stays bounded. */
public final class Echogram implements KrillMarks {

    static final int MAX_COLUMNS = 1600;
    static final int ROWS = 550;

    /** The pings of one column of pixels. */
    static final class Strip {

        final float[] sums = new float[ROWS];
        final int[] counts = new int[ROWS];
        final boolean[] krill = new boolean[ROWS];
        long ticks = Long.MAX_VALUE;
        int pings;
        int leftOut;

        /** The shallowest. */
        double seabedM = Double.POSITIVE_INFINITY;

        void add(Strip other) {
            for (int row = 0; row < ROWS; row++) {
                sums[row] += other.sums[row];
                counts[row] += other.counts[row];
                krill[row] |= other.krill[row];
            }
            ticks = Math.min(ticks, other.ticks);
            pings += other.pings;
            leftOut += other.leftOut;
            seabedM = Math.min(seabedM, other.seabedM);
        }
    }

    final EchoSettings settings;
    final List<Strip> strips = new ArrayList<>();
    final double metresARow;
    private long pingsAStrip = 1;

    public Echogram(EchoSettings settings) {
        this.settings = settings;
        this.metresARow = (settings.depthM().max() + settings.seabed().marginM() + Seabed.BEYOND_M) / ROWS;
    }

    public void add(PingColumn column, boolean counted) {
        Strip strip = stripOf(column.number);
        strip.ticks = Math.min(strip.ticks, column.ticks);
        strip.pings++;
        strip.leftOut += counted ? 0 : 1;
        strip.seabedM = column.seabedM < strip.seabedM ? column.seabedM : strip.seabedM;
        for (int row = 0; row < ROWS; row++) {
            int from = column.rowAt(row * metresARow);
            int to = Math.min(column.recorded, Math.max(from + 1, column.rowAt((row + 1) * metresARow)));
            if (from >= column.first && from < to) {
                strip.sums[row] += (float) (PingColumn.sum(column.raw[Ping.MAIN], from, to) / (to - from));
                strip.counts[row]++;
            }
        }
    }

    @Override
    public void mark(long ping, double topM, double bottomM) {
        if (bottomM > topM) {
            Arrays.fill(stripOf(ping).krill, rowOf(topM), rowOf(bottomM) + 1, true);
        }
    }

    /** For pings that were counted at first, on a line that proved too short for a transect. */
    public void leaveOut(long fromTicks, long toTicks) {
        strips.stream()
                .filter(strip -> strip.ticks >= fromTicks && strip.ticks <= toTicks)
                .forEach(strip -> {
                    strip.leftOut = strip.pings;
                    Arrays.fill(strip.krill, false);
                });
    }

    public byte[] png() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ImageIO.write(new EchogramRenderer(this).draw(), "png", out);
        return out.toByteArray();
    }

    int rowOf(double depthM) {
        return (int) Math.max(0, Math.min(ROWS - 1, depthM / metresARow));
    }

    private Strip stripOf(long ping) {
        while (ping / pingsAStrip >= MAX_COLUMNS) {
            for (int i = 0; i < strips.size(); i += 2) {
                if (i + 1 < strips.size()) {
                    strips.get(i).add(strips.get(i + 1));
                }
                strips.set(i / 2, strips.get(i));
            }
            strips.subList((strips.size() + 1) / 2, strips.size()).clear();
            pingsAStrip *= 2;
        }
        while (strips.size() <= ping / pingsAStrip) {
            strips.add(new Strip());
        }
        return strips.get((int) (ping / pingsAStrip));
    }
}
