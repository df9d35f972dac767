package io.krillstream.survey.settings;

import io.krillstream.survey.internal.Require;

/** Wet mass in grams as {@code a} times length in millimetres to the power {@code b}. */
public record MassLaw(double a, double b) {
    /** From the CCAMLR 2000 survey (Hewitt et al. 2004). */
    public static final MassLaw CCAMLR_2000 = new MassLaw(2.236e-6, 3.314);

    public MassLaw {
        Require.positive("a", a);
        Require.that(Double.isFinite(b), "b must be a number");
    }

    /** The mass of a krill of this length. */
    public double massG(double lengthMm) {
        return a * Math.pow(lengthMm, b);
    }
}
