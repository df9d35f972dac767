package io.krillstream.echo.calibration;

import io.krillstream.echo.setup.Notices;
import io.krillstream.survey.internal.Words;
import io.krillstream.survey.result.Warning;
import io.krillstream.survey.settings.Range;
import java.util.Map;

/** What takes the place of the values in a file, for one channel. */
public final class Calibration {

    private static final Range PLAUSIBLE_ABSORPTION = new Range(0.5, 2.5);
    private static final double ALIKE = 0.01;

    private final String label;
    private final Map<Quantity, Double> set;
    private final Map<Quantity, Double> shown;

    /** @param shown the values that the calibration was made at, whether it sets them or not */
    Calibration(String label, Map<Quantity, Double> set, Map<Quantity, Double> shown) {
        this.label = label;
        this.set = set;
        this.shown = shown;
    }

    /** What each interval carries. */
    public String label() {
        return label;
    }

    public Sounding applyTo(Sounding file, Notices notices) {
        requireAlike(Quantity.PULSE, 1000 * file.pulseS(), notices);
        requireAlike(Quantity.POWER, file.powerW(), notices);
        double pulseS = set.containsKey(Quantity.PULSE) ? set.get(Quantity.PULSE) / 1000 : file.pulseS();
        double effectiveS = set.containsKey(Quantity.EFFECTIVE_PULSE)
                ? set.get(Quantity.EFFECTIVE_PULSE) / 1000
                : file.effectivePulseS() * (pulseS / file.pulseS());
        Sounding used = new Sounding(
                file.frequencyHz(),
                set.getOrDefault(Quantity.POWER, file.powerW()),
                pulseS,
                effectiveS,
                file.sampleS(),
                set.getOrDefault(Quantity.SOUND_SPEED, file.soundSpeed()),
                set.getOrDefault(Quantity.ABSORPTION, file.absorption()),
                set.getOrDefault(Quantity.GAIN, file.gainDb()),
                set.getOrDefault(Quantity.SA_CORRECTION, file.saDb()),
                set.getOrDefault(Quantity.BEAM_ANGLE, file.beamDb()),
                file.fromEk60());
        double usual = Water.ANTARCTIC.absorption(file.frequencyHz());
        if (!PLAUSIBLE_ABSORPTION.contains(used.absorption() / usual)) {
            notices.add(new Warning(
                    "implausible_absorption",
                    "the absorption at " + Words.plain(file.frequencyHz() / 1000) + " kHz is "
                            + Words.rounded(used.absorption(), 2) + " dB/m, where Antarctic water has about "
                            + Words.rounded(usual, 2)));
        }
        return used;
    }

    private void requireAlike(Quantity quantity, double ofPing, Notices notices) {
        double calibrated = shown.getOrDefault(quantity, ofPing);
        if (Math.abs(calibrated - ofPing) > ALIKE * calibrated) {
            notices.add(new Warning(
                    "calibration_mismatch",
                    "the calibration was made at the " + quantity.inWords(calibrated) + ", but some pings have the "
                            + quantity.inWords(ofPing) + ", at which it may not hold"));
        }
    }
}
