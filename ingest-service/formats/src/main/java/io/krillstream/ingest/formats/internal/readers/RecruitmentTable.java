package io.krillstream.ingest.formats.internal.readers;

import static java.util.Objects.requireNonNullElse;

import io.krillstream.ingest.formats.ReadOptions;
import io.krillstream.ingest.formats.RefusedFileException;
import io.krillstream.ingest.formats.internal.cells.Spellings;
import io.krillstream.ingest.formats.internal.columns.Column;
import io.krillstream.ingest.formats.internal.columns.TableKind;
import io.krillstream.ingest.formats.internal.table.DelimitedTable;
import io.krillstream.ingest.formats.internal.table.UnusedColumns;
import io.krillstream.ingest.formats.internal.text.Findings;
import io.krillstream.ingest.formats.internal.text.TemporaryFiles;
import io.krillstream.ingest.formats.internal.text.TextFile;
import io.krillstream.ingest.formats.internal.text.Unpacker;
import io.krillstream.survey.result.Warning;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A plain table of estimates of R with their standard errors, to be pooled. */
public record RecruitmentTable(List<Entry> entries, List<Warning> warnings) {
    /** One estimate. Without a survey column, it is named by its row. */
    public record Entry(String survey, double proportion, double standardError) {}

    public RecruitmentTable {
        entries = List.copyOf(entries);
        warnings = List.copyOf(warnings);
    }

    /** Reads such a table. Empty if the file is a table of another kind. */
    public static Optional<RecruitmentTable> read(Path path, String name, ReadOptions options)
            throws IOException, RefusedFileException {
        Findings findings = new Findings(name, options);
        try (TemporaryFiles temporary = new TemporaryFiles()) {
            TextFile text = new Unpacker(temporary, findings, options).firstSheet(path);
            if (DelimitedTable.layouts(text.start(), options).stream()
                    .noneMatch(layout -> layout.table() == TableKind.RECRUITMENT)) {
                return Optional.empty();
            }
            DelimitedTable rows = DelimitedTable.open(text, options, findings, new Spellings());

            new UnusedColumns(rows, findings).check();
            List<Entry> entries = new ArrayList<>();
            rows.forEach(row -> {
                String survey = requireNonNullElse(row.name(Column.SURVEY), "row " + row.number());
                row.require(Column.PROPORTION);
                row.require(Column.STANDARD_ERROR);
                Double proportion =
                        row.decimal(Column.PROPORTION, value -> value >= 0 && value <= 1, "a proportion from 0 to 1");
                Double error = row.positive(Column.STANDARD_ERROR);
                if (proportion != null && error != null) {
                    entries.add(new Entry(survey, proportion, error));
                }
            });
            rows.finish();
            findings.refuseIfAny();
            return Optional.of(new RecruitmentTable(entries, findings.warnings(1)));
        }
    }
}
