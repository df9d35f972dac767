package io.krillstream.survey;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.krillstream.survey.internal.BuiltByName;
import io.krillstream.survey.internal.Require;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * {@code count} krill of one length. A mass is the wet mass of one krill.
 *
 * @param maturity their stage, on any scale
 * @param subgroup any other label that an estimate should be divided by
 * @param raisingFactor the krill caught for each one measured, if parts of the haul were subsampled differently
 */
@BuiltByName
public record Measurement(
        double lengthMm,
        int count,
        @Nullable Sex sex,
        @Nullable Double massG,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String maturity,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String subgroup,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Double raisingFactor) {
    static final Comparator<Measurement> ORDER = Comparator.comparingDouble(Measurement::lengthMm)
            .thenComparing(Measurement::sex, Comparator.nullsFirst(Comparator.naturalOrder()))
            .thenComparing(Measurement::maturity, Names.ORDER)
            .thenComparing(Measurement::subgroup, Names.ORDER)
            .thenComparing(Measurement::raisingFactor, Comparator.nullsFirst(Comparator.naturalOrder()))
            .thenComparing(Measurement::massG, Comparator.nullsFirst(Comparator.naturalOrder()))
            .thenComparingInt(Measurement::count);

    public Measurement {
        Names.check(maturity, subgroup);
        if (!(lengthMm > 0) || count < 1 || (massG != null && !(massG > 0))) {
            throw new IllegalArgumentException("a measurement's length, count and mass must be above zero");
        }
        if (raisingFactor != null) {
            Require.positive("raisingFactor", raisingFactor);
        }
    }

    /** Krill with no label but their sex. */
    public Measurement(double lengthMm, int count, @Nullable Sex sex, @Nullable Double massG) {
        this(lengthMm, count, sex, massG, null, null, null);
    }

    /** Krill that were neither sexed nor weighed. */
    public static Measurement of(double lengthMm, int count) {
        return new Measurement(lengthMm, count, null, null);
    }

    /** These krill with another raising factor, or none. */
    public Measurement raisedBy(@Nullable Double factor) {
        return new Measurement(lengthMm, count, sex, massG, maturity, subgroup, factor);
    }

    /** The krill of the catch that these stand for, as far as their own raising factor tells. */
    public double raisedCount() {
        return raisingFactor == null ? count : count * raisingFactor;
    }
}
