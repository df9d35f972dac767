package io.krillstream.echo.calibration;

import io.krillstream.survey.internal.Words;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** What a calibration file can set, with its names there, its unit, and the values that make sense. */
enum EcsSetting {
    GAIN("gain", "dB", 1, 99, "(ek60)?transducergain"),
    SA_CORRECTION("Sa", "dB", -10, 10, "(ek60)?sacorrection(factor)?"),
    BEAM_ANGLE("beam angle", "dB", -99, -1, "twowaybeamangle"),
    ABSORPTION("absorption", "dB/m", 0, 1, "absorptioncoefficient"),
    SOUND_SPEED("sound speed", "m/s", 1300, 1700, "soundspeed"),
    PULSE("pulse", "ms", 0.001, 50, "(transmitted)?pulse(length|duration)"),
    EFFECTIVE_PULSE("effective pulse", "ms", 0.001, 50, "effectivepulse(length|duration)"),
    POWER("power", "W", 1, 30_000, "transmittedpower"),
    FREQUENCY("frequency", "kHz", 1, 10_000, "frequency");

    private final String label;
    private final String unit;
    private final double least;
    private final double most;
    private final String names;

    EcsSetting(String label, String unit, double least, double most, String names) {
        this.label = label;
        this.unit = unit;
        this.least = least;
        this.most = most;
        this.names = names;
    }

    static Optional<EcsSetting> named(String name) {
        return Arrays.stream(values())
                .filter(each -> name.toLowerCase(Locale.ROOT).matches(each.names))
                .findAny();
    }

    Optional<Double> read(String text) {
        return Optional.of(text)
                .filter(any -> text.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?"))
                .map(Double::valueOf)
                .filter(value -> value >= least && value <= most);
    }

    String expected() {
        return "a number from " + Words.plain(least) + " to " + Words.plain(most) + " " + unit;
    }

    String inWords(double value) {
        return label + " " + Words.rounded(value, 5) + " " + unit;
    }
}
