package io.krillstream.ingest.formats.internal.cells;

import static java.util.Objects.requireNonNull;

import io.krillstream.exchange.upload.Problem;
import io.krillstream.survey.internal.Words;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the numbers, such as -999 and 9999, that stand for missing data in the columns of one table. */
public final class MissingMarks {
    /** As the option, says that every number is a measurement. */
    public static final String NONE = "none";

    private static final Set<Double> MARKS =
            Set.of(99.9, 99.99, 999.0, 999.9, 999.99, 9999.0, 9999.9, 9999.99, 32_767.0, 32_768.0, 99_999.0, 999_999.0);
    private static final double FILL_VALUE = 1e30;
    // A measurement equals a mark by chance only among many values of its size.
    private static final int NEIGHBOURS_OF_A_MEASUREMENT = 10;
    // Lower marks, such as 999, are ordinary values too, and a short column cannot tell against them.
    private static final double LEAST_SURE_MARK = 9999;

    private record Mark(int column, double value) {}

    private record Magnitude(int column, boolean negative, int powerOfTwo) {}

    private final boolean checked;
    private final List<Double> stated;
    private final Map<Mark, Problem> firstCells = new LinkedHashMap<>();
    private final Map<Mark, Integer> marks = new HashMap<>();
    private final Map<Magnitude, Integer> others = new HashMap<>();

    /** Takes the option: marks separated by commas, {@link #NONE}, or null. */
    public MissingMarks(@Nullable String option) {
        this.checked = !NONE.equals(option);
        this.stated = option == null || !checked
                ? List.of()
                : Stream.of(option.split(",")).map(Double::valueOf).toList();
    }

    /** Whether the option names this value. Otherwise it is counted, for {@link #unstated}. */
    public boolean isStated(int column, double value, boolean isLength, Function<String, Problem> atCell) {
        if (stated.contains(value)) {
            return true;
        }
        boolean likeAMark = value == -99
                || (isLength && value == 99)
                || Math.abs(value) >= FILL_VALUE
                || MARKS.contains(Math.abs(value));
        if (likeAMark && checked) {
            Mark mark = new Mark(column, Math.abs(value) >= FILL_VALUE ? Math.copySign(FILL_VALUE, value) : value);
            marks.merge(mark, 1, Integer::sum);
            firstCells.computeIfAbsent(
                    mark,
                    any -> atCell.apply(
                            Words.plain(value) + " looks like a mark for missing data. If it is, pass --missing "
                                    + Words.plain(value) + ". If it was measured, pass --missing none"));
        } else {
            others.merge(new Magnitude(column, value < 0, Math.getExponent(value)), 1, Integer::sum);
        }
        return false;
    }

    /** After the whole table is read: the first cell of each mark that its column does not show to be measured. */
    public List<Problem> unstated() {
        return marks.entrySet().stream()
                .filter(each -> standsOut(each.getKey(), each.getValue()))
                .map(each -> requireNonNull(firstCells.get(each.getKey())))
                .toList();
    }

    private boolean standsOut(Mark mark, int times) {
        int near = count(size -> size.column() == mark.column()
                && size.negative() == (mark.value() < 0)
                && Math.abs(size.powerOfTwo() - Math.getExponent(mark.value())) <= 1);
        boolean sure = mark.value() < 0
                || mark.value() >= LEAST_SURE_MARK
                || count(size -> size.column() == mark.column()) >= NEIGHBOURS_OF_A_MEASUREMENT;
        return sure && near < (long) NEIGHBOURS_OF_A_MEASUREMENT * times;
    }

    private int count(Predicate<Magnitude> wanted) {
        return others.entrySet().stream()
                .filter(each -> wanted.test(each.getKey()))
                .mapToInt(Map.Entry::getValue)
                .sum();
    }
}
