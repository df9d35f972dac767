package io.krillstream.echo.seabed;

import io.krillstream.echo.filters.Cells;
import io.krillstream.echo.filters.PingColumn;
import io.krillstream.echo.setup.Decibels;
import io.krillstream.echo.setup.EchoSettings;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds the echoes of a stack of pings that may be the seabed. The seabed's echo begins at full strength and dies away.
 * A swarm's is as strong at its bottom as at its top, unless it lies on the seabed.
 */
final class EchoShapes {

    /** An echo this near the sounder's seabed is the same. */
    static final double NEAR_M = 6;

    /** A deeper echo that is this much weaker than the seabed is its own, come back a second time. */
    static final float MULTIPLE = 16;

    private static final float WEAKEST = (float) Decibels.linear(-58);
    private static final float WEAKEST_TAIL = (float) Decibels.linear(-63);

    // The body of an echo is above this share of its peak, and its whole length above the next.
    private static final float BODY = 0.3f;
    private static final float LENGTH = 0.05f;

    private static final double FRONT_TO_BACK = 2.2;
    private static final int THIN_CELLS = 4;
    private static final double SLOPING = 0.5;
    private static final double SPREAD_BY_SLOPE = 5;

    // The seabed's echo is seldom so long, and never both so long and so weak.
    private static final int LONG_CELLS = 26;
    private static final float SOFTEST = (float) Decibels.linear(-48);

    private static final int FLANK_CELLS = 12;

    private final EchoSettings settings;
    private final Stack stack;
    private final Cells cells;
    private final float sure;
    private final float likely;
    private final List<Echo> found = new ArrayList<>();
    private long ping;

    /** Of the echoes so far that look like the seabed. */
    private float strongest;

    EchoShapes(EchoSettings settings, Stack stack) {
        this.settings = settings;
        this.stack = stack;
        this.cells = stack.cells;
        this.sure = (float) Decibels.linear(settings.seabed().sureDb());
        this.likely = (float) Decibels.linear(settings.seabed().likelyDb());
    }

    /** Of the stack around a ping. Valid until the next call. */
    List<Echo> around(long middle) {
        ping = middle;
        found.clear();
        strongest = 0;
        stack.level();
        int first = Math.max(1, stack.middle().searchFrom(settings) / stack.middle().rowsACell);
        for (int cell = first, free = first; cell < cells.count - 1; cell++) {
            if (isEcho(cell) && cells.smooth[cell] > strongest / MULTIPLE) {
                stack.align(cell - FLANK_CELLS, regionEnd(cell) + FLANK_CELLS);
                int peak = cell;
                for (int lower = cell; lower < Math.max(regionEnd(cell), regionEnd(cell + FLANK_CELLS / 2)); lower++) {
                    peak = cells.smooth[lower] > cells.smooth[peak] ? lower : peak;
                }
                cell = isEcho(peak) ? Math.max(cell, judge(free, peak)) : cell + FLANK_CELLS / 2;
                free = cell + 1;
            }
        }
        double[] soundedM = stack.columns.stream()
                .mapToDouble(column -> column.seabedM)
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        if (2 * soundedM.length > stack.columns.size()) {
            addSounded(soundedM[soundedM.length / 2]);
        }
        return found;
    }

    /** Adds the echo around a peak if it could be the seabed, and gives the last cell that belongs to it. */
    private int judge(int from, int peak) {
        float level = cells.smooth[peak];
        float noise = cells.noiseAt(peak);
        int top = topOf(from, peak, BODY);
        int end = endOf(peak, Math.max(LENGTH * level, noise / 2));
        float above = Math.max(0, cells.mean(top - 4, top - 1));
        float tail = cells.mean(end + 1, end + 4);
        boolean hasTail =
                tail > 2.5 * above + noise / 2 || tail > Math.max(level / 300, WEAKEST_TAIL) || level < 15 * noise;
        boolean thinTail = tail > 2.5 * above + noise / 2 || level < 15 * noise;
        boolean diesAway = end - top <= THIN_CELLS ? thinTail && end < cells.count - 2 : diesAway(top, end);
        // On a slope the beam's edge meets the seabed first, so the echo rises slowly.
        boolean sloping = hasTail && Math.abs(stack.slope) >= SLOPING;
        int edge = sloping ? Math.max(topOf(from, peak, LENGTH), top - (int) (2 * Math.abs(stack.slope))) : top;
        int slab = hasTail ? 0 : end - top;
        EchoAngles.Scatter scatter = EchoAngles.of(stack, top);
        boolean disputed =
                level < sure && (scatter == EchoAngles.Scatter.VOLUME || (end - top >= LONG_CELLS && level < likely));
        if (scatter == EchoAngles.Scatter.SURFACE) {
            add(edge, level, 0, Echo.Sign.SURFACE);
        } else if (end - top >= LONG_CELLS && end < cells.count - 1 && level < SOFTEST) {
            add(top, level, slab, Echo.Sign.DIFFUSE);
        } else if (level >= sure || (above < level / 2 && diesAway)) {
            add(edge, level, slab, disputed ? Echo.Sign.DISPUTED : Echo.Sign.TAILED);
        } else if (end >= cells.count - 1 && cells.mean(end - 3, end) > BODY * level) {
            Echo.Sign sign = disputed ? Echo.Sign.DISPUTED : Echo.Sign.TAILED;
            add(
                    top,
                    level,
                    0,
                    end - top >= LONG_CELLS && scatter != EchoAngles.Scatter.VOLUME ? sign : Echo.Sign.DIFFUSE);
        } else {
            int foot = endOf(peak, BODY * level);
            // A slope spreads the echo over a few metres without any swarm.
            boolean spread = sloping && foot - top <= THIN_CELLS + SPREAD_BY_SLOPE * Math.abs(stack.slope);
            if (!(spread && foot - top <= 2 * THIN_CELLS) && addCovered(foot, above)) {
                return pastFlank(foot + 1);
            } else if (spread) {
                add(edge, level, 0, Echo.Sign.TAILED);
            } else {
                add(top, level, slab, Echo.Sign.DIFFUSE);
            }
        }
        return pastFlank(end - 1);
    }

