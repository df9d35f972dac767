package io.krillstream.echo.calibration;

import io.krillstream.echo.setup.Notices;
import io.krillstream.echo.setup.RecordingWarning;
import io.krillstream.survey.internal.Words;
import io.krillstream.survey.settings.Range;
import java.util.Map;

/**
 * What takes the place of the values in a file, for one channel.
 *
 * @param label what each interval carries
 * @param shown the values that the calibration was made at, whether it sets them or not
 */
public record Calibration(String label, Map<EcsSetting, Double> set, Map<EcsSetting, Double> shown) {

    private static final Range PLAUSIBLE_ABSORPTION = new Range(0.5, 2.5);
    private static final double ALIKE = 0.01;

    public SonarParameters applyTo(SonarParameters file, Notices notices) {
        requireAlike(EcsSetting.PULSE, 1000 * file.pulseS(), notices);
        requireAlike(EcsSetting.POWER, file.powerW(), notices);
        double pulseS = set.containsKey(EcsSetting.PULSE) ? set.get(EcsSetting.PULSE) / 1000 : file.pulseS();
        double effectiveS = set.containsKey(EcsSetting.EFFECTIVE_PULSE)
                ? set.get(EcsSetting.EFFECTIVE_PULSE) / 1000
                : file.effectivePulseS() * (pulseS / file.pulseS());
        SonarParameters used = new SonarParameters(
                file.frequencyHz(),
                set.getOrDefault(EcsSetting.POWER, file.powerW()),
                pulseS,
                effectiveS,
                file.sampleS(),
                set.getOrDefault(EcsSetting.SOUND_SPEED, file.soundSpeed()),
                set.getOrDefault(EcsSetting.ABSORPTION, file.absorption()),
                set.getOrDefault(EcsSetting.GAIN, file.gainDb()),
                set.getOrDefault(EcsSetting.SA_CORRECTION, file.saDb()),
                set.getOrDefault(EcsSetting.BEAM_ANGLE, file.beamDb()),
                file.fromEk60());
        double usual = Water.ANTARCTIC.absorption(file.frequencyHz());
        if (!PLAUSIBLE_ABSORPTION.contains(used.absorption() / usual)) {
            notices.add(RecordingWarning.IMPLAUSIBLE_ABSORPTION.warning(
                    "the absorption at " + Words.plain(file.frequencyHz() / 1000) + " kHz is "
                            + Words.rounded(used.absorption(), 2) + " dB/m, where Antarctic water has about "
                            + Words.rounded(usual, 2)));
        }
        return used;
    }

    private void requireAlike(EcsSetting quantity, double ofPing, Notices notices) {
        double calibrated = shown.getOrDefault(quantity, ofPing);
        if (Math.abs(calibrated - ofPing) > ALIKE * calibrated) {
            notices.add(RecordingWarning.CALIBRATION_MISMATCH.warning(
                    "the calibration was made at the " + quantity.inWords(calibrated) + ", but some pings have the "
                            + quantity.inWords(ofPing) + ", at which it may not hold"));
        }
    }
}
