package io.krillstream.survey;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One sample of krill: the sampling unit of every estimate. An empty haul has no measurements.
 *
 * <p>Measurements are sorted, and unweighed ones of the same length and sex are merged, so two tables that say the
 * same thing give equal hauls.
 *
 * @param catchCount krill caught, of which the measured ones are a subsample; null if all were measured
 * @param densities in place of measurements, where a table gives densities. They are not raised or divided again
 */
public record Haul(
        String survey,
        String stratum,
        @Nullable String leg,
        String haul,
        @Nullable LocalDate date,
        @Nullable Position position,
        @Nullable Double volumeM3,
        @Nullable Double catchCount,
        TrawlType trawlType,
        List<Measurement> measurements,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<LengthDensity> densities)
        implements SurveyRecord {

    public Haul {
        Names.check(
                requireNonNull(survey, "survey"),
                requireNonNull(stratum, "stratum"),
                leg,
                requireNonNull(haul, "haul"));
        requireNonNull(trawlType, "trawlType");
        measurements = canonical(measurements);
        densities = requireNonNullElse(densities, List.<LengthDensity>of()).stream()
                .sorted(Comparator.comparingDouble(LengthDensity::lowerMm))
                .toList();
        if (!measurements.isEmpty() && !densities.isEmpty()) {
            throw new IllegalArgumentException("a haul has either measurements or densities");
        }
    }

    /** A haul of measured krill. */
    public Haul(
            String survey,
            String stratum,
            @Nullable String leg,
            String haul,
            @Nullable LocalDate date,
            @Nullable Position position,
            @Nullable Double volumeM3,
            @Nullable Double catchCount,
            TrawlType trawlType,
            List<Measurement> measurements) {
        this(survey, stratum, leg, haul, date, position, volumeM3, catchCount, trawlType, measurements, List.of());
    }

    /** The key of a haul. Its stratum is no part of it, so a correction can move a haul between strata. */
    public static String keyOf(@Nullable String leg, String haul) {
        return Names.key("haul", leg, haul);
    }

    @Override
    public String key() {
        return keyOf(leg, haul);
    }

    /** The number of krill measured. */
    public long measured() {
        return measurements.stream().mapToLong(Measurement::count).sum();
    }

    private static List<Measurement> canonical(List<Measurement> measurements) {
        List<Measurement> merged = new ArrayList<>();
        for (Measurement next : measurements.stream().sorted(Measurement.ORDER).toList()) {
            Measurement last = merged.isEmpty() ? null : merged.get(merged.size() - 1);
            if (last != null
                    && next.massG() == null
                    && last.lengthMm() == next.lengthMm()
                    && last.sex() == next.sex()) {
                int count = Math.addExact(last.count(), next.count());
                merged.set(merged.size() - 1, new Measurement(next.lengthMm(), count, next.sex(), null));
            } else {
                merged.add(next);
            }
        }
        return List.copyOf(merged);
    }
}
