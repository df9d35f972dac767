package io.krillstream.cli.exports;

import io.krillstream.cli.local.Estimators;
import io.krillstream.cli.terminal.BadInputException;
import io.krillstream.dashboard.page.Report;
import io.krillstream.exchange.outline.SurveyOutline;
import io.krillstream.exchange.tables.TidyTable;
import io.krillstream.exchange.upload.Change;
import io.krillstream.ingest.formats.internal.export.WorkbookWriter;
import io.krillstream.survey.result.Result;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A folder that results or tables are written to. */
public record ResultFolder(Path path) {
    /** Makes the folder now, so that a bad path is found before the work is done. */
    public static ResultFolder create(Path path) {
        try {
            if (Files.isWritable(Files.createDirectories(path))) {
                return new ResultFolder(path);
            }
            throw new BadInputException("--out: " + path + " cannot be written to");
        } catch (IOException e) {
            throw new BadInputException("--out: " + path + " is not a folder, and cannot be made one", e);
        }
    }

    /** Every table is written, even with no rows, so that none is left over from an earlier run. */
    public void write(List<Result> results, List<SurveyOutline> outlines, List<Change> changes) throws IOException {
        Files.writeString(path.resolve("report.html"), Report.html(results, outlines, changes));
        Files.writeString(path.resolve("results.json"), OutputFile.json(results) + "\n");
        writeCsv(ResultTables.of(results, Estimators.descriptions()));
    }

    public List<Path> writeCsv(List<TidyTable> tables) throws IOException {
        List<Path> written = new ArrayList<>();
        for (TidyTable table : tables) {
            written.add(Files.writeString(path.resolve(table.name() + ".csv"), table.csv()));
        }
        return written;
    }

    public Path writeXlsx(String name, List<TidyTable> tables) throws IOException {
        Path file = path.resolve(name + ".xlsx");
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
            WorkbookWriter.write(tables, out);
        }
        return file;
    }
}
