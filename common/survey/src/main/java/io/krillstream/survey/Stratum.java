package io.krillstream.survey;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.jspecify.annotations.Nullable;

/**
 * A part of the survey area that is estimated by itself.
 *
 * @param boundary its outline, where it was given as polygons
 */
public record Stratum(
        String survey,
        String stratum,
        double areaKm2,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Boundary boundary)
        implements SurveyRecord {

    public Stratum {
        Names.check(requireNonNull(survey, "survey"), requireNonNull(stratum, "stratum"));
        if (!(areaKm2 > 0)) {
            throw new IllegalArgumentException("a stratum's area must be above zero, not " + areaKm2);
        }
    }

    /** A stratum of which only the area is known. */
    public Stratum(String survey, String stratum, double areaKm2) {
        this(survey, stratum, areaKm2, null);
    }

    @Override
    public String key() {
        return Names.key("stratum", stratum);
    }
}
