package io.krillstream.ingest.formats.internal.acoustic;

import static io.krillstream.survey.Position.M2_PER_NMI2;

import io.krillstream.ingest.formats.internal.table.Row;
import io.krillstream.survey.Position;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What Echoview's special values mean in each kind of column. */
final class EchoviewValues {
    private static final double NO_DATA = 9e37;
    private static final double NO_BACKSCATTER = -999;
    private static final double NO_FIX = 999;
    private static final double NOT_APPLICABLE = 9999;

    private EchoviewValues() {}

    /** Null where a cell has no data. */
    static @Nullable Double nasc(Row row, int index) {
        Double value = row.decimal(
                index,
                read -> read >= 0 || read == NO_BACKSCATTER || read == -NOT_APPLICABLE || read <= -NO_DATA,
                "a NASC of zero or more");
        return value == null || Math.abs(value) >= NO_DATA || Math.abs(value) == NOT_APPLICABLE
                ? null
                : Double.valueOf(Math.max(0, value));
    }

    static @Nullable Double nascFromSv(Row row, int sv, int thickness) {
        Double decibels = ordinary(row, sv);
        if (decibels == null || decibels == NO_BACKSCATTER) {
            return decibels == null ? null : Double.valueOf(0);
        }
        Double metres = ordinary(row, thickness);
        return metres == null || metres < 0 || decibels > 100
                ? null
                : Double.valueOf(4 * Math.PI * M2_PER_NMI2 * Math.pow(10, decibels / 10) * metres);
    }

    static @Nullable Position fix(Row row, int latitude, int longitude) {
        boolean none = Stream.of(latitude, longitude)
                .map(index -> ordinary(row, index))
                .anyMatch(degrees -> degrees == null || Math.abs(degrees) == NO_FIX);
        return none ? null : row.position(latitude, longitude);
    }

    /** Null for no data, and for what is not applicable. */
    static @Nullable Double ordinary(Row row, int index) {
        Double value = row.decimal(index, any -> true, "a number");
        return value == null || Math.abs(value) >= NO_DATA || Math.abs(value) == NOT_APPLICABLE ? null : value;
    }
}
