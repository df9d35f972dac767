package io.krillstream.echo.calibration;

import io.krillstream.echo.setup.Decibels;

/**
 * All that the sonar equation needs of one ping.
 *
 * @param effectivePulseS NaN if it could not be worked out
 * @param absorption in dB per metre
 * @param beamDb the equivalent beam angle
 * @param fromEk60 whether range is corrected by two samples, and not by a quarter of the pulse
 */
public record SonarParameters(
        double frequencyHz,
        double powerW,
        double pulseS,
        double effectivePulseS,
        double sampleS,
        double soundSpeed,
        double absorption,
        double gainDb,
        double saDb,
        double beamDb,
        boolean fromEk60) {

    /** The distance from one sample to the next. */
    public double stepM() {
        return soundSpeed * sampleS / 2;
    }

    /** The first sample that is data. Those before it lie at no range, once that is corrected. */
    public int firstSample() {
        // The sounder's own times are single floats, so a shift of two samples may be given as 1.9999999.
        return (int) Math.floor(shiftM() / stepM() + 1e-6) + 1;
    }

    /** What the power of a sample, in watts, is multiplied by to give linear Sv. */
    public double factor(int sample) {
        double rangeM = sample * stepM() - shiftM();
        double wavelength = soundSpeed / frequencyHz;
        return rangeM
                * rangeM
                * Decibels.linear(2 * absorption * rangeM - 2 * gainDb - beamDb - 2 * saDb)
                * 32
                * Math.PI
                * Math.PI
                / (powerW * wavelength * wavelength * soundSpeed * effectivePulseS);
    }

    private double shiftM() {
        return fromEk60 ? 2 * stepM() : soundSpeed * pulseS / 4;
    }
}
