package io.krillstream.biomass.model.internal.nets;

import static io.krillstream.survey.Position.M2_PER_NMI2;

import io.krillstream.biomass.model.internal.targetstrength.CrossSections;
import io.krillstream.survey.settings.MassLaw;

/** What one unit of NASC is worth, in grams and in krill per square metre, over any run of length classes. */
public final class ConversionFactors {

    private final MassLaw law;
    private final double[] gramsBelow;
    private final double[] krillBelow;

    /**
     * {@code C_j = f_j·W(L_j) / (1852²·Σ f_i·σ_sp(L_i))}.
     *
     * @param excessGrams what all the krill of each class weigh beyond the law
     */
    ConversionFactors(
            double[] frequencies, MassLaw law, double[] excessGrams, double[] logLengths, CrossSections crossSections) {
        this.law = law;
        this.gramsBelow = new double[frequencies.length + 1];
        this.krillBelow = new double[frequencies.length + 1];
        double totalCrossSectionM2 = 0;
        for (int j = 0; j < frequencies.length; j++) {
            totalCrossSectionM2 += frequencies[j] * crossSections.ofClassM2(j);
        }
        for (int j = 0; j < frequencies.length; j++) {
            double krill = frequencies[j] / (M2_PER_NMI2 * totalCrossSectionM2);
            double grams = krill == 0 ? 0 : krill * law.a() * Math.exp(law.b() * logLengths[j]);
            grams += excessGrams[j] / (M2_PER_NMI2 * totalCrossSectionM2);
            krillBelow[j + 1] = krillBelow[j] + krill;
            gramsBelow[j + 1] = gramsBelow[j] + grams;
        }
    }

    public MassLaw law() {
        return law;
    }

    public double grams(ClassRange classes) {
        return gramsBelow[classes.to()] - gramsBelow[classes.from()];
    }

    public double krill(ClassRange classes) {
        return krillBelow[classes.to()] - krillBelow[classes.from()];
    }

    /** The conversion factor of these lengths, if a krill of each class had this mass. */
    public double gramsIfWeighing(double[] massesG) {
        double grams = 0;
        for (int j = 0; j < massesG.length; j++) {
            grams += (krillBelow[j + 1] - krillBelow[j]) * massesG[j];
        }
        return grams;
    }

    /** The conversion factor of all classes together. */
    public double totalGrams() {
        return gramsBelow[gramsBelow.length - 1];
    }
}
