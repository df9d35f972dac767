package io.krillstream.survey.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.Locale;
import java.util.stream.Collectors;

/** Numbers as they appear in messages, the same in every locale. */
public final class Words {
    private static final int FIGURE_DIGITS = 3;
    private static final int MAX_FIGURE_DECIMALS = 4;
    private static final double NEGLIGIBLE = 5e-5;

    private Words() {}

    /** "1 haul" or "2,492 hauls". */
    public static String count(long number, String noun) {
        return count(number, noun, noun + "s");
    }

    /** "1 stratum" or "2 strata". */
    public static String count(long number, String one, String many) {
        return String.format(Locale.ROOT, "%,d %s", number, number == 1 ? one : many);
    }

    /** A number with no trailing zeros and no exponent. */
    public static String plain(double value) {
        return rounded(value, 12);
    }

    /** A number to some significant digits, with no trailing zeros and no exponent. */
    public static String rounded(double value, int digits) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value)
                        .round(new MathContext(digits))
                        .stripTrailingZeros()
                        .toPlainString()
                : Double.toString(value);
    }

    /** An estimate as tables show it: three significant digits, and at most four decimals. */
    public static String figure(double value) {
        if (value == Math.rint(value) && Math.abs(value) < 1000) {
            return plain(value);
        }
        if (Math.abs(value) < NEGLIGIBLE) {
            return "0.0000";
        }
        BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(FIGURE_DIGITS));
        int decimals =
                Math.max(0, Math.min(MAX_FIGURE_DECIMALS, FIGURE_DIGITS - rounded.precision() + rounded.scale()));
        return String.format(Locale.ROOT, "%,." + decimals + "f", rounded);
    }

    /** "95%" for 0.95. */
    public static String percent(double fraction) {
        return rounded(100 * fraction, 3) + "%";
    }

    /** The first few of some names, and how many more there are. */
    public static String some(Collection<String> names) {
        String first = names.stream().limit(5).collect(Collectors.joining(", "));
        return names.size() > 5 ? first + " and " + (names.size() - 5) + " more" : first;
    }
}
