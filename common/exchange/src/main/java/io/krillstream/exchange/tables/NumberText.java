package io.krillstream.exchange.tables;

import io.krillstream.survey.internal.Json;
import java.math.BigDecimal;

/** Writes numbers as the cells of a table. */
public final class NumberText {
    private NumberText() {}

    /** A number in the fewest digits that read back as it. */
    public static String of(double value) {
        String shortest = Json.write(value);
        return value == 0 || (Math.abs(value) >= 1e-7 && Math.abs(value) < 1e15)
                ? new BigDecimal(shortest).stripTrailingZeros().toPlainString()
                : shortest;
    }
}
