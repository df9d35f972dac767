package io.krillstream.echo.echogram;

import io.krillstream.echo.filters.Cells;
import io.krillstream.echo.filters.PingColumn;
import io.krillstream.echo.krill.KrillMarks;
import io.krillstream.echo.raw.Ping;
import io.krillstream.echo.setup.Decibels;
import io.krillstream.echo.setup.EchoSettings;
import io.krillstream.echo.setup.LeftOut;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;

/** Gathers pings into columns of pixels. When all are full, pairs are merged, so memory stays bounded. */
public final class Echogram implements KrillMarks {

    static final int MAX_COLUMNS = 1600;
    static final int ROWS = 400;

    /** What became of an echo. */
    enum Fate {
        SEABED,
        INTERFERENCE,
        NOISE,
        WATER
    }

    /** Why pings do not count. */
    enum Omission {
        WEAK,
        UNSURE,
        OTHER
    }

    /** The pings of one column of pixels. */
    static final class Strip {

        final Map<Fate, float[]> sums = new EnumMap<>(Fate.class);
        final Map<Omission, Integer> leftOut = new EnumMap<>(Omission.class);
        final int[] counts = new int[ROWS];
        final boolean[] krill = new boolean[ROWS];
        long ticks = Long.MAX_VALUE;
        int pings;

        /** The shallowest. */
        double seabedM = Double.POSITIVE_INFINITY;

        float[] of(Fate fate) {
            return sums.computeIfAbsent(fate, any -> new float[ROWS]);
        }

        void add(Strip other) {
            for (int row = 0; row < ROWS; row++) {
                for (Map.Entry<Fate, float[]> sum : other.sums.entrySet()) {
                    of(sum.getKey())[row] += sum.getValue()[row];
                }
                counts[row] += other.counts[row];
                krill[row] |= other.krill[row];
            }
            ticks = Math.min(ticks, other.ticks);
            pings += other.pings;
            other.leftOut.forEach((why, count) -> leftOut.merge(why, count, Integer::sum));
            seabedM = Math.min(seabedM, other.seabedM);
        }
    }

    final EchoSettings settings;
    final List<Strip> strips = new ArrayList<>();
    final double metresARow;
    private final PingColumn unused = new PingColumn();
    private long pingsAStrip = 1;

    public Echogram(EchoSettings settings) {
        this.settings = settings;
        this.metresARow = settings.viewM() / ROWS;
    }

    /** A ping on no transect, which no filter has seen. */
    public void addUnused(Ping ping, long number) {
        unused.fill(ping, ping.samples);
        unused.number = number;
        unused.leaveOut(LeftOut.OFF_TRANSECT);
        add(unused);
    }

    /** A ping that has been through the filters. */
    public void add(PingColumn column) {
        Strip strip = stripOf(column.number);
        strip.ticks = Math.min(strip.ticks, column.ticks);
        strip.pings++;
        if (column.leftOut != null) {
            strip.leftOut.merge(omissionOf(column.leftOut), 1, Integer::sum);
        }
        strip.seabedM = column.seabedM < strip.seabedM ? column.seabedM : strip.seabedM;
        for (int row = 0; row < ROWS; row++) {
            int from = column.rowAt(row * metresARow);
            int to = Math.min(column.recorded, Math.max(from + 1, column.rowAt((row + 1) * metresARow)));
            if (from >= column.first && from < to) {
                float sv = (float) (PingColumn.sum(column.raw[Ping.MAIN], from, to) / (to - from));
                strip.of(fateOf(column, from, to, sv))[row] += sv;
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
                    strip.leftOut.clear();
                    strip.leftOut.put(Omission.OTHER, strip.pings);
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

    private Fate fateOf(PingColumn column, int from, int to, float sv) {
        if (column.depthM(from) >= column.seabedM - settings.seabed().marginM()) {
            return Fate.SEABED;
        }
        Cells cells = column.cells[Ping.MAIN];
        if (cells.count == 0) {
            // The template's filters remove interference and noise together.
            boolean removed =
                    column.leftOut == null && 2 * PingColumn.sum(column.clean[Ping.MAIN], from, to) < sv * (to - from);
            return removed && sv > Decibels.linear(settings.cleaning().lowDb()) ? Fate.INTERFERENCE : Fate.WATER;
        }
        int cell = Math.min(cells.count - 1, from / column.rowsACell);
        if (cells.isSpike(cell)) {
            return Fate.INTERFERENCE;
        }
        return cells.smooth[cell] < 2 * cells.noiseAt(cell) ? Fate.NOISE : Fate.WATER;
    }

    private static Omission omissionOf(LeftOut reason) {
        return switch (reason) {
            case WEAKENED, NO_SIGNAL -> Omission.WEAK;
            case SEABED_UNSURE -> Omission.UNSURE;
            default -> Omission.OTHER;
        };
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
