package io.krillstream.ingest.size;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;

/** The most that one survey may hold. The estimators can fit that much in their default heaps. */
@ConfigMapping(prefix = "krill.survey-limit")
public interface SurveyLimits {
    @WithDefault("2000000")
    long intervals();

    /** Rows of lengths, with each interval counted as two, since they share one heap. Unweighed krill of one length, sex and label in one haul are one row. */
    @WithDefault("6000000")
    long lengths();

    @WithDefault("50000")
    long hauls();

    /** Each counts once on each leg. */
    @WithDefault("20000")
    long transects();

    /** Those with hauls or intervals. Each counts once on each leg. */
    @WithDefault("500")
    long strata();

    /** Of all other records, such as polygons and casts, as JSON. */
    @WithDefault("50000000")
    long otherCharacters();
}
