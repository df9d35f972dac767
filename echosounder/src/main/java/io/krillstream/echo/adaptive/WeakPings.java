package io.krillstream.echo.adaptive;

import static io.krillstream.echo.filters.Cells.BAND;

import io.krillstream.echo.filters.Cells;
import io.krillstream.echo.filters.PingColumn;
import io.krillstream.echo.filters.PingFilter;
import io.krillstream.echo.filters.SlidingFilter;
import io.krillstream.echo.raw.Ping;
import io.krillstream.echo.setup.Decibels;
import io.krillstream.echo.setup.LeftOut;
import java.util.Arrays;

/**
 * Leaves out pings that hold no signal, those with a burst of noise over part of their range, and those that bubbles have weakened. Bubbles weaken every depth alike, whereas
 * the end of a swarm changes only its own depths. A weakened ping is amplified, so that it does not cut swarms in two.
 */
final class WeakPings extends SlidingFilter {

    // A band's usual level is the second highest of each group of pings, and the upper third among the groups around.
    private static final int GROUP = 8;
    private static final int GROUPS_AROUND = 6;
    private static final int GROUPS = 2 * GROUPS_AROUND + 1;

    private static final float WEAKER = 0.45f;
    private static final float UNWEAKENED = 0.65f;
    private static final float STRONGER = 3;
    private static final float LEAST_LEFT = 0.003f;
    private static final int BANDS_OF_A_BURST = 6;
    private static final int MIN_BANDS = 2;
    private static final int FOR_EACH_AGAINST = 3;

    // An echo weaker than this is background, which goes on from ping to ping.
    private static final float BACKGROUND = (float) Decibels.linear(-72);

    private static final float EMPTY_WATER = (float) Decibels.linear(-100);

    // At 1 m. The sea's thermal noise alone is about 20 dB more.
    private static final float SILENCE = (float) Decibels.linear(-190);

    // The transducer rings for a metre or so after it sends.
    private static final float RINGING = (float) Decibels.linear(-20);
    private static final float NO_RINGING = 1e-4f;
    private static final int CELLS_OF_RINGING = 2;

    private final float[][] levels = new float[GROUPS][0];
    private final float[] sorted = new float[GROUPS];
    private float[] usual = new float[0];
    private float[] quiet = new float[0];
    private long groups;
    private float ringing;

    WeakPings(PingFilter next) {
        super(GROUP * (GROUPS_AROUND + 1), 0, next);
    }

    @Override
    protected void settle(long ping) {
        if (ping % (2 * GROUP) == 0) {
            while (groups <= ping / GROUP + GROUPS_AROUND && has(groups * GROUP)) {
                measure(groups++);
            }
            setUsual(Math.max(0, ping / GROUP - GROUPS_AROUND));
        }
        PingColumn column = at(ping);
        Cells cells = column.cells[Ping.MAIN];
        if (isSilent(cells) || (ringing > RINGING && ringingOf(column) < NO_RINGING * ringing)) {
            column.leaveOut(LeftOut.NO_SIGNAL);
            return;
        }
        if (hasPartialBurst(cells)) {
            column.leaveOut(LeftOut.TOO_NOISY);
        }
        float left = shareLeft(cells);
        if (left < 1) {
            column.leaveOut(LeftOut.WEAKENED);
            for (int role = 0; role < Ping.ROLES; role++) {
                amplify(column.cells[role], 1 / left);
            }
        }
    }

    /** Whether noise that began or ended within the ping covers many bands. It has one level before the gain, as no swarm has. */
    private boolean hasPartialBurst(Cells cells) {
        int run = 0;
        float sum = 0;
        for (int band = 0; band < cells.count / BAND && run < BANDS_OF_A_BURST; band++) {
            float own = cells.bands[band];
            boolean loud = own > STRONGER * (quiet[band] + cells.noise) && own * cells.gains[band * BAND] > BACKGROUND;
            boolean level = own * run > sum / 2 && own * run < 2 * sum;
            sum = !loud ? 0 : level ? sum + own : own;
            run = !loud ? 0 : level ? run + 1 : 1;
        }
        return run == BANDS_OF_A_BURST;
    }

    /** The share of the mean echo that bubbles have left, or 1. */
    private float shareLeft(Cells cells) {
        int weaker = 0;
        int unweakened = 0;
        float shares = 0;
        for (int band = 0; band < cells.count / BAND; band++) {
            float own = cells.bands[band];
            float usualSv = usual[band] * cells.gains[band * BAND];
            if (usual[band] > cells.noise && usualSv > EMPTY_WATER) {
                boolean remains = own > cells.noise && own > LEAST_LEFT * usual[band];
                if (own < WEAKER * usual[band] && (usualSv < BACKGROUND || remains)) {
                    weaker++;
                    shares += own / usual[band];
                }
                // A far stronger band says nothing, as it may be the echo of the bubbles themselves.
                unweakened += own > UNWEAKENED * usual[band] && own < STRONGER * usual[band] ? 1 : 0;
            }
        }
        // The fewer the bands, the weaker they must be.
        boolean weakened =
                weaker >= MIN_BANDS && weaker >= FOR_EACH_AGAINST * unweakened && shares < WEAKER * (weaker - 1);
        return weakened ? Math.max(LEAST_LEFT, shares / weaker) / UNWEAKENED : 1;
    }

    private void measure(long group) {
        int bands = at(group * GROUP).cells[Ping.MAIN].bands.length;
        int slot = (int) (group % GROUPS);
        levels[slot] = levels[slot].length == bands ? levels[slot] : new float[bands];
        usual = usual.length == bands ? usual : new float[bands];
        quiet = quiet.length == bands ? quiet : new float[bands];
        float[] highest = usual;
        float[] second = levels[slot];
        Arrays.fill(highest, 0);
        Arrays.fill(second, 0);
        float leastRinging = Float.MAX_VALUE;
        for (long ping = group * GROUP; ping < (group + 1) * GROUP; ping++) {
            Cells cells = at(ping).cells[Ping.MAIN];
            for (int band = 0; band < bands; band++) {
                float own = cells.bands[band] > cells.noise ? cells.bands[band] : 0;
                second[band] = Math.max(second[band], Math.min(highest[band], own));
                highest[band] = Math.max(highest[band], own);
            }
            leastRinging = Math.min(leastRinging, ringingOf(at(ping)));
        }
        ringing = Math.max(ringing, leastRinging);
    }

    private void setUsual(long fromGroup) {
        int count = (int) (groups - fromGroup);
        for (int band = 0; band < usual.length; band++) {
            for (int i = 0; i < count; i++) {
                sorted[i] = levels[(int) ((fromGroup + i) % GROUPS)][band];
            }
            Arrays.sort(sorted, 0, count);
            usual[band] = sorted[2 * count / 3];
            quiet[band] = sorted[count / 3];
        }
    }

    private static float ringingOf(PingColumn column) {
        int first = column.first / column.rowsACell;
        return column.cells[Ping.MAIN].mean(first, first + CELLS_OF_RINGING);
    }

    private static boolean isSilent(Cells cells) {
        boolean silent = cells.noise < SILENCE && cells.count >= 2 * BAND;
        for (int band = 0; band < cells.bands.length && silent; band++) {
            silent = cells.bands[band] < SILENCE;
        }
        return silent;
    }

    private static void amplify(Cells cells, float factor) {
        cells.amplified = factor;
        cells.noise *= factor;
        for (int cell = 0; cell < cells.echo.length; cell++) {
            cells.echo[cell] *= factor;
            cells.smooth[cell] *= factor;
        }
    }
}
