package io.krillstream.survey;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.krillstream.survey.internal.BuiltByName;
import io.krillstream.survey.internal.Require;
import io.krillstream.survey.internal.packed.PackedMeasurements;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * One sample of krill: the sampling unit of every estimate. An empty haul has no measurements.
 *
 * <p>Measurements are sorted, and unweighed ones of the same length, sex and labels are merged, so two tables that say
 * the same thing give equal hauls.
 *
 * @param catchCount krill caught, of which the measured ones are a subsample; null if all were measured
 * @param densities in place of measurements, where a table gives densities. They are not raised or divided again
 * @param lengthClassMm the stated width of the recording classes, if any. Each length is then its class's midpoint
 * @param lengthStandard between which points of the body lengths were taken, such as AT, if it was stated
 * @param gear the net, such as RMT8, if it was stated
 */
@BuiltByName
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
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<LengthDensity> densities,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Double lengthClassMm,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String lengthStandard,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String gear,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Double meshMm)
        implements SurveyRecord {

    public Haul {
        Names.check(
                requireNonNull(survey, "survey"),
                requireNonNull(stratum, "stratum"),
                leg,
                requireNonNull(haul, "haul"));
        requireNonNull(trawlType, "trawlType");
        Names.check(lengthStandard, gear);
        if (meshMm != null) {
            Require.positive("meshMm", meshMm);
        }
        if (lengthClassMm != null) {
            Require.positive("lengthClassMm", lengthClassMm);
        }
        measurements = canonical(measurements);
        densities = requireNonNullElse(densities, List.<LengthDensity>of()).stream()
                .sorted(Comparator.comparingDouble(LengthDensity::lowerMm))
                .toList();
        if (!measurements.isEmpty() && !densities.isEmpty()) {
            throw new IllegalArgumentException("a haul has either measurements or densities");
        }
    }

    /** A haul that does not name its net. */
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
            List<Measurement> measurements,
            List<LengthDensity> densities,
            @Nullable Double lengthClassMm,
            @Nullable String lengthStandard) {
        this(
                survey,
                stratum,
                leg,
                haul,
                date,
                position,
                volumeM3,
                catchCount,
                trawlType,
                measurements,
                densities,
                lengthClassMm,
                lengthStandard,
                null,
                null);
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
        this(
                survey,
                stratum,
                leg,
                haul,
                date,
                position,
                volumeM3,
                catchCount,
                trawlType,
                measurements,
                List.of(),
                null,
                null);
    }

    /** The key of a haul. Its stratum is no part of it, so a correction can move a haul between strata. */
    public static String keyOf(@Nullable String leg, String haul) {
        return Names.key("haul", leg, haul);
    }

    /** How many measurements and densities it has, which is what its size in memory and in a message follows. */
    public int lengthRows() {
        return measurements.size() + densities.size();
    }

    @Override
    public String key() {
        return keyOf(leg, haul);
    }

    /** The number of krill measured. */
    public long measured() {
        return PackedMeasurements.of(measurements).krill();
    }

    /**
     * What each measurement counts for in this haul's length frequency. That is its count, unless parts of the haul
     * have raising factors of their own. Either way they add up to the number measured.
     */
    public ToDoubleFunction<Measurement> weighting() {
        double scale = measured()
                / measurements.stream().mapToDouble(Measurement::raisedCount).sum();
        return krill -> krill.raisedCount() * scale;
    }

    /** This haul with other measurements. */
    public Haul withMeasurements(List<Measurement> others) {
        return HaulBuilder.builder(this).measurements(others).build();
    }

    /** This haul with only some of its krill. */
    public Haul only(Predicate<Measurement> wanted) {
        return withMeasurements(measurements.stream().filter(wanted).toList());
    }

    private static List<Measurement> canonical(List<Measurement> measurements) {
        if (measurements instanceof PackedMeasurements) {
            // Only a haul packs them, so they are in order already.
            return measurements;
        }
        List<Measurement> merged = new ArrayList<>();
        for (Measurement next : measurements.stream().sorted(Measurement.ORDER).toList()) {
            Measurement last = merged.isEmpty() ? null : merged.get(merged.size() - 1);
            if (last != null
                    && next.massG() == null
                    && last.lengthMm() == next.lengthMm()
                    && last.sex() == next.sex()
                    && Objects.equals(last.maturity(), next.maturity())
                    && Objects.equals(last.subgroup(), next.subgroup())
                    && Objects.equals(last.raisingFactor(), next.raisingFactor())) {
                int count = Math.addExact(last.count(), next.count());
                merged.set(
                        merged.size() - 1,
                        MeasurementBuilder.builder(next).count(count).build());
            } else {
                merged.add(next);
            }
        }
        return PackedMeasurements.of(merged);
    }
}
