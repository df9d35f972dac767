package io.krillstream.survey.estimator;

import io.krillstream.survey.kind.KindDescription;
import java.util.List;

/** What one service runs: an {@link Estimator} or a {@link Follower}. */
public interface Model {
    /** The lower-case word that names its results, topics, schema and section of the settings. */
    String kind();

    /** The settings that hold unless a user changes them. */
    Record defaults();

    /** The description of every kind of result that it gives. */
    List<KindDescription<?>> kindDescriptions();
}
