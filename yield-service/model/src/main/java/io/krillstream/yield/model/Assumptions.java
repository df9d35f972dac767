package io.krillstream.yield.model;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.krillstream.survey.internal.BuiltByName;
import io.krillstream.survey.internal.Require;
import io.krillstream.survey.internal.Words;
import java.util.List;

/**
 * All that the model needs but recruitment, under Grym's names. A year begins on 1 October and has the points 0 to 365.
 *
 * @param classes the number of age classes. The last dies at the end of the year
 * @param f0 with {@code f1}, the part of the year in which krill grow
 * @param a with {@code b}, the mass law
 * @param spawningPoints like the next two, the first point and the last
 * @param fMax the most fishing mortality. A catch that needs more falls short
 * @param b0LogSd the SD of the logarithm of the surveyed biomass
 */
@BuiltByName
public record Assumptions(
        int firstAge,
        int classes,
        @JsonProperty("Linf") double linf,
        @JsonProperty("K") double k,
        double t0,
        double f0,
        double f1,
        double a,
        double b,
        List<Integer> spawningPoints,
        List<Integer> surveyPoints,
        List<Integer> fishingPoints,
        @JsonProperty("Fmax") double fMax,
        Ramp maturity,
        Ramp selectivity,
        @JsonProperty("B0logsd") double b0LogSd,
        int years,
        int runs) {

    /** The last point of a year. */
    public static final int LAST_POINT = 365;

    /** A rise from 0 to 1 over some lengths. Each run draws its middle from {@code lowMm} to {@code highMm}. */
    public record Ramp(double lowMm, double highMm, double widthMm) {

        public Ramp {
            Require.within("lowMm", lowMm, 0, 1000);
            Require.compatible("highMm", highMm, lowMm, 1000);
            Require.positive("widthMm", widthMm);
        }
    }

    /** CCAMLR's initial values of 2021, for Subarea 48.1. */
    public static final Assumptions DEFAULTS = new Assumptions(
            1,
            7,
            60,
            0.48,
            0,
            21 / 365.0,
            135 / 365.0,
            2.236e-6,
            3.314,
            List.of(75, 137),
            List.of(92, 106),
            List.of(0, 364),
            1.5,
            new Ramp(32, 37, 6),
            new Ramp(30, 35, 11),
            0.361,
            20,
            10_000);

    public Assumptions {
        Require.within("firstAge", firstAge, 0, 20);
        Require.within("classes", classes, 2, 20);
        Require.within("Linf", linf, 1, 1000);
        Require.within("K", k, 0.01, 10);
        Require.within("t0", t0, -10, 20);
        Require.within("f0", f0, -1, 1);
        Require.that(f1 > f0 && f1 <= f0 + 1, "f1 must be after f0, by a year at most");
        Require.within("a", a, 1e-20, 1e6);
        Require.within("b", b, 1, 5);
        spawningPoints = points("spawningPoints", spawningPoints);
        surveyPoints = points("surveyPoints", surveyPoints);
        fishingPoints = points("fishingPoints", fishingPoints);
        Require.within("Fmax", fMax, 0.01, 8);
        Require.within("B0logsd", b0LogSd, 0, 2);
        Require.within("years", years, 1, 100);
        Require.within("runs", runs, 100, 50_000);
        Require.that(
                runs * classes * (10 + 5 * fMax) <= 6.2e6,
                "so many runs of so many classes, with this Fmax, would not fit in memory. Use fewer runs");
        Require.that(
                grownAge(firstAge, f0, f1) >= t0,
                "krill would have a negative length at the first age, " + firstAge + ", as t0 is "
                        + Words.rounded(t0, 4) + ". Raise firstAge, or lower t0");
    }

    /** Length in mm at an age in years. */
    public double lengthMm(double age) {
        return -linf * Math.expm1(-k * (grownAge(age, f0, f1) - t0));
    }

    /** A year's growth all happens from f0 to f1. */
    private static double grownAge(double age, double f0, double f1) {
        double whole = Math.floor(age - f0);
        return Math.max(0, whole + Math.min(1, (age - f0 - whole) / (f1 - f0)));
    }

    private static List<Integer> points(String name, List<Integer> ends) {
        Require.that(
                ends.size() == 2 && ends.get(0) >= 0 && ends.get(0) <= ends.get(1) && ends.get(1) <= LAST_POINT,
                name + " must be a first and a last point, from 0 to 365");
        return List.copyOf(ends);
    }
}
