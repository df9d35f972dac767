package io.krillstream.messaging.fit.rules;

import io.krillstream.survey.result.Unit;

/**
 * How far the work on one unit has come.
 *
 * @param revision the survey's revision at which the unit's input last changed
 * @param resultRevision that of its stored result; 0 if there is none
 */
public record UnitState(Unit unit, String inputDigest, long revision, long resultRevision) {
    /** The digest of a unit whose data have gone. */
    public static final String WITHDRAWN = "";

    public boolean isPending() {
        return resultRevision < revision;
    }

    /** Whether its data have gone, and its result says so. */
    boolean isWithdrawn() {
        return inputDigest.equals(WITHDRAWN) && !isPending();
    }
}
