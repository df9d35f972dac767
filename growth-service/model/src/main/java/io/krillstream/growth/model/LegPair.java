package io.krillstream.growth.model;

import io.krillstream.survey.LengthClasses;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** The two legs that are compared, the earlier first. */
record LegPair(Leg first, Leg second, @Nullable Double givenDays, LengthClasses classes) {

    Samples samples() {
        return new Samples(
                new LengthSample(first.lengths().pooled(), classes),
                new LengthSample(second.lengths().pooled(), classes));
    }

    Samples resample(RandomGenerator random) {
        return new Samples(
                new LengthSample(first.resample(random), classes), new LengthSample(second.resample(random), classes));
    }

    /** The coarser of the legs' measuring grids, in classes. */
    int spacing() {
        return Math.max(first.lengths().spacing(), second.lengths().spacing());
    }

    /** The time between the legs, if it is known and positive. */
    @Nullable
    Double days() {
        if (givenDays != null) {
            return givenDays;
        }
        LocalDate from = first.referenceDay();
        LocalDate to = second.referenceDay();
        return from == null || to == null || !to.isAfter(from)
                ? null
                : Double.valueOf((double) ChronoUnit.DAYS.between(from, to));
    }
}
