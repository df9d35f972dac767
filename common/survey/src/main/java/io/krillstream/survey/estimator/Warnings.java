package io.krillstream.survey.estimator;

import io.krillstream.statistics.Replicates;
import io.krillstream.survey.LengthClasses;
import io.krillstream.survey.internal.Words;
import io.krillstream.survey.result.Warning;
import java.util.Optional;

/** Warnings that more than one estimator gives. */
public final class Warnings {
    private Warnings() {}

    /** Counts the krill that no length class holds, if there are any. */
    public static Optional<Warning> outsideClasses(long krill, LengthClasses classes) {
        return krill == 0
                ? Optional.empty()
                : Optional.of(new Warning(
                        "outside_classes",
                        "left out " + Words.count(krill, "krill", "krill") + " outside the length classes, "
                                + Words.plain(classes.firstMm()) + " to " + Words.plain(classes.lastMm()) + " mm"));
    }

    /** Counts the replicates that gave no value, if there are any. */
    public static Optional<Warning> failedReplicates(Replicates<?> replicates) {
        return replicates.failed() == 0
                ? Optional.empty()
                : Optional.of(new Warning(
                        "failed_replicates",
                        replicates.failed() + " of "
                                + (replicates.failed() + replicates.values().size())
                                + " bootstrap replicates could not be fitted; the limits come from the rest"));
    }
}
