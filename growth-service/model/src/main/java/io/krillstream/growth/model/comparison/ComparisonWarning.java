package io.krillstream.growth.model.comparison;

import static io.krillstream.survey.result.Warning.Kind.DOUBT;
import static io.krillstream.survey.result.Warning.Kind.NOTE;

import io.krillstream.survey.result.Warning;
import io.krillstream.survey.result.WarningCode;

/** The warnings of the regional comparison. */
public enum ComparisonWarning implements WarningCode {
    ABOVE_L_INFINITY(NOTE, "Source krill that reach L∞ all get one age", "If many, raise `sourceGrowth.lInfinityMm`"),
    DIET_SOURCE(DOUBT, "The source is a diet sample, which lacks short krill", "Prefer a net sample"),
    NO_HAUL_LIMITS(DOUBT, "M2's limits need three samples with krill on each side", "Give each sample its own `haul`"),
    PAIR_LEFT_OUT(
            NOTE, "A pair has too few krill, or grows beyond the classes", "Check the names, `minKrill` and `classes`"),
    POOR_FIT(
            DOUBT,
            "Model 2 fits no better than the unchanged source",
            "Discard M2: these curves do not explain the difference");

    private final Explanation explanation;

    ComparisonWarning(Warning.Kind kind, String meaning, String remedy) {
        this.explanation = new Explanation(kind, meaning, remedy);
    }

    @Override
    public Explanation explanation() {
        return explanation;
    }
}
