package io.krillstream.survey.estimator;

import io.krillstream.statistics.Replicates;
import io.krillstream.survey.Haul;
import io.krillstream.survey.LengthClasses;
import io.krillstream.survey.internal.Words;
import io.krillstream.survey.result.SharedWarning;
import io.krillstream.survey.result.Warning;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/** Warnings that more than one estimator gives. */
public final class Warnings {
    // Losing less than this share of the replicates, or of the krill, hardly changes a result.
    private static final double MATERIAL_SHARE = 0.05;

    private Warnings() {}

    /** Counts the krill that no length class holds, if there are any. */
    public static Optional<Warning> outsideClasses(long krill, LengthClasses classes) {
        return krill == 0
                ? Optional.empty()
                : Optional.of(SharedWarning.OUTSIDE_CLASSES.warning(
                        "left out " + Words.count(krill, "krill", "krill") + " outside the length classes, "
                                + Words.plain(classes.firstMm()) + " to " + Words.plain(classes.lastMm()) + " mm"));
    }

    /** Counts the replicates that gave no value, if there are any. */
    public static Optional<Warning> failedReplicates(Replicates<?> replicates) {
        int all = replicates.failed() + replicates.values().size();
        return replicates.failed() == 0
                ? Optional.empty()
                : Optional.of(SharedWarning.FAILED_REPLICATES
                        .warning(replicates.failed() + " of " + all
                                + " bootstrap replicates could not be fitted; the limits come from the rest")
                        .doubtIf(replicates.failed() > MATERIAL_SHARE * all));
    }

    /** A doubt if a search did not converge. */
    public static Optional<Warning> notConverged(boolean converged) {
        return converged
                ? Optional.empty()
                : Optional.of(SharedWarning.NOT_CONVERGED.warning("the search for the best fit did not settle"));
    }

    /** A doubt if so many krill lie outside the length classes that the rest may be unrepresentative. */
    public static Optional<Warning> manyOutsideClasses(long outside, long all) {
        return outside > MATERIAL_SHARE * all
                ? Optional.of(SharedWarning.MANY_OUTSIDE_CLASSES.warning(Words.percent((double) outside / all)
                        + " of the krill lie outside the length classes, and the result"
                        + " is of the rest. Check the unit of length and the species, or widen the classes"))
                : Optional.empty();
    }

    /** A doubt if the hauls state that their krill were measured between different points of the body. */
    public static Optional<Warning> mixedStandards(List<Haul> hauls) {
        List<String> standards = hauls.stream()
                .map(Haul::lengthStandard)
                .filter(Objects::nonNull)
                .distinct()
                .sorted()
                .toList();
        return standards.size() < 2
                ? Optional.empty()
                : Optional.of(SharedWarning.MIXED_LENGTH_STANDARDS.warning(
                        "lengths of different standards are taken as alike: " + Words.some(standards)
                                + ". Convert them to one"));
    }

    /** Names the members of a series that have doubts of their own, if any have. */
    public static <M> Optional<Warning> doubtfulMembers(
            List<M> members, Function<M, String> name, Function<M, List<String>> doubts) {
        List<String> named = members.stream()
                .filter(member -> !doubts.apply(member).isEmpty())
                .map(member -> name.apply(member) + " (" + String.join(", ", doubts.apply(member)) + ")")
                .toList();
        return named.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        SharedWarning.DOUBTFUL_MEMBERS.warning("the fit itself is in doubt for " + Words.some(named)));
    }
}
