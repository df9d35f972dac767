package io.krillstream.biomass.model;

import io.krillstream.survey.internal.Words;
import io.krillstream.survey.settings.Range;

/**
 * Target strength of krill for simulations. Estimates use the SDWBA model, for which this is a quick stand-in at
 * 120 kHz: a polynomial in ln L that lies within 0.1 dB of the values of the 2019 Area 48 survey (Krafft et al. 2021).
 */
public final class TargetStrength {
    /** The lengths that the curve was fitted to. */
    public static final Range LENGTHS_MM = new Range(10, 67);

    private static final double PIVOT_MM = 30;
    private static final double[] COEFFICIENTS = {
        -76.5446095, 14.0065515, -8.2016906, -10.6532177, -14.2229777, 3.0473642, 21.9775764, 11.7651772
    };

    private TargetStrength() {}

    /** Target strength in dB re 1 m². A length outside {@link #LENGTHS_MM} is refused. */
    public static double decibels(double lengthMm) {
        if (!LENGTHS_MM.contains(lengthMm)) {
            throw new IllegalArgumentException("target strength is not known at " + Words.plain(lengthMm) + " mm");
        }
        double x = Math.log(lengthMm / PIVOT_MM);
        double sum = 0;
        for (int power = COEFFICIENTS.length - 1; power >= 0; power--) {
            sum = sum * x + COEFFICIENTS[power];
        }
        return sum;
    }

    /** The spherical scattering cross-section of one krill, in m². */
    public static double crossSectionM2(double lengthMm) {
        return 4 * Math.PI * Math.pow(10, decibels(lengthMm) / 10);
    }
}
