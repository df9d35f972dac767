package io.krillstream.growth.model.trajectory;

import static io.krillstream.survey.result.Warning.Kind.DOUBT;
import static io.krillstream.survey.result.Warning.Kind.NOTE;

import io.krillstream.survey.result.Warning;
import io.krillstream.survey.result.WarningCode;

/** The warnings of the moult trajectory. */
public enum TrajectoryWarning implements WarningCode {
    DEFAULT_SURFACE(
            NOTE,
            "Growth per moult comes from a published Indian Ocean table",
            "For other regions, send moult experiments"),
    EXTRAPOLATED(
            DOUBT,
            "The trajectory reaches lengths of unknown growth rate (IGR)",
            "Change `startLengthMm` or `years`, or disregard those lengths"),
    MOULTS_LEFT_OUT(
            NOTE, "Moults were omitted. The message says why", "Fill in missing values, or change `experiments`"),
    NO_DAYS_SINCE_CAPTURE(NOTE, "IGR falls in captivity, so growth is too low", "Add `days_since_capture`"),
    NO_SEXES(NOTE, "All moults were used, though females grow differently", "Add `sex`"),
    NO_TRAJECTORY(
            NOTE,
            "Without December and April moults, only the IGR surface is given",
            "Add them, or set `surface` to `default`"),
    PUBLISHED_AVERAGING(
            NOTE,
            "Each summer's first moult follows [the paper's table](trajectory.md#the-first-moult-of-summer), not"
                    + " its text",
            "Compare with `averaging` set to `calendar`");

    private final Explanation explanation;

    TrajectoryWarning(Warning.Kind kind, String meaning, String remedy) {
        this.explanation = new Explanation(kind, meaning, remedy);
    }

    @Override
    public Explanation explanation() {
        return explanation;
    }
}