    /** The seabed under a swarm that is as strong as it, or stronger, shows as a tail that the swarm's top lacks. */
    private boolean addCovered(int foot, float aboveSwarm) {
        float level = cells.mean(foot + 1, foot + 4);
        if (foot + THIN_CELLS >= cells.count
                || level < Math.max(WEAKEST_TAIL, cells.noiseAt(foot))
                || level < 5 * aboveSwarm) {
            return false;
        }
        int end = endOf(foot + 1, Math.max(LENGTH * level, cells.noiseAt(foot) / 2));
        boolean tailed = end - foot > THIN_CELLS && diesAway(foot + 1, end);
        if (tailed) {
            found.add(echoAt(foot, level, 0, Echo.Sign.TAILED, true));
        }
        return tailed;
    }

    /** The sounder's seabed counts as an echo like any other, as the sounder too may take a swarm for it. */
    private void addSounded(double depthM) {
        found.removeIf(echo -> echo.depthM() < depthM - 2 * NEAR_M && echo.level() < sure);
        int cell = stack.middle().rowAt(depthM) / stack.middle().rowsACell;
        float level = cells.mean(cell, cell + 3);
        boolean seen = found.removeIf(echo -> Math.abs(echo.depthM() - depthM) <= NEAR_M);
        Echo.Sign sign = seen || level < WEAKEST || level >= sure ? Echo.Sign.TAILED : Echo.Sign.DISPUTED;
        double metresAPing = (stack.columns.get(stack.columns.size() - 1).seabedM - stack.columns.get(0).seabedM)
                / stack.columns.size();
        found.add(new Echo(
                ping,
                depthM,
                Double.isNaN(metresAPing) ? 0 : metresAPing,
                level,
                level,
                1,
                0,
                sign,
                false,
                isAtLimit(depthM)));
    }

    private void add(int top, float level, int slabCells, Echo.Sign sign) {
        strongest = sign == Echo.Sign.DIFFUSE || slabCells > 0 ? strongest : Math.max(strongest, level);
        found.add(echoAt(top, level, slabCells, sign, false));
    }

    private Echo echoAt(int top, float level, int slabCells, Echo.Sign sign, boolean covered) {
        PingColumn column = stack.middle();
        double cellM = column.rowsACell * column.stepM;
        double depthM = column.depthM((double) top * column.rowsACell);
        return new Echo(
                ping,
                depthM,
                stack.slope * cellM,
                level,
                cells.mean(top - 5, top - 2),
                cells.gains[top],
                slabCells * cellM,
                sign,
                covered,
                isAtLimit(depthM + Stack.PINGS * Math.abs(stack.slope) * cellM) || level < 3 * cells.noiseAt(top));
    }

    private boolean isAtLimit(double depthM) {
        PingColumn column = stack.middle();
        return depthM > Math.min(settings.depthM().max(), column.depthM(column.recorded) - FLANK_CELLS)
                || depthM < column.depthM(column.searchFrom(settings)) + NEAR_M;
    }

    private boolean isEcho(int cell) {
        return cells.smooth[cell] >= WEAKEST && cells.smooth[cell] >= cells.noiseAt(cell);
    }

    private int regionEnd(int from) {
        int end = from;
        while (end < cells.count - 1 && isEcho(end)) {
            end++;
        }
        return end > from ? end : 0;
    }

    private int topOf(int from, int peak, float share) {
        int top = peak + 1;
        for (int cell = top; cell >= from && cell >= top - 2; cell--) {
            top = cells.echo[cell] > share * cells.smooth[peak] ? cell : top;
        }
        return top;
    }

    /** The cell after the last that is above a level, with single weaker cells passed over. */
    private int endOf(int from, float least) {
        int last = from - 1;
        for (int cell = from; cell < cells.count && cell <= last + 2; cell++) {
            last = cells.echo[cell] > least ? cell : last;
        }
        return last + 1;
    }

    /** Whether its first quarter is about the strongest, and its first half far stronger than its second. */
    private boolean diesAway(int top, int end) {
        double quarter = (end - top) / 4.0;
        double first = energy(top, quarter);
        double half = energy(top, 2 * quarter);
        return first > half - first && half > FRONT_TO_BACK * (energy(top, 4 * quarter) - half);
    }

    private double energy(int top, double length) {
        int whole = top + (int) length;
        return PingColumn.sum(cells.echo, top, whole) + (whole < cells.count ? length % 1 * cells.echo[whole] : 0);
    }

    /** The last cell before the echo ends, or another rises out of its flank. */
    private int pastFlank(int from) {
        int cell = Math.max(0, Math.min(from, cells.count - 1));
        float least = cells.smooth[cell];
        while (cell < cells.count - 2 && cells.smooth[cell + 1] > WEAKEST / 2 && cells.smooth[cell + 1] < 4 * least) {
            least = Math.min(least, cells.smooth[++cell]);
        }
        return cell;
    }
}
