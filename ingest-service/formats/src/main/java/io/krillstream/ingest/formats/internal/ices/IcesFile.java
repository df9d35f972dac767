package io.krillstream.ingest.formats.internal.ices;

import static java.util.Objects.requireNonNullElse;

import io.krillstream.exchange.upload.Problem;
import io.krillstream.ingest.formats.ReadOptions;
import io.krillstream.ingest.formats.RefusedFileException;
import io.krillstream.ingest.formats.internal.cells.TimeParser;
import io.krillstream.ingest.formats.internal.columns.Column;
import io.krillstream.ingest.formats.internal.columns.Headings;
import io.krillstream.ingest.formats.internal.columns.TableKind;
import io.krillstream.ingest.formats.internal.table.CellParsers;
import io.krillstream.ingest.formats.internal.table.Header;
import io.krillstream.ingest.formats.internal.table.InputLayout;
import io.krillstream.ingest.formats.internal.table.ReadContext;
import io.krillstream.ingest.formats.internal.table.Row;
import io.krillstream.ingest.formats.internal.table.RowFilter;
import io.krillstream.ingest.formats.internal.table.SpeciesChoice;
import io.krillstream.ingest.formats.internal.table.TableForm;
import io.krillstream.ingest.formats.internal.table.TableSummary;
import io.krillstream.ingest.formats.internal.text.Findings;
import io.krillstream.survey.Names;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** An ICES Acoustic or Biotic file, as tables of rows. */
final class IcesFile {
    /** One of its tables. A heading may or may not carry the table's name before it. */
    record Section(String name, Header header) {
        int column(String meaning, String heading) {
            return header.take(meaning, name + heading, heading);
        }

        /** The survey that an option gives, or else the cruise. */
        String survey(Row row, int cruise) {
            String survey = row.text(Column.SURVEY) != null ? row.name(Column.SURVEY) : row.name(cruise);
            if (survey == null || survey.equals(Names.ALL_SURVEYS)) {
                row.refuse(cruise, "the row has no CruiseLocalID to name its survey. Pass --survey");
            }
            return requireNonNullElse(survey, "");
        }
    }

    private final IcesRows rows;
    private final ReadContext context;
    private final Map<String, String> columns = new LinkedHashMap<>();

    IcesFile(IcesRows rows, ReadContext context) {
        this.rows = rows;
        this.context = context;
    }

    ReadContext context() {
        return context;
    }

    TableSummary read(boolean acoustic, String form) throws IOException, RefusedFileException {
        context.findings().draft().table(() -> columns, Map.of());
        (acoustic ? new IcesAcoustics(this).read() : new IcesHauls(this).read()).forEach(context.records());
        return new TableSummary(
                context.findings().sheet(),
                acoustic ? TableKind.ACOUSTICS : TableKind.HAULS,
                (acoustic ? "ICES Acoustic " : "ICES Biotic ") + form,
                columns);
    }

    /** Passes each record of a table to the reader made for its header, and notes the columns used. */
    void scan(String table, Function<Section, Consumer<Row>> readerOf) throws IOException, RefusedFileException {
        scan(table, context.findings(), readerOf);
    }

    /** The distinct names in a table's rows, for choosing a species. Nothing is reported. */
    Set<String> distinct(String table, Function<Section, Function<Row, @Nullable String>> nameOf) throws IOException {
        Set<String> names = new TreeSet<>();
        try {
            scan(table, Findings.unheard(), section -> {
                Function<Row, @Nullable String> name = nameOf.apply(section);
                return row -> Optional.ofNullable(name.apply(row))
                        .filter(any -> names.size() < SpeciesChoice.MAX_SEEN)
                        .ifPresent(names::add);
            });
        } catch (RefusedFileException reportedByTheReadingItself) {
            // The rows before the fault have been seen.
        }
        return names;
    }

    SpeciesChoice choose(Set<String> present, String what) {
        return SpeciesChoice.among(
                present, new Problem(null, null, null, what), true, context.options(), context.findings());
    }

    private void scan(String table, Findings findings, Function<Section, Consumer<Row>> readerOf)
            throws IOException, RefusedFileException {
        ReadOptions options = context.options();
        CellParsers parsers = new CellParsers(
                findings,
                rows.delimiter(),
                options,
                new TimeParser(options.dateOrder(), look -> {}),
                context.spellings());
        rows.scan(table, findings, (number, headings) -> {
            Header header = new Header(
                    new Headings(headings, List.of(), options),
                    number,
                    new InputLayout(TableKind.HAULS, TableForm.ICES),
                    options,
                    findings);
            Consumer<Row> reader = readerOf.apply(new Section(table, header));
            if (columns.size() < Header.MAX_COLUMNS) {
                columns.putAll(header.understood());
            }
            RowFilter filter = new RowFilter(header);
            return (row, values) -> {
                if (filter.admits(row, values, findings)) {
                    reader.accept(new Row(row, values, header, parsers));
                }
            };
        });
        parsers.finish();
    }
}
