package io.krillstream.echo.filters;

import java.util.Arrays;

/** A mark for each row of a ping, 64 to a word, so that a filter's window slides over all of them at once. */
public final class RowBits {

    private RowBits() {}

    public static int words(int rows) {
        return (rows + Long.SIZE - 1) / Long.SIZE;
    }

    /** Marks the rows that are at least so strong. Floats that are not negative sort as their bits do. */
    public static void mark(long[] marks, float[] values, int rows, float least) {
        int below = Float.floatToRawIntBits(least) - 1;
        Arrays.fill(marks, 0);
        int row = 0;
        // Eight at a time, with fixed shifts, take a third of the time.
        for (; row + Byte.SIZE <= rows; row += Byte.SIZE) {
            int eight = four(values, row, below) | four(values, row + 4, below) << 4;
            marks[row >>> 6] |= (long) eight << row;
        }
        for (; row < rows; row++) {
            marks[row >>> 6] |= (long) one(values[row], below) << row;
        }
    }

    /** Takes the marks of others out of these. */
    public static void remove(long[] marks, long[] others) {
        for (int word = 0; word < marks.length; word++) {
            marks[word] &= ~others[word];
        }
    }

    /** Marks each row that has a mark within so many rows of it. */
    public static void spread(long[] marks, int reach) {
        long above = 0;
        for (int word = 0; word < marks.length; word++) {
            long own = marks[word];
            long below = word + 1 < marks.length ? marks[word + 1] : 0;
            for (int by = 1; by <= reach && (own | above | below) != 0; by++) {
                marks[word] |= own << by | above >>> (Long.SIZE - by) | own >>> by | below << (Long.SIZE - by);
            }
            above = own;
        }
    }

    private static int four(float[] values, int row, int below) {
        return one(values[row], below)
                | one(values[row + 1], below) << 1
                | one(values[row + 2], below) << 2
                | one(values[row + 3], below) << 3;
    }

    private static int one(float value, int below) {
        return (int) ((below - (long) Float.floatToRawIntBits(value)) >>> 63);
    }

    private static void invert(long[] marks, int rows) {
        for (int word = 0; word < marks.length; word++) {
            marks[word] = ~marks[word] & within(word, rows);
        }
    }

    /** Marks each row that is in the middle of three marked rows in all three pings. The outermost rows repeat. */
    public static void erode(long[] cores, long[] before, long[] own, long[] after, int rows) {
        for (int word = 0; word < cores.length; word++) {
            cores[word] = before[word] & own[word] & after[word];
        }
        invert(cores, rows);
        spread(cores, 1);
        invert(cores, rows);
    }

    public static void add(long[] marks, long[] others) {
        for (int word = 0; word < marks.length; word++) {
            marks[word] |= others[word];
        }
    }

    public static void set(long[] marks, int from, int to, boolean marked) {
        for (int word = from / Long.SIZE; word * Long.SIZE < to; word++) {
            long range = within(word, to) & ~within(word, from);
            marks[word] = marked ? marks[word] | range : marks[word] & ~range;
        }
    }

    /** The first row from {@code from} on that is marked, or that is not, or else {@code to}. */
    public static int next(long[] marks, int from, int to, boolean marked) {
        for (int word = from / Long.SIZE; word * Long.SIZE < to; word++) {
            long found = (marked ? marks[word] : ~marks[word]) & ~within(word, from);
            if (found != 0) {
                return Math.min(to, word * Long.SIZE + Long.numberOfTrailingZeros(found));
            }
        }
        return to;
    }

    /** The bits of a word that stand for rows. */
    private static long within(int word, int rows) {
        int left = rows - word * Long.SIZE;
        return left >= Long.SIZE ? -1 : left <= 0 ? 0 : (1L << left) - 1;
    }
}
