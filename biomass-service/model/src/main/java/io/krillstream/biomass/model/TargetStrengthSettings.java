package io.krillstream.biomass.model;

import io.krillstream.survey.internal.BuiltByName;
import io.krillstream.survey.internal.Require;

/**
 * The parameters of the SDWBA model of target strength.
 *
 * @param orientationMeanDeg with {@code orientationSdDeg}, the normal distribution of the angle at which krill swim
 * @param fatness how much thicker krill are than the starved one whose shape was measured
 * @param densityContrast g: the density of krill over that of the water
 * @param soundSpeedContrast h: the speed of sound in krill over that in the water
 * @param referenceKhz f0: above this frequency the body is cut into more pieces
 * @param errors how well the first five are known
 */
@BuiltByName
public record TargetStrengthSettings(
        double orientationMeanDeg,
        double orientationSdDeg,
        double fatness,
        double densityContrast,
        double soundSpeedContrast,
        double soundSpeedMs,
        double referenceKhz,
        Errors errors) {

    /** The standard error of each parameter, in its own unit. They are taken as independent. */
    public record Errors(
            double orientationMeanDeg,
            double orientationSdDeg,
            double fatness,
            double densityContrast,
            double soundSpeedContrast) {

        /** Every parameter is taken as known. */
        public static final Errors NONE = new Errors(0, 0, 0, 0, 0);

        /** The spreads that Foote et al. (1990) measured in the two contrasts. */
        public static final Errors MEASURED = new Errors(0, 0, 0, 0.0067, 0.0024);
    }

    /** The parameters that CCAMLR has used since 2010. */
    public static final TargetStrengthSettings DEFAULTS =
            new TargetStrengthSettings(-20, 28, 1.4, 1.0357, 1.0279, 1456, 120, Errors.MEASURED);

    public TargetStrengthSettings {
        Require.within("orientationMeanDeg", orientationMeanDeg, -180, 180);
        Require.within("orientationSdDeg", orientationSdDeg, 1, 180);
        Require.within("fatness", fatness, 0.5, 3);
        Require.within("densityContrast", densityContrast, 1, 1.2);
        Require.within("soundSpeedContrast", soundSpeedContrast, 1, 1.2);
        Require.that(
                densityContrast + soundSpeedContrast > 2.001,
                "densityContrast or soundSpeedContrast must be above 1, or krill give no echo");
        Require.within("soundSpeedMs", soundSpeedMs, 1300, 1700);
        Require.within("referenceKhz", referenceKhz, 30, 1000);
        Require.within("errors.orientationMeanDeg", errors.orientationMeanDeg(), 0, 90);
        Require.compatible("errors.orientationSdDeg", errors.orientationSdDeg(), 0, orientationSdDeg);
        Require.compatible("errors.fatness", errors.fatness(), 0, fatness / 4);
        // The measured spreads go with any contrast, and the draws narrow them where it is too near 1.
        double mostOfDensity = Math.max(Errors.MEASURED.densityContrast(), (densityContrast - 1) / 2);
        double mostOfSoundSpeed = Math.max(Errors.MEASURED.soundSpeedContrast(), (soundSpeedContrast - 1) / 2);
        Require.compatible("errors.densityContrast", errors.densityContrast(), 0, mostOfDensity);
        Require.compatible("errors.soundSpeedContrast", errors.soundSpeedContrast(), 0, mostOfSoundSpeed);
    }

    /** Whether the parameters are the defaults, whatever their errors. */
    public boolean hasCcamlrParameters() {
        return withoutErrors().equals(DEFAULTS.withoutErrors());
    }

    /** The same parameters, taken as known. */
    public TargetStrengthSettings withoutErrors() {
        return TargetStrengthSettingsBuilder.builder(this).errors(Errors.NONE).build();
    }
}
