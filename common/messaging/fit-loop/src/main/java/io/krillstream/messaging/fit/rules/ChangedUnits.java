package io.krillstream.messaging.fit.rules;

import io.krillstream.survey.estimator.Estimation;
import io.krillstream.survey.result.Unit;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** Which units a revision gives a new result. */
public final class ChangedUnits {
    private ChangedUnits() {}

    /**
     * The new digest of each unit whose input differs, those that have lost their data included. If the estimator
     * cannot list the units, each earlier one gets the digest of that failure, since it may still have data.
     */
    public static SortedMap<Unit, String> between(List<UnitState> before, Estimation<?, ?> estimation) {
        SortedMap<Unit, String> digests = new TreeMap<>();
        for (UnitState state : before) {
            boolean inDoubt = !estimation.couldListUnits() && !state.isWithdrawn();
            digests.put(state.unit(), inDoubt ? estimation.inputDigest(state.unit()) : UnitState.WITHDRAWN);
        }
        estimation.units().forEach(unit -> digests.put(unit, estimation.inputDigest(unit)));
        before.forEach(state -> digests.remove(state.unit(), state.inputDigest()));
        return digests;
    }
}
