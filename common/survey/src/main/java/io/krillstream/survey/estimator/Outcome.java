package io.krillstream.survey.estimator;

import io.krillstream.survey.result.Headline;
import io.krillstream.survey.result.Warning;
import java.util.List;

/** What an estimator makes of one unit. */
public sealed interface Outcome<E> {

    /** An estimate, its main figures and any doubts about it. */
    record Estimated<E>(E estimate, List<Headline> headlines, List<Warning> warnings) implements Outcome<E> {
        public Estimated {
            headlines = List.copyOf(headlines);
            warnings = List.copyOf(warnings);
        }
    }

    /** No estimate, with the reason in words. */
    record NotEstimable<E>(String reason) implements Outcome<E> {}
}
