package io.krillstream.ingest.formats.internal;

import io.krillstream.ingest.formats.ReadOptions;
import io.krillstream.ingest.formats.RefusedFileException;
import io.krillstream.ingest.formats.internal.acoustic.AcousticReader;
import io.krillstream.ingest.formats.internal.acoustic.CcamlrTemplateReader;
import io.krillstream.ingest.formats.internal.acoustic.EchoviewReader;
import io.krillstream.ingest.formats.internal.acoustic.StoxNascReader;
import io.krillstream.ingest.formats.internal.columns.Column;
import io.krillstream.ingest.formats.internal.columns.TableKind;
import io.krillstream.ingest.formats.internal.hauls.HaulReaders;
import io.krillstream.ingest.formats.internal.readers.CastReader;
import io.krillstream.ingest.formats.internal.readers.EnvironmentReader;
import io.krillstream.ingest.formats.internal.readers.MoultReader;
import io.krillstream.ingest.formats.internal.readers.TargetStrengthReader;
import io.krillstream.ingest.formats.internal.strata.StrataReader;
import io.krillstream.ingest.formats.internal.strata.VertexReader;
import io.krillstream.ingest.formats.internal.table.DelimitedTable;
import io.krillstream.ingest.formats.internal.table.FileFormat;
import io.krillstream.ingest.formats.internal.table.Header;
import io.krillstream.ingest.formats.internal.table.ReadContext;
import io.krillstream.ingest.formats.internal.table.Row;
import io.krillstream.ingest.formats.internal.table.RowReader;
import io.krillstream.ingest.formats.internal.table.SpeciesChoice;
import io.krillstream.ingest.formats.internal.table.TableForm;
import io.krillstream.ingest.formats.internal.table.TableSummary;
import io.krillstream.ingest.formats.internal.table.UnusedColumns;
import io.krillstream.ingest.formats.internal.text.TextFile;
import io.krillstream.survey.SurveyRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.function.Supplier;

/** A delimited table with one header row: our own tables, wide tables, and the exports of Echoview and StoX. */
final class TableFormat implements FileFormat {
    private static final long BYTES_A_PARTITION = 4L << 20;
    // Positions can be checked against their neighbours only if those are read together.
    private static final long MAX_INTERVALS_TOGETHER = 200_000;

    @Override
    public boolean recognises(String start, ReadOptions options) {
        return DelimitedTable.holdsTable(start, options);
    }

    @Override
    public TableSummary read(TextFile text, ReadContext context) throws IOException, RefusedFileException {
        DelimitedTable table = DelimitedTable.open(text, context.options(), context.findings(), context.spellings());
        Header header = table.header();
        int partitions = partitions(header, text);
        Supplier<RowReader> readers = readers(table, context, partitions == 1);
        new UnusedColumns(table, context.findings()).check();
        if (partitions == 1) {
            RowReader reader = readers.get();
            table.forEach(reader::add);
            reader.finish().forEach(context.records());
        } else {
            new RowPartitions(table, context).read(partitions, readers);
        }
        table.finish();
        return new TableSummary(
                context.findings().sheet(), header.table(), header.form().description(), header.understood());
    }

    /** An export's gaps, and a cruise's turns, show only when all its intervals are seen together. */
    private static int partitions(Header header, TextFile text) throws IOException {
        boolean together = header.table() == TableKind.ACOUSTICS
                && (header.form() != TableForm.LONG
                        || header.options().straightNmi() != null
                        || text.lines() <= MAX_INTERVALS_TOGETHER);
        return together ? 1 : (int) (Files.size(text.path()) / BYTES_A_PARTITION) + 1;
    }

    private static Supplier<RowReader> readers(DelimitedTable table, ReadContext context, boolean whole)
            throws IOException, RefusedFileException {
        Header header = table.header();
        SpeciesChoice species = table.species(header.indexOf(Column.SPECIES), "species", false);
        return switch (header.table()) {
            case HAULS -> HaulReaders.of(table, species, context);
            case ACOUSTICS -> acoustics(table, species, context, whole);
            case STRATA ->
                header.form() == TableForm.VERTICES
                        ? () -> new VertexReader(context)
                        : StrataReader.of(table, context.findings());
            case TARGET_STRENGTH -> () -> only(species, header, new TargetStrengthReader(header));
            case ENVIRONMENT -> EnvironmentReader::new;
            case CASTS -> CastReader::new;
            case MOULTS -> () -> only(species, header, new MoultReader());
            case RECRUITMENT ->
                throw context.findings()
                        .stop(
                                "holds estimates of R, not survey data. Pool it by itself, with krill estimate recruitment-series. If it is a length frequency, pass --column length_mm=HEADING");
        };
    }

    private static Supplier<RowReader> acoustics(
            DelimitedTable table, SpeciesChoice species, ReadContext context, boolean whole)
            throws RefusedFileException {
        if (table.header().form() == TableForm.LONG) {
            return () -> new AcousticReader(table.header(), species, context, whole);
        }
        RowReader export = switch (table.header().form()) {
            case ECHOVIEW -> new EchoviewReader(table, context);
            case STOX_NASC -> new StoxNascReader(table, context);
            default -> new CcamlrTemplateReader(table.header(), context);
        };
        return () -> export;
    }

    private static RowReader only(SpeciesChoice species, Header header, RowReader reader) {
        return new RowReader() {
            @Override
            public void add(Row row) {
                if (row.isOf(species, header.indexOf(Column.SPECIES), true)) {
                    reader.add(row);
                }
            }

            @Override
            public List<SurveyRecord> finish() {
                return reader.finish();
            }
        };
    }
}
