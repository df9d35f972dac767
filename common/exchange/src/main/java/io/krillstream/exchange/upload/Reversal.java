package io.krillstream.exchange.upload;

import java.util.Locale;

/**
 * What an undo or a restore did to one survey.
 *
 * @param revision the survey's revision afterwards
 * @param restored records that have an earlier version back
 * @param withdrawn records that are gone, since they had no earlier version
 * @param kept records that stay as they are, since another change has the last word on them
 * @param alreadyUndone if so nothing was done, and the revision has not risen
 */
public record Reversal(String survey, long revision, int restored, int withdrawn, int kept, boolean alreadyUndone) {

    /** What was done, in one line. */
    public String inWords() {
        if (alreadyUndone) {
            return survey + " stays at revision " + revision + ": that had been undone already";
        }
        return String.format(
                Locale.ROOT,
                "%s is at revision %d. Records: %,d restored, %,d withdrawn, %,d left as another change has them",
                survey,
                revision,
                restored,
                withdrawn,
                kept);
    }
}
