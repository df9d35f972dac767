package io.krillstream.growth.model.trajectory;

import java.time.LocalDate;
import java.util.List;

/**
 * Steps a krill's length through a calendar of moults.
 *
 * <p>A moult's IGR is the mean over the days since the last. The paper's table fits that only with an IGR of some 70%
 * on 1 December. It fits a smooth surface if the first moult of summer averages over the months on the IGR
 * scale between the two moults: from April's back to December's. {@code asPublished} does so.
 */
record Projection(List<Integer> days, IgrSurface surface, boolean asPublished, double winterIgr) {
    /** The length after each moult. */
    double[] lengthsMm(Scenario scenario, double startMm) {
        double[] lengths = new double[days.size()];
        double lengthMm = startMm;
        for (int moult = 0; moult < lengths.length; moult++) {
            lengthMm *= 1 + igr(scenario, moult == 0 ? 0 : days.get(moult - 1), days.get(moult), lengthMm);
            lengths[moult] = lengthMm;
        }
        return lengths;
    }

    private double igr(Scenario scenario, int last, int now, double lengthMm) {
        boolean sweep = asPublished && !Season.isSummer(Season.date(last + 1)) && Season.isSummer(Season.date(now));
        double from = scenario.igrMonth(Season.date(last));
        double to = scenario.igrMonth(Season.date(now));
        double sum = 0;
        for (int day = last + 1; day <= now; day++) {
            LocalDate date = Season.date(day);
            double igr = scenario.shrinkage() == 'c' && !sweep && !Season.isSummer(date)
                    ? winterIgr
                    : surface.igr(
                            sweep
                                    ? from + (to - from) * (day - last - 1) / Math.max(1, now - last - 1)
                                    : scenario.igrMonth(date),
                            lengthMm);
            sum += scenario.shrinkage() == 'a' ? Math.max(0, igr) : igr;
        }
        return sum / (now - last);
    }
}
