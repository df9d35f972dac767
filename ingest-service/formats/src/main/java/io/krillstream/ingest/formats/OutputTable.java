package io.krillstream.ingest.formats;

import io.krillstream.exchange.tables.TidyTable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A table to write. A cell is text, a number, or null for unknown. */
public record OutputTable(String name, List<String> headings, List<List<@Nullable Object>> rows) {
    private static final int SHEET_ROWS = (1 << 20) - 1;

    /** With a byte-order mark only where Excel needs one, as some programs stumble on it. */
    public String csv() {
        return new TidyTable(name, headings, rows).csv();
    }

    /** Writes a workbook with a sheet for each table. Text is stored as text, which is never run as a formula. */
    public static void xlsx(List<OutputTable> tables, OutputStream out) throws IOException {
        org.dhatim.fastexcel.Workbook workbook = new org.dhatim.fastexcel.Workbook(out, "Krillstream", "1.0");
        for (OutputTable table : tables) {
            if (table.rows().size() > SHEET_ROWS) {
                throw new IOException(table.name() + " has more rows than a sheet can hold. Export it as CSV");
            }
            table.fill(workbook.newWorksheet(table.name()));
        }
        workbook.finish();
    }

    private void fill(org.dhatim.fastexcel.Worksheet sheet) {
        for (int column = 0; column < headings.size(); column++) {
            sheet.value(0, column, headings.get(column));
            for (int row = 0; row < rows.size(); row++) {
                Object cell = rows.get(row).get(column);
                if (cell instanceof Number number) {
                    sheet.value(row + 1, column, number);
                } else if (cell != null) {
                    sheet.value(row + 1, column, NameCells.guard(cell.toString()));
                }
            }
        }
        sheet.freezePane(0, 1);
    }
}
