package io.krillstream.survey.estimator;

import io.krillstream.statistics.Bootstrap;
import java.util.Optional;

/**
 * A kind of result that belongs to no one survey, such as a series. There is one result of each such kind, and its
 * survey is {@link Names#ALL_SURVEYS}.
 *
 * @param <S> its settings
 * @param <I> what it takes from the archive, which must be writable as JSON
 * @param <E> its estimate
 */
public interface Synthesis<S extends Record, I, E extends Record> {
    /** The name of its results and of its section of the settings. */
    String kind();

    /** The settings that hold unless a user changes them. */
    S defaults();

    /** All that the result depends on, or empty where there should be no result. */
    Optional<I> inputs(Archive archive, S settings);

    /** Estimates from the {@link #inputs}. */
    Outcome<E> estimate(I inputs, S settings, Bootstrap bootstrap);
}
