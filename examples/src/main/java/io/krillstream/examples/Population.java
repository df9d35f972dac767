package io.krillstream.examples;

import static io.krillstream.survey.Position.M2_PER_NMI2;

import io.krillstream.biomass.model.TargetStrength;
import io.krillstream.survey.settings.MassLaw;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.random.RandomDataGenerator;
import org.hipparchus.special.Erf;

/**
 * The krill of one stratum: five age groups, which grow between the legs and neither die nor move.
 *
 * @param shares of each age group, recruits first
 * @param densityGm2 the mean density on the first leg
 */
record Population(String stratum, double areaKm2, double latitude, List<Double> shares, double densityGm2) {
    static final List<Double> MEANS_MM = List.of(24.0, 35.0, 44.0, 50.0, 54.0);
    static final double CV = 0.07;
    static final double ALPHA = 4.6;
    static final double BETA = 0.93;
    static final int DAYS_BETWEEN_LEGS = 30;
    static final MassLaw MASS_LAW = new MassLaw(4.4e-6, 3.16);

    double recruitment() {
        return shares.get(0);
    }

    static double incrementMm(double lengthMm) {
        return ALPHA + (BETA - 1) * lengthMm;
    }

    /** Numbers stay the same, so density rises with the mean mass. */
    double densityGm2(int leg) {
        return densityGm2 * mean(leg, MASS_LAW::massG) / mean(1, MASS_LAW::massG);
    }

    double biomassTonnes(int leg) {
        return densityGm2(leg) * areaKm2;
    }

    double conversionFactor(int leg) {
        return mean(leg, MASS_LAW::massG) / (M2_PER_NMI2 * mean(leg, TargetStrength::crossSectionM2));
    }

    /** The length of a random krill of one age group. */
    static double drawLengthMm(int group, int leg, RandomDataGenerator random) {
        double first = random.nextNormal(MEANS_MM.get(group), CV * MEANS_MM.get(group));
        return leg == 1 ? first : first + incrementMm(first);
    }

    private double mean(int leg, DoubleUnaryOperator ofLength) {
        double sum = 0;
        for (int group = 0; group < shares.size(); group++) {
            double meanMm = MEANS_MM.get(group) + (leg == 1 ? 0 : incrementMm(MEANS_MM.get(group)));
            double scale = Math.sqrt(2) * CV * MEANS_MM.get(group) * (leg == 1 ? 1 : BETA);
            for (int lengthMm = 10; lengthMm <= 67; lengthMm++) {
                double share = Erf.erf((lengthMm - 0.5 - meanMm) / scale, (lengthMm + 0.5 - meanMm) / scale) / 2;
                sum += shares.get(group) * share * ofLength.applyAsDouble(lengthMm);
            }
        }
        return sum;
    }
}
