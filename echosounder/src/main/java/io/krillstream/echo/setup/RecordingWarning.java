package io.krillstream.echo.setup;

import io.krillstream.survey.result.Warning;
import io.krillstream.survey.result.WarningCode;

/** Warnings that are printed where recordings are read. */
public enum RecordingWarning implements WarningCode {
    BRIEF_ECHOES_LOST(
            "The impulse filter removed two-ping echoes, over a tenth of the energy",
            "Ping faster, leave out miles with bubbles, or try `impulse=off`"),
    CALIBRATION_BY_FREQUENCY(
            Warning.Kind.NOTE, "A channel took the block of its frequency, not of its place", "Check the transducer"),
    CALIBRATION_MISMATCH("Pulse length or power differs from the calibration's", "Use one that matches"),
    DAMAGED_RECORDING("A file is used only as far as its damage", "Copy it again"),
    IMPLAUSIBLE_ABSORPTION("Absorption is outside 0.5 to 2.5 times Antarctic water's", "Check it, in dB/m"),
    LATE_RECORDING(
            "A file came or grew after later ones were sent",
            "Undo uploads from that transect on, delete the spool's `echoes.json`, and restart the sender"),
    LOCAL_CALIBRATION("`LocalCal` blocks are not applied", "Move their values to `SourceCal`"),
    NO_INTERVALS("No ping is on a transect", "Read why pings were left out"),
    PASSIVE_PINGS("`--sv` printed passive pings", "Take their Sv as noise"),
    PINGS_OUT_OF_ORDER(
            "Pings out of time order were left out",
            "Remove duplicate files. After a clock reset, read later files separately"),
    PINGS_WITHOUT_POSITION("Pings with no position exceed a tenth of those used", "Check the GPS and the gaps"),
    RANGE_TOO_SHORT(
            "The recording stops above both seabed and greatest depth",
            "Record deeper, or lower `--depth` and report that"),
    RECORDING_UNREADABLE("The sender cannot read a file, and will retry", "Check its permissions"),
    RECORDINGS_MISSING("Files that the sender must read again are gone", "Put them back, or undo overlapping uploads"),
    SEABED_TOO_SHALLOW(
            "The line or `.bot` file cuts off echoes well above a far stronger one",
            "See the echogram. Mend the line, or set `seabed.useBot=false`"),
    SEABED_UNCERTAIN(
            "The seabed begins or ends in mid-water", "See the echogram. Give a line, or change `seabed.sureDb`"),
    SOFT_SEABED(
            "No seabed was found, but an echo within 8 dB of `seabed.likelyDb` stays level for 100 pings",
            "See the echogram. Give a line, or lower that setting"),
    STRONG_ECHOES(
            "An echo as strong as the seabed is within the depths kept",
            "Check the echogram, the line and the transducer's depth"),
    SWARMS_WEAKENED(
            "The impulse filter took over a tenth of possible krill's energy",
            "If it is krill, raise `cleaning.highDb`"),
    TRANSDUCER_DEPTH("The transducer is taken to be at the surface", "Set `transducerDepthM`"),
    TRANSECTS_CHANGED("The sender now cuts transects differently", "Undo the earlier uploads, or both count"),
    TRANSECTS_FROM_TRACK("Every straight line is taken as a transect", "Give a log, or `--straight`"),
    TRANSECTS_WITHOUT_PINGS("A logged transect has no interval", "Add its recordings, or check its times"),
    TRIANGLE_WAVE("An ES60's or ES70's error of up to 0.5 dB remains", "Allow for it with `targetStrengthErrorDb`"),
    UNCALIBRATED("No [calibration](echosounder.md#calibration) gives the gain", "Give one"),
    UNEVEN_PINGS(
            "The means by ping and by distance differ by over a tenth",
            "Ping at a fixed rate, or shorten the intervals");

    private final Explanation explanation;

    RecordingWarning(String meaning, String remedy) {
        this(Warning.Kind.DOUBT, meaning, remedy);
    }

    RecordingWarning(Warning.Kind kind, String meaning, String remedy) {
        this.explanation = new Explanation(kind, meaning, remedy);
    }

    @Override
    public Explanation explanation() {
        return explanation;
    }
}
