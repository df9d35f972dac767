package io.krillstream.survey;

import static java.util.Objects.requireNonNull;

/** A part of the survey area that is estimated by itself. */
public record Stratum(String survey, String stratum, double areaKm2) implements SurveyRecord {

    public Stratum {
        Names.check(requireNonNull(survey, "survey"), requireNonNull(stratum, "stratum"));
        if (!(areaKm2 > 0)) {
            throw new IllegalArgumentException("a stratum's area must be above zero, not " + areaKm2);
        }
    }

    @Override
    public String key() {
        return Names.key("stratum", stratum);
    }
}
