package io.krillstream.survey;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The steps that lengths were read to. Most krill must lie on it, not all: one stray length must not hide a coarse
 * grid.
 *
 * @param stepMm 0 for lengths on no grid
 * @param originMm a length that is on it
 */
public record MeasuringGrid(double stepMm, double originMm) {
    private static final int HUNDREDTHS = 100;
    private static final int[] STEPS = {1000, 500, 400, 300, 250, 200, 100, 50};
    private static final double MOST = 0.8;

    /** The coarsest grid that four fifths of these hauls' krill lie on. */
    public static MeasuringGrid of(List<Haul> hauls) {
        Map<Long, Long> counts = new TreeMap<>();
        hauls.forEach(haul -> haul.measurements()
                .forEach(some ->
                        counts.merge(Math.round(some.lengthMm() * HUNDREDTHS), (long) some.count(), Long::sum)));
        long total = counts.values().stream().mapToLong(Long::longValue).sum();
        for (int step : STEPS) {
            long[] krill = new long[step];
            int[] lengths = new int[step];
            counts.forEach((length, count) -> {
                krill[(int) (length % step)] += count;
                lengths[(int) (length % step)]++;
            });
            for (int phase = 0; phase < step; phase++) {
                // Krill of just one length lie on every grid.
                if (krill[phase] >= MOST * total && lengths[phase] > 1) {
                    return new MeasuringGrid((double) step / HUNDREDTHS, (double) phase / HUNDREDTHS);
                }
            }
        }
        return new MeasuringGrid(0, 0);
    }

    /** A true length as it would have been recorded. */
    public double read(double lengthMm) {
        return stepMm == 0 ? lengthMm : originMm + stepMm * Math.rint((lengthMm - originMm) / stepMm);
    }

    /** Whether classes of this width each hold equally many of the grid's lengths. */
    public boolean fits(double widthMm) {
        return stepMm == 0 || Math.abs(Math.IEEEremainder(widthMm, stepMm)) < 1e-9;
    }
}
