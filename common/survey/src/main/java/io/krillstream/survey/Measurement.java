package io.krillstream.survey;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** {@code count} krill of one length. A mass is the wet mass of one krill. */
public record Measurement(
        double lengthMm,
        int count,
        @Nullable Sex sex,
        @Nullable Double massG) {
    static final Comparator<Measurement> ORDER = Comparator.comparingDouble(Measurement::lengthMm)
            .thenComparing(Measurement::sex, Comparator.nullsFirst(Comparator.naturalOrder()))
            .thenComparing(Measurement::massG, Comparator.nullsFirst(Comparator.naturalOrder()))
            .thenComparingInt(Measurement::count);

    public Measurement {
        if (!(lengthMm > 0) || count < 1 || (massG != null && !(massG > 0))) {
            throw new IllegalArgumentException("a measurement's length, count and mass must be above zero");
        }
    }

    /** Krill that were neither sexed nor weighed. */
    public static Measurement of(double lengthMm, int count) {
        return new Measurement(lengthMm, count, null, null);
    }
}
