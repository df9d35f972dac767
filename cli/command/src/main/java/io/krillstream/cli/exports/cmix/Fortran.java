package io.krillstream.cli.exports.cmix;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** Numbers as CMIX's Fortran writes them. */
final class Fortran {
    private static final int DIGITS = 6;

    private Fortran() {}

    /** The edit descriptor G14.6: fixed from 0.1 to a million, and with an exponent elsewhere. */
    static String general(double value) {
        if (value == 0) {
            return "   0.00000    ";
        }
        BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(DIGITS));
        int exponent = rounded.precision() - rounded.scale();
        if (exponent < -99) {
            return general(0);
        }
        return exponent >= 0 && exponent <= DIGITS
                ? String.format(Locale.ROOT, "%#10." + (DIGITS - exponent) + "f    ", rounded)
                : String.format(Locale.ROOT, "%10.6fE%+03d", rounded.scaleByPowerOfTen(-exponent), exponent);
    }

    static String row(double... values) {
        return Arrays.stream(values).mapToObj(Fortran::general).collect(Collectors.joining());
    }
}
