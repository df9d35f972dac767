package io.krillstream.ingest.formats.internal;

import io.krillstream.ingest.formats.ReadOptions;
import io.krillstream.ingest.formats.internal.columns.KnownHeadings;
import io.krillstream.ingest.formats.internal.columns.Unit;
import io.krillstream.survey.internal.Require;
import io.krillstream.survey.settings.Range;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a mapping's values must satisfy, whatever the file. */
public final class MappingRules {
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
                areaUnit == null || Unit.KM2.alike(areaUnit).isPresent(), "areaUnit must be " + Unit.KM2.choices());
        Require.that(
                distanceUnit == null || Unit.NMI.alike(distanceUnit).isPresent(),
                "distanceUnit must be " + Unit.NMI.choices());
    }

    public static void checkAcoustics(
            @Nullable Double frequencyKhz,
            @Nullable Range intervals,
            List<ReadOptions.TransectTimes> transects,
            @Nullable Double straightNmi) {
        if (frequencyKhz != null) {
            Require.within("frequencyKhz", frequencyKhz, 1, 999);
        }
        if (straightNmi != null) {
            Require.within("straightNmi", straightNmi, 1, 5000);
        }
        Require.that(
                intervals == null || (intervals.min() >= 0 && intervals.max() <= Integer.MAX_VALUE),
                "intervals must be from 0 up");
        Require.that(straightNmi == null || transects.isEmpty(), "give transects or straightNmi, and not both");
        Require.within("the number of transects", transects.size(), 0, MAX_TRANSECT_TIMES);
        List<ReadOptions.TransectTimes> inOrder = transects.stream()
                .sorted(Comparator.comparing(ReadOptions.TransectTimes::from))
                .toList();
        for (int i = 1; i < inOrder.size(); i++) {
            Require.that(
                    !inOrder.get(i).from().isBefore(inOrder.get(i - 1).to()),
                    "the times of transects " + inOrder.get(i - 1).transect() + " and "
                            + inOrder.get(i).transect() + " overlap");
        }
    }
}
