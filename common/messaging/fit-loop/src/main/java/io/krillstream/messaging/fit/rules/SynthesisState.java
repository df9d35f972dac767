package io.krillstream.messaging.fit.rules;

import io.krillstream.survey.estimator.SynthesisRun;
import java.util.Map;

/**
 * What decides whether the results across surveys are made again. They are made only while no unit is pending, so they
 * follow from the surveys' revisions alone, and the sum of those serves as their own revision.
 *
 * @param allRevisions the sum of the surveys' revisions, that of the settings across surveys included
 * @param synthesised the sum that the published results reflect
 * @param inputDigests of the published results, by kind
 */
public record SynthesisState(
        long allRevisions, long synthesised, boolean anyUnitPending, Map<String, String> inputDigests) {
    /** A pending unit is reason to do nothing, since its worker will ask again. */
    public boolean isDue() {
        return allRevisions > synthesised && !anyUnitPending;
    }

    /** A kind gets its first result only once it has inputs, so its first is never a withdrawal. */
    public boolean needsNewResult(SynthesisRun synthesis) {
        String published = inputDigests.get(synthesis.kind());
        return published == null ? synthesis.hasInputs() : !published.equals(synthesis.inputDigest());
    }
}
