package io.krillstream.ingest.formats.internal.hauls;

import io.krillstream.ingest.formats.ReadOptions;
import io.krillstream.ingest.formats.internal.columns.Column;
import io.krillstream.ingest.formats.internal.table.Header;
import io.krillstream.ingest.formats.internal.table.Row;
import io.krillstream.ingest.formats.internal.warnings.HaulWarning;
import io.krillstream.survey.Sex;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gives a row's total length: as it was measured, or else from its carapace, by the line that the user gives. */
record LengthColumns(Header header) {
    /** Null if the row has no length, or only a carapace that no line converts. */
    @Nullable
    Double totalMm(Row row, @Nullable Sex sex) {
        Double totalMm = row.notNegative(Column.LENGTH_MM);
        if (totalMm != null || !header.has(Column.CARAPACE_MM)) {
            return totalMm;
        }
        Double carapaceMm = row.notNegative(Column.CARAPACE_MM);
        Map<String, ReadOptions.CarapaceLine> lines = header.options().carapace();
        ReadOptions.CarapaceLine line =
                lines.getOrDefault(sex == null ? "all" : sex.name().toLowerCase(Locale.ROOT), lines.get("all"));
        if (carapaceMm == null || carapaceMm == 0) {
            return carapaceMm;
        }
        if (line == null) {
            row.warn(
                    HaulWarning.CARAPACE_ONLY,
                    Column.CARAPACE_MM,
                    "has a carapace length alone, and was left out. If these krill differ from the rest, that biases the lengths: pass --carapace to convert them");
            return null;
        }
        return Math.max(0, Math.rint(1e6 * (line.interceptMm() + line.slope() * carapaceMm)) / 1e6);
    }

    /** The column that messages about a length name. */
    Column column() {
        return header.has(Column.LENGTH_MM) || !header.has(Column.CARAPACE_MM) ? Column.LENGTH_MM : Column.CARAPACE_MM;
    }
}
