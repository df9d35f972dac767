package io.krillstream.survey.estimator;

import io.krillstream.survey.result.Headline;
import io.krillstream.survey.result.Warning;
import java.util.List;
import java.util.stream.Stream;

/** What an estimator makes of one unit. */
public sealed interface Outcome<E> {

    /** This outcome with more warnings, if it is an estimate. */
    default Outcome<E> withWarnings(List<Warning> more) {
        return this instanceof Estimated<E> some
                ? new Estimated<>(
                        some.estimate(),
                        some.headlines(),
                        Stream.concat(some.warnings().stream(), more.stream()).toList())
                : this;
    }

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
