package io.krillstream.ingest.formats;

import io.krillstream.survey.Names;
import org.jspecify.annotations.Nullable;

/**
 * What a file does not say for itself.
 *
 * @param survey like {@code stratum} and {@code leg}, stands in for a column that the file lacks
 * @param lengthUnit the unit of the lengths, where the header does not make it plain
 */
public record ReadOptions(
        @Nullable String survey,
        @Nullable String stratum,
        @Nullable String leg,
        @Nullable LengthUnit lengthUnit) {

    /** For a file that says everything. */
    public static final ReadOptions NONE = new ReadOptions(null, null, null, null);

    public ReadOptions {
        Names.check(survey, stratum, leg);
    }
}
