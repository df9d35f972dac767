package io.krillstream.examples;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.hipparchus.random.RandomDataGenerator;

/** Transects through patchy krill, as rows of an acoustics table. */
record SimulatedEchosounder(RandomDataGenerator random) {
    static final String HEADER = "survey,stratum,leg,transect,interval,latitude,longitude,distance_nmi,nasc";

    private static final int TRANSECTS = 20;
    private static final int INTERVALS = 15;
    private static final double EMPTY_SHARE = 0.3;
    private static final double LOG_SD_OF_TRANSECTS = 0.3;
    private static final double LOG_SD_OF_INTERVALS = 0.9;

    /** The true CV of a stratum's mean NASC, from the patchiness that the intervals are drawn with. */
    static double cvOfMeanNasc() {
        // A lognormal of mean 1 has a mean square of exp(σ²).
        double intervalVariance = Math.exp(LOG_SD_OF_INTERVALS * LOG_SD_OF_INTERVALS) / (1 - EMPTY_SHARE) - 1;
        double transectVariance =
                Math.exp(LOG_SD_OF_TRANSECTS * LOG_SD_OF_TRANSECTS) * (1 + intervalVariance / INTERVALS) - 1;
        return Math.sqrt(transectVariance / TRANSECTS);
    }

    List<String> intervals(Population population, int leg) {
        double meanNasc = population.densityGm2(leg) / population.conversionFactor(leg);
        List<String> rows = new ArrayList<>();
        for (int transect = 0; transect < TRANSECTS; transect++) {
            double level = meanNasc * aboutOne(LOG_SD_OF_TRANSECTS);
            for (int interval = 0; interval < INTERVALS; interval++) {
                double nasc = random.nextDouble() < EMPTY_SHARE
                        ? 0
                        : level * aboutOne(LOG_SD_OF_INTERVALS) / (1 - EMPTY_SHARE);
                rows.add(String.format(
                        Locale.ROOT,
                        "%s,%s,%d,%s%d,%d,%.4f,%.2f,1,%.1f",
                        ExampleCruise.SURVEY,
                        population.stratum(),
                        leg,
                        population.stratum().charAt(0),
                        transect + 1,
                        interval + 1,
                        population.latitude() - interval / 60.0,
                        -57.75 + 0.11 * transect,
                        nasc));
            }
        }
        return rows;
    }

    private double aboutOne(double logSd) {
        return Math.exp(random.nextNormal(-logSd * logSd / 2, logSd));
    }
}
