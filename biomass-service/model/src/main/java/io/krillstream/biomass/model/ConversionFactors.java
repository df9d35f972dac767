package io.krillstream.biomass.model;

import io.krillstream.survey.settings.MassLaw;

/** What one unit of NASC is worth, in grams and in krill per square metre, over any run of length classes. */
final class ConversionFactors {
    private static final double M2_PER_NMI2 = 1852.0 * 1852.0;

    private final MassLaw law;
    private final double[] gramsBelow;
    private final double[] krillBelow;

    /** {@code C_j = f_j·W(L_j) / (1852²·Σ f_i·σ_sp(L_i))}. */
    ConversionFactors(double[] frequencies, MassLaw law, double[] logLengths, Scattering scattering) {
        this.law = law;
        this.gramsBelow = new double[frequencies.length + 1];
        this.krillBelow = new double[frequencies.length + 1];
        double scattered = 0;
        for (int j = 0; j < frequencies.length; j++) {
            scattered += frequencies[j] * scattering.crossSectionM2(j);
        }
        for (int j = 0; j < frequencies.length; j++) {
            double krill = frequencies[j] / (M2_PER_NMI2 * scattered);
            krillBelow[j + 1] = krillBelow[j] + krill;
            gramsBelow[j + 1] = gramsBelow[j] + (krill == 0 ? 0 : krill * law.a() * Math.exp(law.b() * logLengths[j]));
        }
    }

    MassLaw law() {
        return law;
    }

    /** In the classes from {@code from} up to, but without, {@code to}. */
    double grams(int from, int to) {
        return gramsBelow[to] - gramsBelow[from];
    }

    double krill(int from, int to) {
        return krillBelow[to] - krillBelow[from];
    }

    double total() {
        return gramsBelow[gramsBelow.length - 1];
    }
}
