package io.krillstream.cli.options;

import io.krillstream.cli.exports.ResultFolder;
import io.krillstream.cli.terminal.Terminal;
import io.krillstream.exchange.tables.TidyTable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Option;

/** The options of an export of tables. */
public final class TableOptions {
    enum Format {
        CSV,
        XLSX
    }

    @Option(
            names = "--out",
            paramLabel = "DIR",
            defaultValue = "krill-export",
            description = "The folder to write to. Default: ${DEFAULT-VALUE}.")
    private Path out;

    @Option(
            names = "--format",
            paramLabel = "csv|xlsx",
            defaultValue = "csv",
            description = "A CSV file for each table, or one workbook. Default: ${DEFAULT-VALUE}.")
    private Format format;

    /** Writes the tables, and prints the name of each file. */
    public ResultFolder write(String workbook, List<TidyTable> tables, Terminal terminal) throws IOException {
        ResultFolder folder = ResultFolder.create(out);
        (format == Format.CSV
                        ? folder.writeCsv(tables)
                        : tables.isEmpty() ? List.<Path>of() : List.of(folder.writeXlsx(workbook, tables)))
                .forEach(terminal.out()::println);
        return folder;
    }
}
