package io.krillstream.benchmarks.output;

import java.util.Locale;

/** Prints a table's rows. */
public final class Rows {
    private Rows() {}

    public static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}
