package io.krillstream.echo.calibration;

import io.krillstream.echo.setup.Notices;
import io.krillstream.echo.setup.RecordingWarning;
import io.krillstream.survey.AcousticInterval;
import io.krillstream.survey.Names;
import io.krillstream.survey.internal.Words;
import io.krillstream.survey.settings.Range;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * What takes the place of the values in a file, for one channel.
 *
 * @param label what each interval carries
 * @param shown the values that the calibration was made at, whether it sets them or not
 */
public record Calibration(String label, Map<EcsSetting, Double> set, Map<EcsSetting, Double> shown) {

    private static final Range PLAUSIBLE_ABSORPTION = new Range(0.5, 2.5);
    private static final double ALIKE = 0.01;

    // Water from -2 to 5 °C. The absorption is a multiple of that of Water.ANTARCTIC.
    private static final Range ANTARCTIC_SOUND_SPEED = new Range(1435, 1475);
    private static final Range ANTARCTIC_ABSORPTION = new Range(0.82, 1.15);

    public Calibration {
        label = label.substring(0, Math.min(label.length(), Names.MAX_LENGTH)).strip();
    }

    public boolean hasGain() {
        return set.containsKey(EcsSetting.GAIN);
    }

    /** Also replaces a file's absorption and sound speed, unless they could be those of Antarctic water. */
    public Calibration inAntarcticWater(SonarParameters file) {
        double absorption = Water.ANTARCTIC.absorption(file.frequencyHz());
        boolean otherWater = !ANTARCTIC_SOUND_SPEED.contains(file.soundSpeed());
        Map<EcsSetting, Double> values = new EnumMap<>(EcsSetting.class);
        if (otherWater || !ANTARCTIC_ABSORPTION.contains(file.absorption() / absorption)) {
            values.put(EcsSetting.ABSORPTION, absorption);
        }
        if (otherWater) {
            values.put(EcsSetting.SOUND_SPEED, Water.ANTARCTIC.soundSpeed());
        }
        values.keySet().removeAll(set.keySet());
        if (values.isEmpty()) {
            return this;
        }
        String said = label + (label.equals(AcousticInterval.UNCALIBRATED) ? ", but for" : ",") + " Antarctic "
                + inWords(values);
        values.putAll(set);
        return new Calibration(said, values, shown);
    }

    static String inWords(Map<EcsSetting, Double> values) {
        return values.entrySet().stream()
                .map(each -> each.getKey().inWords(each.getValue()))
                .collect(Collectors.joining(", "));
    }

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
        if (!Double.isNaN(used.absorption()) && !PLAUSIBLE_ABSORPTION.contains(used.absorption() / usual)) {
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
