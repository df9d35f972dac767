package io.krillstream.echo.filters;

/** A mark for each row of a ping, 64 to a word, so that a filter's window slides over all of them at once. */
final class RowBits {

    private RowBits() {}

    static int words(int rows) {
        return (rows + Long.SIZE - 1) / Long.SIZE;
    }

    /** Marks the rows from {@code least} to {@code most}. Floats that are not negative sort as their bits do. */
    static void mark(long[] marks, float[] values, int rows, float least, float most) {
        int low = Float.floatToRawIntBits(least);
        int high = Float.floatToRawIntBits(most);
        for (int word = 0; word < marks.length; word++) {
            long outside = 0;
            int end = Math.min(rows, (word + 1) * Long.SIZE);
            for (int row = word * Long.SIZE; row < end; row++) {
                int bits = Float.floatToRawIntBits(values[row]);
                outside |= (long) (((bits - low) | (high - bits)) >>> 31) << row;
            }
            marks[word] = ~outside & within(word, rows);
        }
    }

    /** Marks each row that has a mark within so many rows of it. */
    static void spread(long[] marks, int reach) {
        long above = 0;
        for (int word = 0; word < marks.length; word++) {
            long own = marks[word];
            long below = word + 1 < marks.length ? marks[word + 1] : 0;
            for (int by = 1; by <= reach; by++) {
                marks[word] |= own << by | above >>> (Long.SIZE - by) | own >>> by | below << (Long.SIZE - by);
            }
            above = own;
        }
    }

    static void invert(long[] marks, int rows) {
        for (int word = 0; word < marks.length; word++) {
            marks[word] = ~marks[word] & within(word, rows);
        }
    }

    /** The bits of a word that stand for rows. */
    static long within(int word, int rows) {
        int left = rows - word * Long.SIZE;
        return left >= Long.SIZE ? -1 : left <= 0 ? 0 : (1L << left) - 1;
    }
}
