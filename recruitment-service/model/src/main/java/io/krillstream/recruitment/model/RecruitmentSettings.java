package io.krillstream.recruitment.model;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.krillstream.survey.LengthClasses;
import io.krillstream.survey.advice.AdviceSettings;
import io.krillstream.survey.internal.BuiltByName;
import io.krillstream.survey.internal.Require;
import io.krillstream.survey.settings.ImpliedSettings;
import io.krillstream.survey.settings.Range;
import java.time.DateTimeException;
import java.time.MonthDay;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Settings of the recruitment mixture. A range whose ends are equal fixes its parameter.
 *
 * @param level the coverage of all limits
 * @param edgesMm class edges, which may be uneven, in place of {@code classes}
 * @param skipClasses leading classes to leave out
 * @param meansMm bounds on the mean length of each age group, the youngest first
 * @param vonBertalanffy gives those bounds, in place of {@code meansMm}
 * @param recruitAge 1 to give R(1) first, 2 for R(2). Both come from one fit of all the age groups
 * @param spread {@code constant} becomes {@code cv} wherever {@code ages} is {@code bounds}
 * @param cv for the spread {@code cv}: bounds on the ratio of standard deviation to mean
 * @param sdInterceptMm with {@code sdSlope}, for the spread {@code linear}
 * @param sdsMm for the spread {@code free}: bounds for each age group
 * @param starts random starting points of the search
 * @param minHauls hauls with a catch that a fit needs
 * @param expectedOverObserved a ratio of fitted to observed total density outside these bounds is a poor fit
 * @param rivalDifference how far the R of another optimum must lie for it to be a rival
 * @param ages what decides which age a mode has. It is {@code bounds} wherever the bounds are not the paper's
 * @param sharesUpToMm the lengths up to which plain shares of the catch are given
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
@BuiltByName
public record RecruitmentSettings(
        int replicates,
        double level,
        LengthClasses classes,
        List<Double> edgesMm,
        int skipClasses,
        List<Range> meansMm,
        @Nullable AgeBounds vonBertalanffy,
        int recruitAge,
        SpreadModel spread,
        Range cv,
        Range sdInterceptMm,
        Range sdSlope,
        List<Range> sdsMm,
        SparseClasses sparseClasses,
        int starts,
        int minHauls,
        Range expectedOverObserved,
        double rivalDifference,
        Ages ages,
        Season season,
        List<Double> sharesUpToMm,
        AdviceSettings advice)
        implements ImpliedSettings {
    /** The most age groups in a mixture. */
    public static final int MAX_GROUPS = 10;

    /** What decides which age a mode has. */
    public enum Ages {
        /** The date of the hauls, by the rules of {@link Season}. */
        @JsonProperty("season")
        SEASON,
        /** The bounds {@code meansMm}, whatever the date. */
        @JsonProperty("bounds")
        BOUNDS
    }

    /**
     * How the lengths at age move through the summer.
     *
     * @param dividingMm on 20 January, a mode below this length is of age 1, and one above it is older
     * @param mmPerDay how fast that length rises from December to mid-March
     * @param gapMm the least distance from the mean of age 1 to that of age 2
     * @param doubtMm a result is doubted if it changes much when the dividing length moves this far
     * @param legDays for a leg with no dates, its month and day, such as 02-20
     */
    public record Season(
            double dividingMm, double mmPerDay, double gapMm, double doubtMm, Map<String, String> legDays) {
        /** For the Scotia Sea and the Antarctic Peninsula. */
        public static final Season DEFAULTS = new Season(31, 0.1, 8, 2, Map.of());

        public Season {
            Require.within("dividingMm", dividingMm, 24, 42);
            Require.within("mmPerDay", mmPerDay, 0, 0.15);
            Require.within("gapMm", gapMm, 0, 10);
            Require.within("doubtMm", doubtMm, 0, 5);
            legDays.forEach((leg, day) ->
                    Require.that(isDay(day), "legDays." + leg + " must be a month and day, such as 02-20"));
            legDays = Collections.unmodifiableMap(new TreeMap<>(legDays));
        }

        private static boolean isDay(String text) {
            try {
                return MonthDay.parse("--" + text).getDayOfMonth() > 0;
            } catch (DateTimeException notADay) {
                return false;
            }
        }
    }

    private static final List<Range> PUBLISHED_MEANS_MM =
            List.of(new Range(16, 28), new Range(30, 40), new Range(41, 48), new Range(49, 52), new Range(53, 56));

    /** Five age groups of Antarctic krill in summer. */
    public static final RecruitmentSettings DEFAULTS = RecruitmentSettingsBuilder.builder()
            .replicates(200)
            .level(0.95)
            .classes(new LengthClasses(10, 65, 1))
            .edgesMm(List.of())
            .skipClasses(0)
            .meansMm(PUBLISHED_MEANS_MM)
            .vonBertalanffy(null)
            .recruitAge(1)
            .spread(SpreadModel.CONSTANT)
            .cv(new Range(0.01, 0.2))
            .sdInterceptMm(new Range(0.1, 5))
            .sdSlope(new Range(0, 0.2))
            .sdsMm(List.of())
            .sparseClasses(SparseClasses.COUNT)
            .starts(64)
            .minHauls(5)
            .expectedOverObserved(new Range(0.8, 1.25))
            .rivalDifference(0.15)
            .ages(Ages.SEASON)
            .season(Season.DEFAULTS)
            .sharesUpToMm(List.of(30.0, 35.0, 40.0))
            .advice(AdviceSettings.DEFAULTS)
            .build();

    private static final int MAX_EDGES = 401;
    private static final double RIVAL_DIFFERENCE_WITH_BOUNDS = 0.05;

    public RecruitmentSettings {
        Require.replicates(replicates);
        Require.level(level);
        Require.that(
                edgesMm.isEmpty() || (edgesMm.size() >= 3 && edgesMm.size() <= MAX_EDGES),
                "edgesMm must have 3 to " + MAX_EDGES + " edges");
        for (int i = 1; i < edgesMm.size(); i++) {
            Require.that(edgesMm.get(i) > edgesMm.get(i - 1), "edgesMm must rise");
        }
        Require.compatible(
                "skipClasses", skipClasses, 0, (edgesMm.isEmpty() ? classes.size() : edgesMm.size() - 1) - 2);
        List<Range> means = vonBertalanffy == null ? meansMm : vonBertalanffy.meansMm();
        Require.that(
                !means.isEmpty() && means.size() <= MAX_GROUPS,
                "meansMm must have bounds for 1 to " + MAX_GROUPS + " age groups");
        Require.positive("meansMm[0].min", means.get(0).min());
        for (int i = 1; i < means.size(); i++) {
            Require.that(
                    means.get(i).min() >= means.get(i - 1).min()
                            && means.get(i).max() >= means.get(i - 1).max(),
                    "meansMm must rise with age");
        }
        Require.compatible("recruitAge", recruitAge, 1, Math.max(1, means.size() - 1));
        Require.positive("cv.min", cv.min());
        Require.that(
                sdInterceptMm.min() >= 0 && sdSlope.min() >= 0 && sdInterceptMm.max() + sdSlope.max() > 0,
                "sdInterceptMm and sdSlope must not be negative, nor both zero");
        Require.that(
                sdsMm.size() == (spread == SpreadModel.FREE ? means.size() : 0),
                "sdsMm goes with the spread \"free\", and needs bounds for each of the " + means.size()
                        + " age groups");
        sdsMm.forEach(range -> Require.positive("sdsMm.min", range.min()));
        Require.within("starts", starts, 1, 2000);
        Require.atLeast("minHauls", minHauls, 2);
        Require.within("rivalDifference", rivalDifference, 0, 1);
        edgesMm = List.copyOf(edgesMm);
        meansMm = List.copyOf(means);
        sdsMm = List.copyOf(sdsMm);
        ages = means.equals(PUBLISHED_MEANS_MM) ? ages : Ages.BOUNDS;
        spread = ages == Ages.BOUNDS && spread == SpreadModel.CONSTANT ? SpreadModel.CV : spread;
        sharesUpToMm = List.copyOf(new TreeSet<>(sharesUpToMm));
        Require.within("the number of sharesUpToMm", sharesUpToMm.size(), 0, 10);
        sharesUpToMm.forEach(lengthMm -> Require.positive("sharesUpToMm", lengthMm));
    }

    /** Giving {@code meansMm} implies {@code ages: bounds}, even with the published ones, and {@code cv} its spread. */
    @Override
    public JsonNode withImplied(JsonNode changes) {
        if (!changes.isObject()) {
            return changes;
        }
        ObjectNode given = changes.deepCopy();
        if (given.has("meansMm") && !given.has("ages")) {
            given.put("ages", "bounds");
        }
        boolean byBounds =
                given.has("vonBertalanffy") || given.path("ages").asText().equals("bounds");
        if (byBounds && !given.has("rivalDifference")) {
            given.put("rivalDifference", RIVAL_DIFFERENCE_WITH_BOUNDS);
        }
        return given.has("cv") && !given.has("spread") ? given.put("spread", "cv") : given;
    }
}
