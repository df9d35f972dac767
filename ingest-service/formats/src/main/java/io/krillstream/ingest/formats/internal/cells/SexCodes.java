package io.krillstream.ingest.formats.internal.cells;

import io.krillstream.survey.Sex;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The words and letters that tables use for a krill's sex. */
public final class SexCodes {
    private SexCodes() {}

    /** Null where the cell says that the sex is unknown. */
    public static @Nullable Sex parse(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "m", "male", "♂" -> Sex.MALE;
            case "f", "female", "♀" -> Sex.FEMALE;
            case "j", "juv", "juvenile" -> Sex.JUVENILE;
            case "u", "unknown", "?", "unsexed", "undetermined", "indeterminate" -> null;
            default ->
                throw new IllegalArgumentException(
                        "is not a sex. Expected male, female, juvenile or unknown. A mapping can say what codes stand for, as in {\"codes\": {\"sex\": {\"1\": \"male\"}}}");
        };
    }
}
