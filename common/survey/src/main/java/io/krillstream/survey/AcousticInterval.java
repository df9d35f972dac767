package io.krillstream.survey;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.krillstream.survey.internal.BuiltByName;
import io.krillstream.survey.internal.Require;
import java.time.Instant;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of a transect, known by its time, its interval number or both.
 *
 * @param nasc the nautical area scattering coefficient of krill, in m² per square nautical mile
 * @param densityGm2 krill density, for data that have already been converted
 * @param frequencyKhz that of the NASC, if it was stated
 * @param method how krill were told from other echoes, if it was stated
 * @param calibration that of the echosounder, if it was stated. It begins with {@link #UNCALIBRATED} if there was none
 * @param doubts what speaks against its NASC, such as the codes of warnings, if anything does
 */
@BuiltByName
public record AcousticInterval(
        String survey,
        String stratum,
        @Nullable String leg,
        String transect,
        @Nullable Long interval,
        @Nullable Instant time,
        @Nullable Position position,
        @Nullable Double distanceNmi,
        @Nullable Double nasc,
        @Nullable Double densityGm2,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Double frequencyKhz,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String method,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String calibration,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String doubts)
        implements SurveyRecord {

    /** The calibration of a sounder that had none. */
    public static final String UNCALIBRATED = "none";

    /** More than this cannot be krill, whose densest miles give about a tenth of it. */
    public static final double MAX_NASC = 1e6;

    public AcousticInterval {
        Names.check(
                requireNonNull(survey, "survey"),
                requireNonNull(stratum, "stratum"),
                leg,
                requireNonNull(transect, "transect"),
                method,
                calibration,
                doubts);
        if (interval == null && time == null) {
            throw new IllegalArgumentException("an acoustic interval needs a time or a number");
        }
        if (frequencyKhz != null) {
            Require.positive("frequencyKhz", frequencyKhz);
        }
    }

    /** An interval that states neither its frequency nor how it was made. */
    public AcousticInterval(
            String survey,
            String stratum,
            @Nullable String leg,
            String transect,
            @Nullable Long interval,
            @Nullable Instant time,
            @Nullable Position position,
            @Nullable Double distanceNmi,
            @Nullable Double nasc,
            @Nullable Double densityGm2) {
        this(
                survey,
                stratum,
                leg,
                transect,
                interval,
                time,
                position,
                distanceNmi,
                nasc,
                densityGm2,
                null,
                null,
                null,
                null);
    }

    /** This interval, at an unknown place. */
    public AcousticInterval withoutPosition() {
        return AcousticIntervalBuilder.builder(this).position(null).build();
    }

    @Override
    public String key() {
        return Names.key("interval", leg, transect, Objects.toString(time, ""), Objects.toString(interval, ""));
    }
}
