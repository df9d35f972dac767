package io.krillstream.yield.model;

import io.krillstream.survey.internal.Require;
import io.krillstream.survey.internal.Words;

/**
 * Proportional recruitment over some surveys.
 *
 * @param recruitClass the place of the recruits among the age classes, from 1. It is their age only if the first age is
 *     1
 */
public record RecruitmentMoments(double mean, double sd, int surveys, int recruitClass) {

    public RecruitmentMoments {
        Require.that(mean > 0 && mean < 1, "the mean of R must lie between 0 and 1, not " + Words.plain(mean));
        Require.within("the SD of R", sd, 0.002, 1);
        Require.within("the number of surveys", surveys, 2, 200);
        Require.atLeast("recruitClass", recruitClass, 1);
        Require.that(
                sd * sd * (surveys - 1) / surveys < mean * (1 - mean),
                "no " + surveys + " proportions with the mean " + Words.rounded(mean, 3) + " can have an SD of "
                        + Words.rounded(sd, 3));
    }
}
