package io.krillstream.survey;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A CTD cast, from the surface down. */
public record Cast(String survey, String stratum, @Nullable String leg, String station, List<Reading> readings)
        implements SurveyRecord {
    /** Potential density is in kg/m³, with or without the thousand, and chlorophyll in mg/m³. */
    public record Reading(
            double depthM,
            @Nullable Double potentialDensity,
            @Nullable Double chlorophyll) {}

    public Cast {
        Names.check(
                requireNonNull(survey, "survey"),
                requireNonNull(stratum, "stratum"),
                leg,
                requireNonNull(station, "station"));
        readings = readings.stream()
                .sorted(Comparator.comparingDouble(Reading::depthM))
                .toList();
    }

    @Override
    public String key() {
        return Names.key("cast", leg, station);
    }
}
