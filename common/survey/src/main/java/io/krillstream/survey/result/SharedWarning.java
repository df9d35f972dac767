package io.krillstream.survey.result;

import static io.krillstream.survey.result.Warning.Kind.DOUBT;
import static io.krillstream.survey.result.Warning.Kind.NOTE;

/** The warnings that more than one estimator gives. */
public enum SharedWarning implements WarningCode {
    DOUBTFUL_MEMBERS(
            DOUBT,
            "A series includes surveys whose own fits are in doubt",
            "Read their warnings, and `exclude` them if necessary"),
    ESTIMATE_IN_DOUBT(
            NOTE, "The advice concerns an estimate with a doubt", "Read that first. More samples may not help"),
    FAILED_REPLICATES(
            DOUBT,
            "Some bootstrap replicates failed, so the limits use the rest. A note up to 5%",
            "If many failed, distrust the limits: few hauls decide the result"),
    MANY_OUTSIDE_CLASSES(
            DOUBT,
            "Over 5% of the krill lie outside the length classes",
            "Check the length unit and species, or widen `classes`"),
    MIXED_LENGTH_STANDARDS(DOUBT, "Different length standards were treated as one", "Convert the lengths"),
    NOT_CONVERGED(DOUBT, "The fit did not converge", "Discard it, and see the advice under the estimate's own heading"),
    OUTSIDE_CLASSES(
            NOTE, "Krill outside the length classes were omitted", "Correct mistyped lengths, or widen `classes`"),
    PARAMETER_ON_BOUND(DOUBT, "A bound decided a parameter", "Widen it, if it is a setting, and compare"),
    POOR_FITS_LEFT_OUT(NOTE, "A series omits surveys with `poor_fit`", "Compare with `includePoorFits`"),
    REPEATED_MEMBERS(DOUBT, "Two surveys have identical fits, so are probably copies", "`exclude` one"),
    RIVAL_OPTIMUM(DOUBT, "A quite different answer fits almost as well", "Report both"),
    SURVEYS_LEFT_OUT(
            NOTE, "A series omits surveys that lack the figure it follows", "See `leftOut`, and their own results");

    private final Explanation explanation;

    SharedWarning(Warning.Kind kind, String meaning, String remedy) {
        this.explanation = new Explanation(kind, meaning, remedy);
    }

    @Override
    public Explanation explanation() {
        return explanation;
    }
}
