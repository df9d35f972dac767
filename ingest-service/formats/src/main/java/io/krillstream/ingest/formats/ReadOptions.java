package io.krillstream.ingest.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.EnumNamingStrategies.LowerCamelCaseStrategy;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.annotation.EnumNaming;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import io.krillstream.ingest.formats.internal.mapping.HeadingDeserializer;
import io.krillstream.ingest.formats.internal.mapping.MappingRules;
import io.krillstream.ingest.formats.internal.mapping.TimeDeserializer;
import io.krillstream.survey.Names;
import io.krillstream.survey.TrawlType;
import io.krillstream.survey.internal.BuiltByName;
import io.krillstream.survey.internal.Json;
import io.krillstream.survey.internal.Require;
import io.krillstream.survey.settings.Range;
import io.krillstream.survey.settings.internal.Overrides;
import java.time.Instant;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What a file does not say for itself. As JSON this is a <em>mapping</em>, which can be saved and used again.
 *
 * @param survey like {@code stratum}, {@code leg} and {@code transect}, stands in for a column that the file lacks
 * @param decimalMark "." or ","; the other, and spaces, may then separate thousands
 * @param columns for a column of ours, the heading that the file has for it, or several joined by " + "
 * @param ignore headings to pass over
 * @param exclude rows to leave out, by a cell's text
 * @param excludeRows rows to leave out, by number
 * @param sheet the one sheet of a workbook to read
 * @param depthM the depths of an acoustic export to sum over
 * @param fillGaps whether intervals that an Echoview export leaves out are zeros
 * @param species the species, acoustic category or region class to take; several are separated by commas
 * @param skipOutside whether to leave out records that lie in no stratum's polygon, instead of refusing the file
 * @param lengths how the lengths were taken, for a table without the columns that say so
 * @param haul like {@code trawlType}, stands in for a column that a table of hauls lacks
 * @param values what the numbers of a table of hauls are
 * @param emptyIsZero whether an empty count or NASC is zero, and not unknown
 * @param carapace by sex, or under "all", the line that gives total length from carapace length
 * @param frequencyKhz the frequency to take, or that of a file that states none
 * @param areaUnit like {@code distanceUnit}, the unit where the file states none
 * @param regions what the regions of an Echoview export are
 * @param intervals the first and last interval of a transect that was exported by swarms
 * @param transects the times at which a cruise was on each transect
 * @param straightNmi cuts a cruise into transects, which are its straight runs of this length or more
 * @param crs the projection of GeoJSON that names none, such as EPSG:6932
 * @param header false for a table with no header, whose columns are then known by their numbers from 1
 * @param codes for a column of ours, what each code in it stands for
 * @param replace whether a new version of an earlier file withdraws what it lacks
 * @param add whether it keeps that
 * @param missing the numbers that stand for missing data, separated by commas; or "none", if all were measured
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
@BuiltByName
public record ReadOptions(
        @Nullable String survey,
        @Nullable String stratum,
        @Nullable String leg,
        @Nullable String transect,
        @Nullable LengthUnit lengthUnit,
        @Nullable DateOrder dateOrder,
        @Nullable String decimalMark,

        @JsonDeserialize(contentUsing = HeadingDeserializer.class)
        Map<String, String> columns,

        List<String> ignore,
        List<Exclusion> exclude,
        List<Long> excludeRows,
        @Nullable String sheet,
        Wide wide,
        @Nullable Range depthM,
        boolean fillGaps,
        @Nullable String species,
        boolean skipOutside,
        @Nullable Lengths lengths,
        @Nullable String haul,
        @Nullable TrawlType trawlType,
        @Nullable Values values,
        @Nullable Boolean emptyIsZero,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) Map<String, CarapaceLine> carapace,
        @Nullable Double frequencyKhz,
        @Nullable String areaUnit,
        @Nullable String distanceUnit,
        @Nullable Regions regions,
        @Nullable Range intervals,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<TransectTimes> transects,
        @Nullable Double straightNmi,
        @Nullable String crs,
        @Nullable Boolean header,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) Map<String, Map<String, String>> codes,
        @Nullable Boolean replace,
        @Nullable Boolean add,
        @Nullable String missing) {
    /** The unit of a file's lengths. */
    @EnumNaming(LowerCamelCaseStrategy.class)
    public enum LengthUnit {
        MM,
        CM
    }

    /** What the numbers of a table of hauls are. */
    @EnumNaming(LowerCamelCaseStrategy.class)
    public enum Values {
        COUNTS,
        DENSITIES,
        /** Numbers in the whole catch, which are divided by the haul's volume if it has one. */
        RAISED,
        /** Shares of the haul, which are raised to its catch if it has one. */
        PROPORTIONS
    }

    /** What the regions of an Echoview export are. */
    @EnumNaming(LowerCamelCaseStrategy.class)
    public enum Regions {
        /** An interval with no region had no krill. */
        SWARMS,
        /** An interval with no region was excluded. */
        TRANSECTS
    }

    /** Total length is {@code interceptMm + slope} times carapace length. */
    public record CarapaceLine(double interceptMm, double slope) {
        public CarapaceLine {
            Require.within("interceptMm", interceptMm, -100, 100);
            Require.within("slope", slope, 0.1, 100);
        }
    }

    /**
     * A time on one transect. A transect that was broken off has several.
     *
     * @param stratum that of the intervals of this time, unless the file gives theirs
     */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record TransectTimes(
            String transect,

            @JsonDeserialize(using = TimeDeserializer.class) Instant from,

            @JsonDeserialize(using = TimeDeserializer.class) Instant to,

            @Nullable String stratum) {
        public TransectTimes {
            Require.that(
                    transect != null && from != null && to != null && from.isBefore(to),
                    "needs a transect, a time from, and a later time to");
            Names.check(transect, stratum);
        }

        private static void checkApart(List<TransectTimes> all) {
            List<TransectTimes> inOrder = all.stream()
                    .sorted(Comparator.comparing(TransectTimes::from))
                    .toList();
            for (int i = 1; i < inOrder.size(); i++) {
                TransectTimes earlier = inOrder.get(i - 1);
                TransectTimes later = inOrder.get(i);
                Require.that(
                        !later.from.isBefore(earlier.to),
                        "the times of transects " + earlier.transect + " and " + later.transect + " overlap");
            }
        }
    }

    /** What a wide table's lengths are of its classes. */
    @EnumNaming(LowerCamelCaseStrategy.class)
    public enum Labels {
        MIDPOINTS,
        LOWER_EDGES
    }

    /** Rows whose cell under a heading holds just this text, which may be empty. */
    public record Exclusion(String column, String value) {
        public Exclusion {
            Require.that(column != null && value != null, "an exclusion needs a column and a value");
        }
    }

    /**
     * A table with a column for each length, or for each haul.
     *
     * @param prefix what comes before the length in those headings
     */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record Wide(
            @Nullable String prefix,
            @Nullable Values values,
            @Nullable Labels labels,
            boolean emptyIsZero) {}

    /** Which length of its class a krill is recorded at. */
    @EnumNaming(LowerCamelCaseStrategy.class)
    public enum Rounding {
        /** The middle. */
        NEAREST,
        /** The lower edge, as in "to the millimetre below". */
        DOWN,
        /** The upper edge. */
        UP
    }

    /**
     * How lengths were taken.
     *
     * @param classMm the width of a class; 1 if only the rounding is given
     * @param standard between which points of the body, such as AT
     */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record Lengths(
            @Nullable Double classMm,
            @Nullable Rounding rounding,
            @Nullable String standard) {
        /** The widths that a class may have. */
        public static final Range CLASS_MM = new Range(0.01, 20);

        public Lengths {
            Names.check(standard);
            if (classMm != null) {
                Require.within("classMm", classMm, CLASS_MM.min(), CLASS_MM.max());
            }
        }
    }

    /** For a file that says everything. */
    public static final ReadOptions NONE = ReadOptionsBuilder.builder()
            .columns(Map.of())
            .ignore(List.of())
            .exclude(List.of())
            .excludeRows(List.of())
            .wide(new Wide(null, null, null, false))
            .build();

    public ReadOptions {
        Require.that(!Boolean.TRUE.equals(replace) || !Boolean.TRUE.equals(add), "give --replace or --add, not both");
        Names.check(survey, stratum, leg, transect, haul);
        Require.that(decimalMark == null || decimalMark.matches("[.,]"), "decimalMark must be \".\" or \",\"");
        Require.that(
                missing == null || missing.matches(MappingRules.MISSING),
                "missing must be numbers, such as \"-999,9999\", or \"none\"");
        carapace = Collections.unmodifiableMap(new TreeMap<>(requireNonNullElse(carapace, Map.of())));
        transects = List.copyOf(requireNonNullElse(transects, List.of()));
        codes = Collections.unmodifiableMap(new TreeMap<>(requireNonNullElse(codes, Map.of())));
        MappingRules.checkColumns("columns", columns.keySet());
        MappingRules.checkColumns("codes", codes.keySet());
        MappingRules.checkCarapace(carapace.keySet());
        MappingRules.checkUnits(areaUnit, distanceUnit);
        MappingRules.checkAcoustics(frequencyKhz, intervals, transects.size(), straightNmi);
        TransectTimes.checkApart(transects);
        columns = Collections.unmodifiableMap(new TreeMap<>(columns));
        ignore = List.copyOf(ignore);
        exclude = List.copyOf(exclude);
        excludeRows = List.copyOf(excludeRows);
    }

    /** Reads a mapping, or throws an {@link IllegalArgumentException} that names what is wrong with it. */
    public static ReadOptions parse(String json) {
        JsonNode mapping = Json.read(json.getBytes(UTF_8), JsonNode.class);
        MappingRules.refuseUnedited("mapping", mapping);
        return Overrides.apply("mapping", mapping, NONE);
    }

    /** These options with one changed, unless the value is null. */
    public ReadOptions with(String name, @Nullable Object value) {
        return value == null ? this : Overrides.apply("mapping", Json.MAPPER.valueToTree(Map.of(name, value)), this);
    }
}
