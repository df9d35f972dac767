package io.krillstream.ingest.formats.internal.mapping;

import com.fasterxml.jackson.databind.JsonNode;
import io.krillstream.ingest.formats.internal.columns.KnownHeadings;
import io.krillstream.ingest.formats.internal.columns.MeasurementUnit;
import io.krillstream.survey.internal.Require;
import io.krillstream.survey.settings.Range;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a mapping's values must satisfy, whatever the file. */
public final class MappingRules {
    public static final String MISSING = "none|(-?\\d{1,40}(\\.\\d{1,20})?([eE]\\+?\\d\\d)?(,|$)){1,20}";

    /** Starts each value of a draft that the user must fill in. */
    static final String BLANK = "EDIT: ";

    private static final Set<String> CARAPACE_KEYS = Set.of("all", "male", "female", "juvenile");
    private static final int MAX_TRANSECT_TIMES = 2000;

    private MappingRules() {}

    public static void checkColumns(String key, Set<String> names) {
        names.forEach(name -> Require.that(
                KnownHeadings.ours(name).isPresent(),
                key + ": " + name + " is not one of our columns. Write ours first, as in {\"haul\": \"Tow no\"}"));
    }

    public static void checkCarapace(Set<String> sexes) {
        Require.that(CARAPACE_KEYS.containsAll(sexes), "carapace has a line under all, male, female or juvenile");
    }

    public static void checkUnits(@Nullable String areaUnit, @Nullable String distanceUnit) {
        Require.that(
                areaUnit == null || MeasurementUnit.KM2.alike(areaUnit).isPresent(),
                "areaUnit must be " + MeasurementUnit.KM2.choices());
        Require.that(
                distanceUnit == null || MeasurementUnit.NMI.alike(distanceUnit).isPresent(),
                "distanceUnit must be " + MeasurementUnit.NMI.choices());
    }

    public static void checkAcoustics(
            @Nullable Double frequencyKhz, @Nullable Range intervals, int transects, @Nullable Double straightNmi) {
        if (frequencyKhz != null) {
            Require.within("frequencyKhz", frequencyKhz, 1, 999);
        }
        if (straightNmi != null) {
            Require.within("straightNmi", straightNmi, 1, 5000);
        }
        Require.that(
                intervals == null || (intervals.min() >= 0 && intervals.max() <= Integer.MAX_VALUE),
                "intervals must be from 0 up");
        Require.that(straightNmi == null || transects == 0, "give transects or straightNmi, and not both");
        Require.within("the number of transects", transects, 0, MAX_TRANSECT_TIMES);
    }

    /** Refuses a draft whose blanks have not all been filled in. */
    public static void refuseUnedited(String place, JsonNode value) {
        Require.that(
                !value.asText().startsWith(BLANK),
                place + " is still as the draft had it. Put a value in place of \"" + value.asText()
                        + "\", or take it out");
        value.properties().forEach(field -> refuseUnedited(place + "." + field.getKey(), field.getValue()));
    }
}
