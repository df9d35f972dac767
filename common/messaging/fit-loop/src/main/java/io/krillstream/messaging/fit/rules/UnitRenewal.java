package io.krillstream.messaging.fit.rules;

import io.krillstream.survey.estimator.Estimation;
import io.krillstream.survey.result.Unit;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A unit to fit again after an upgrade. Its result keeps its revision, and wins as the later of equals. Only if this
 * version gives the unit another input does the result take the survey's revision.
 *
 * @param revision that of the result
 * @param surveyRevision that at which the input was read
 */
public record UnitRenewal(Unit unit, String inputDigest, long revision, long surveyRevision, boolean inputChanged) {
    /**
     * A unit whose result is another version's, or else one that this version adds. Pending units are left to their
     * workers.
     */
    public static Optional<UnitRenewal> next(
            List<UnitState> states, Set<Unit> outdated, Estimation<?, ?> estimation, long surveyRevision) {
        Map<Unit, String> changed = ChangedUnits.between(states, estimation);
        for (UnitState state : states) {
            if (outdated.contains(state.unit()) && !state.isPending()) {
                String digest = changed.get(state.unit());
                return Optional.of(
                        digest == null
                                ? new UnitRenewal(
                                        state.unit(), state.inputDigest(), state.revision(), surveyRevision, false)
                                : new UnitRenewal(state.unit(), digest, surveyRevision, surveyRevision, true));
            }
            changed.remove(state.unit());
        }
        return changed.entrySet().stream()
                .findFirst()
                .map(added -> new UnitRenewal(added.getKey(), added.getValue(), surveyRevision, surveyRevision, true));
    }

    /** False if a revision that came during the fit may have changed the unit's input. */
    public boolean isCurrentAt(long surveyRevisionNow, long unitRevisionNow) {
        return surveyRevisionNow == surveyRevision || (!inputChanged && unitRevisionNow == revision);
    }
}
