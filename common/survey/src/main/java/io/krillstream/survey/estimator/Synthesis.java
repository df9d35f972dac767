package io.krillstream.survey.estimator;

/**
 * A result across surveys, such as a series, that an {@link Estimator} makes from its own results and records.
 *
 * @param <S> its settings
 * @param <I> what it takes from the archive, which must be writable as JSON
 * @param <E> its estimate
 */
public interface Synthesis<S extends Record, I, E extends Record> extends CrossSurveyAnalysis<Archive, S, I, E> {}
