package io.krillstream.echo.calibration;

import io.krillstream.echo.setup.Notices;
import io.krillstream.echo.setup.RecordingWarning;
import io.krillstream.survey.AcousticInterval;
import java.util.Map;

/** Where each channel's calibration comes from. */
@FunctionalInterface
public interface Calibrations {

    /** None was given. The gain in the files is used, and is doubted. */
    Calibrations NONE = (place, channel, frequencyHz, notices) -> {
        notices.add(RecordingWarning.UNCALIBRATED.warning(
                "no calibration was given, so the gain is whatever was typed into the sounder."
                        + " Pass --calibration FILE.ecs, or --calibration sounder if it holds calibrated values"));
        return new Calibration(AcousticInterval.UNCALIBRATED, Map.of(), Map.of());
    };

    /** The user vouches for the values in the files. */
    Calibrations IN_SOUNDER =
            (place, channel, frequencyHz, notices) -> new Calibration("as set in the sounder", Map.of(), Map.of());

    /** That of a channel, whose place among those of its file counts from 1. */
    Calibration of(int place, String channel, double frequencyHz, Notices notices);
}
