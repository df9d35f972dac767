package io.krillstream.biomass.model.internal.nets;

import io.krillstream.biomass.model.BiomassSettings;
import io.krillstream.survey.LengthClasses;
import java.util.IntSummaryStatistics;
import java.util.stream.IntStream;

/** The length classes numbered from {@code from} up to, but without, {@code to}. */
public record ClassRange(int from, int to) {
    public static ClassRange all(LengthClasses classes) {
        return new ClassRange(0, classes.size());
    }

    /** The classes whose midpoints lie in a group. */
    public static ClassRange of(BiomassSettings.LengthGroup group, LengthClasses classes) {
        IntSummaryStatistics inGroup = IntStream.range(0, classes.size())
                .filter(j -> classes.midpointMm(j) >= group.minMm() && classes.midpointMm(j) <= group.maxMm())
                .summaryStatistics();
        return new ClassRange(inGroup.getMin(), inGroup.getMax() + 1);
    }

    /** These classes and all shorter ones. */
    public ClassRange andShorter() {
        return new ClassRange(0, to);
    }
}
