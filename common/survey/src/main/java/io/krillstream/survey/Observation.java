package io.krillstream.survey;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/** One value of an environmental variable. With no stratum it holds for every stratum of the survey. */
public record Observation(
        String survey,
        @Nullable String stratum,
        @Nullable String leg,
        @Nullable String station,
        String variable,
        double value)
        implements SurveyRecord {
    public Observation {
        Names.check(requireNonNull(survey, "survey"), stratum, leg, station, requireNonNull(variable, "variable"));
    }

    @Override
    public String key() {
        return Names.key("observation", stratum, leg, station, variable);
    }
}
