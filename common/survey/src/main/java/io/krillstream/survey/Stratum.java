package io.krillstream.survey;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.jspecify.annotations.Nullable;

/**
 * A part of the survey area that is estimated by itself.
 *
 * @param boundary its outline, where it was given as polygons
 * @param plannedTransects with {@code plannedNmi}, the acoustic effort planned for each leg, if stated
 */
public record Stratum(
        String survey,
        String stratum,
        double areaKm2,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Boundary boundary,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Integer plannedTransects,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Double plannedNmi)
        implements SurveyRecord {

    public Stratum {
        Names.check(requireNonNull(survey, "survey"), requireNonNull(stratum, "stratum"));
        if (!(areaKm2 > 0)) {
            throw new IllegalArgumentException("a stratum's area must be above zero, not " + areaKm2);
        }
        if ((plannedTransects != null && plannedTransects < 1) || (plannedNmi != null && !(plannedNmi > 0))) {
            throw new IllegalArgumentException("a stratum's planned transects and distance must be above zero");
        }
    }

    /** A stratum with no planned effort. */
    public Stratum(String survey, String stratum, double areaKm2, @Nullable Boundary boundary) {
        this(survey, stratum, areaKm2, boundary, null, null);
    }

    /** A stratum of which only the area is known. */
    public Stratum(String survey, String stratum, double areaKm2) {
        this(survey, stratum, areaKm2, null);
    }

    /** Whether its outline encloses a position. False if either is not known. */
    public boolean contains(@Nullable Position position) {
        return position != null && boundary != null && boundary.contains(position);
    }

    @Override
    public String key() {
        return Names.key("stratum", stratum);
    }
}
