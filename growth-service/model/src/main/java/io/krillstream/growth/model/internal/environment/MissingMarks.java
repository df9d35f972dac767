package io.krillstream.growth.model.internal.environment;

import java.util.Set;

/** The numbers, such as -999 and 9999, that stand for a missing value in records of the environment. */
final class MissingMarks {
    private static final Set<Double> MARKS_IF_NEGATIVE = Set.of(99.0, 99.9, 99.99, 999.0);
    private static final Set<Double> MARKS =
            Set.of(999.9, 999.99, 9999.0, 9999.9, 9999.99, 32_767.0, 32_768.0, 99_999.0, 999_999.0);
    private static final double MIN_FILL_VALUE = 1e20;

    private MissingMarks() {}

    static boolean isMark(double value) {
        return MARKS_IF_NEGATIVE.contains(-value)
                || MARKS.contains(Math.abs(value))
                || Math.abs(value) >= MIN_FILL_VALUE;
    }
}
