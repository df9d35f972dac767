package io.krillstream.echo.adaptive;

import io.krillstream.echo.filters.Cells;
import io.krillstream.echo.filters.PingFilter;
import io.krillstream.echo.filters.SlidingFilter;
import io.krillstream.echo.setup.Decibels;

/**
 * Removes other sounders' pulses from one channel, by their brevity alone, so that a swarm of any strength stays. A cell
 * is a spike if it is far above the median of five pings. While spikes are frequent, some coincide by chance. The
 * margin is then narrower, and an echo no higher than the spikes must last for more pings.
 */
final class Interference extends SlidingFilter {

    private static final float MARGIN = 10;

    // The narrower margin, in standard deviations of speckle.
    private static final float DEVIATIONS = 9;

    private static final int PINGS_OF_A_THIN_ECHO = 6;

    // As a sum of Sv over the cells of a ping. It is a NASC of about 2.
    private static final double NEGLIGIBLE = 5e-8;

    private static final float FAINT = (float) Decibels.linear(-73);
    private static final float PLAIN_SPIKE = 100;
    private static final float FREQUENT = 0.03f;
    private static final int PINGS_REMEMBERED = 100;
    private static final int SPIKES_REMEMBERED = 20;

    private final int role;
    private final Cells[] near = new Cells[2 * PINGS_OF_A_THIN_ECHO + 1];

    // Until the pings show otherwise, there is interference.
    private float spikesAPing = 1.5f * FREQUENT;
    private float spikeCells = 5;

    Interference(int role, PingFilter next) {
        super(PINGS_OF_A_THIN_ECHO, PINGS_OF_A_THIN_ECHO, next);
        this.role = role;
    }

    @Override
    protected void settle(long ping) {
        for (int by = -PINGS_OF_A_THIN_ECHO; by <= PINGS_OF_A_THIN_ECHO; by++) {
            // Mirrored at the ends of the sequence, where a repeated end ping would bear itself out.
            long other = has(ping + by) ? ping + by : ping - by;
            near[PINGS_OF_A_THIN_ECHO + by] = at(other).cells[role];
        }
        Cells cells = beside(0);
        boolean frequent = spikesAPing > FREQUENT;
        float margin = frequent ? Math.min(MARGIN, 1 + DEVIATIONS * (float) Math.sqrt(cells.speckle / 3)) : MARGIN;
        System.arraycopy(cells.echo, 0, cells.despiked, 0, cells.echo.length);
        int spikes = 0;
        int height = 0;
        for (int cell = 0; cell < cells.count; cell++) {
            float own = cells.smooth[cell];
            boolean plain = false;
            if (own > FAINT && own > cells.noiseAt(cell)) {
                float noise = cells.noiseAt(cell);
                float alike = (own + noise) / margin - noise;
                float lasting = (own + noise) / MARGIN - noise;
                if (isAboveMedian(cell, alike)) {
                    replace(cell, alike);
                    plain = own
                            > PLAIN_SPIKE * Math.max(noise, Math.max(beside(-1).smooth[cell], beside(1).smooth[cell]));
                } else if (frequent && isThin(cells, cell, lasting) && mayBeChance(cell, lasting)) {
                    replace(cell, lasting);
                }
            }
            if (!plain && height > 0) {
                spikes++;
                spikeCells += (height - spikeCells) / SPIKES_REMEMBERED;
            }
            height = plain ? height + 1 : 0;
        }
        spikesAPing += (spikes - spikesAPing) / PINGS_REMEMBERED;
    }

    private boolean isAboveMedian(int cell, float alike) {
        int count = 0;
        for (int by = 1; by <= 2; by++) {
            count += (beside(-by).smooth[cell] > alike ? 1 : 0) + (beside(by).smooth[cell] > alike ? 1 : 0);
        }
        return count < 2;
    }

    /** Whether it is part of an echo up to about twice as high as the spikes, as two that touch would be. */
    private boolean isThin(Cells cells, int cell, float alike) {
        int most = Math.round(2 * spikeCells) - 2;
        int top = cell;
        int bottom = cell;
        while (top > 0 && cells.smooth[top - 1] > alike && bottom - top < most) {
            top--;
        }
        while (bottom + 1 < cells.count && cells.smooth[bottom + 1] > alike && bottom - top < most) {
            bottom++;
        }
        return bottom - top < most;
    }

    /** Whether spikes would line up for as many pings often enough to matter, at this echo's strength. */
    private boolean mayBeChance(int cell, float alike) {
        int pings = firstUnlike(cell, alike, 1) - firstUnlike(cell, alike, -1) - 1;
        if (pings >= PINGS_OF_A_THIN_ECHO) {
            return false;
        }
        double overlap = Math.min(1, 2 * spikesAPing * spikeCells / beside(0).count);
        return spikesAPing * Math.pow(overlap, pings - 1) * pings * spikeCells * beside(0).smooth[cell] > NEGLIGIBLE;
    }

    private void replace(int cell, float alike) {
        float before = beside(firstUnlike(cell, alike, -1)).echo[cell];
        float after = beside(firstUnlike(cell, alike, 1)).echo[cell];
        float least = Math.min(before, after);
        // The mean has no bias, but the greater may be a weaker spike.
        float level = Math.max(before, after) < 4 * (least + beside(0).noiseAt(cell)) ? (before + after) / 2 : least;
        beside(0).despiked[cell] = Math.min(beside(0).echo[cell], level);
    }

    private int firstUnlike(int cell, float alike, int side) {
        int by = side;
        while (Math.abs(by) < PINGS_OF_A_THIN_ECHO && beside(by).smooth[cell] > alike) {
            by += side;
        }
        return by;
    }

    private Cells beside(int by) {
        return near[PINGS_OF_A_THIN_ECHO + by];
    }
}
