package io.krillstream.biomass.model;

import io.krillstream.survey.LengthClasses;
import io.krillstream.survey.settings.MassLaw;

/** What one unit of NASC is worth in grams per square metre: in each length class, and in all. */
final class ConversionFactors {
    private static final double M2_PER_NMI2 = 1852.0 * 1852.0;

    private final MassLaw law;
    private final double[] byClass;
    private final double total;

    /** {@code C_j = f_j·W(L_j) / (1852²·Σ f_i·σ_sp(L_i))}. */
    ConversionFactors(double[] frequencies, MassLaw law, LengthClasses classes, double[] crossSectionsM2) {
        this.law = law;
        this.byClass = new double[frequencies.length];
        double scattering = 0;
        for (int j = 0; j < frequencies.length; j++) {
            scattering += frequencies[j] * crossSectionsM2[j];
        }
        double sum = 0;
        for (int j = 0; j < frequencies.length; j++) {
            if (frequencies[j] > 0) {
                byClass[j] = frequencies[j] * law.massG(classes.midpointMm(j)) / (M2_PER_NMI2 * scattering);
                sum += byClass[j];
            }
        }
        this.total = sum;
    }

    MassLaw law() {
        return law;
    }

    double inClass(int index) {
        return byClass[index];
    }

    double total() {
        return total;
    }
}
