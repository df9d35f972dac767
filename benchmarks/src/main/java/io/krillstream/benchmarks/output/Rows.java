package io.krillstream.benchmarks.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.krillstream.cli.terminal.Terminal;
import java.io.PrintWriter;
import java.util.Locale;

/** Prints a table's rows. */
public final class Rows {
    /** For progress, which goes to standard error. */
    public static final Terminal PROGRESS =
            new Terminal(new PrintWriter(System.err, true, UTF_8), new PrintWriter(System.err, true, UTF_8), false);

    private Rows() {}

    public static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}
