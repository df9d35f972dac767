package io.krillstream.ingest.formats.internal.export;

import io.krillstream.exchange.tables.NameGuard;
import io.krillstream.exchange.tables.TidyTable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes tables as an xlsx workbook, one to a sheet. Text is stored as text, so it is never run as a formula. */
public final class WorkbookWriter {
    private static final int MAX_SHEET_ROWS = (1 << 20) - 1;

    private WorkbookWriter() {}

    public static void write(List<TidyTable> tables, OutputStream out) throws IOException {
        Workbook workbook = new Workbook(out, "Krillstream", "1.0");
        for (TidyTable table : tables) {
            if (table.rows().size() > MAX_SHEET_ROWS) {
                throw new IOException(table.name() + " has more rows than a sheet can hold. Export it as CSV");
            }
            fill(workbook.newWorksheet(table.name()), table);
        }
        workbook.finish();
    }

    private static void fill(Worksheet sheet, TidyTable table) {
        for (int column = 0; column < table.headings().size(); column++) {
            sheet.value(0, column, table.headings().get(column));
            for (int row = 0; row < table.rows().size(); row++) {
                Object cell = table.rows().get(row).get(column);
                if (cell instanceof Number number) {
                    sheet.value(row + 1, column, number);
                } else if (cell != null) {
                    sheet.value(row + 1, column, NameGuard.guard(cell.toString()));
                }
            }
        }
        sheet.freezePane(0, 1);
    }
}
