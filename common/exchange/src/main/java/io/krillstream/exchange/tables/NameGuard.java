package io.krillstream.exchange.tables;

import java.util.Set;

/** Keeps a spreadsheet from running a name as a formula, and a name such as NA from being read back as no value. */
public final class NameGuard {
    /** The texts that stand for no value. */
    public static final Set<String> UNKNOWN = Set.of("", "NA", "N/A", "n/a", "#N/A", "NaN", "nan", "NULL", "null");

    private NameGuard() {}

    /** The text with a leading apostrophe, where it needs one. */
    public static String guard(String text) {
        return needsGuard(text) ? "'" + text : text;
    }

    /** Undoes {@link #guard}. Also, 1.0 is 1: programs write a column of whole numbers so once it has a gap. */
    public static String unguard(String cell) {
        if (isWholeWithPoint(cell)) {
            return cell.substring(0, cell.length() - 2);
        }
        return cell.startsWith("'") && needsGuard(cell) ? cell.substring(1) : cell;
    }

    private static boolean needsGuard(String text) {
        int start = 0;
        while (start < text.length() && text.charAt(start) == '\'') {
            start++;
        }
        return start < text.length()
                && ("=+-@\t\r".indexOf(text.charAt(start)) >= 0
                        || UNKNOWN.contains(text.substring(start))
                        || isWholeWithPoint(text.substring(start)));
    }

    private static boolean isWholeWithPoint(String text) {
        return text.endsWith(".0") && text.matches("\\d+\\.0");
    }
}
