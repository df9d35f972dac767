package io.krillstream.cli.commands.estimate;

import io.krillstream.cli.terminal.BadInputException;
import io.krillstream.survey.internal.Words;
import io.krillstream.survey.result.Unit;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The units that a user has asked for. */
record Selection(
        @Nullable String survey,
        @Nullable String stratum,
        @Nullable String leg) {
    /**
     * The wanted units. To find none is an error: an empty answer would pass for a successful one.
     *
     * @param failedSurveys those whose units could not be listed, and which may therefore hold any stratum and leg
     */
    List<Unit> from(Collection<Unit> units, Set<String> failedSurveys, String kind) {
        if (units.isEmpty()) {
            throw new BadInputException("these files hold nothing to estimate " + kind + " from");
        }
        List<Unit> chosen = narrow(List.copyOf(units), "survey", survey, Unit::survey, Set.of());
        chosen = narrow(chosen, "stratum", stratum, Unit::stratum, failedSurveys);
        boolean byLeg = units.stream().anyMatch(unit -> unit.leg() != null);
        return byLeg ? narrow(chosen, "leg", leg, Unit::leg, failedSurveys) : chosen;
    }

    private static List<Unit> narrow(
            List<Unit> units,
            String what,
            @Nullable String wanted,
            Function<Unit, @Nullable String> name,
            Set<String> keptSurveys) {
        List<Unit> kept = units.stream()
                .filter(unit ->
                        wanted == null || wanted.equals(name.apply(unit)) || keptSurveys.contains(unit.survey()))
                .toList();
        if (kept.isEmpty()) {
            throw new BadInputException("there is no " + what + " " + wanted + ". Found: "
                    + Words.some(units.stream()
                            .map(name)
                            .filter(Objects::nonNull)
                            .distinct()
                            .toList()));
        }
        return kept;
    }
}
