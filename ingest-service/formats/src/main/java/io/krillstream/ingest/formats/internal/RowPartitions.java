package io.krillstream.ingest.formats.internal;

import io.krillstream.ingest.formats.RefusedFileException;
import io.krillstream.ingest.formats.internal.columns.Column;
import io.krillstream.ingest.formats.internal.columns.TableKind;
import io.krillstream.ingest.formats.internal.table.CellParsers;
import io.krillstream.ingest.formats.internal.table.DelimitedTable;
import io.krillstream.ingest.formats.internal.table.ReadContext;
import io.krillstream.ingest.formats.internal.table.Row;
import io.krillstream.ingest.formats.internal.table.RowReader;
import io.krillstream.ingest.formats.internal.text.Findings;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

/**
 * Reads a large table in bounded memory. The rows of one record may lie anywhere, so they are first split among
 * temporary files by the records' identities. Each of those files is then read by itself.
 */
record RowPartitions(DelimitedTable table, ReadContext context) {
    private static final int LONGEST_CELL = 10_000;

    /** Reads the table in {@code count} partitions, each with a reader of its own. */
    void read(int count, Supplier<RowReader> readers) throws IOException, RefusedFileException {
        for (Path partition : split(count)) {
            readPartition(partition, readers.get());
        }
    }

    private List<Path> split(int count) throws IOException, RefusedFileException {
        List<Path> partitions = new ArrayList<>();
        List<DataOutputStream> outs = new ArrayList<>();
        CellParsers unheard = table.parsers(Findings.unheard());
        try {
            while (outs.size() < count) {
                partitions.add(context.temporary().file());
                outs.add(new DataOutputStream(
                        new BufferedOutputStream(Files.newOutputStream(partitions.get(outs.size())))));
            }
            table.scan(context.findings(), (number, texts) -> {
                int mixed = (int) ((identity(new Row(number, texts, table.header(), unheard))
                                        .hashCode()
                                * 0x9E3779B97F4A7C15L)
                        >>> 33);
                DataOutputStream out = outs.get(mixed % count);
                out.writeLong(number);
                out.writeInt(texts.size());
                for (String text : texts) {
                    out.writeUTF(text.substring(0, Math.min(text.length(), LONGEST_CELL)));
                }
            });
            for (DataOutputStream out : outs) {
                out.writeLong(-1);
            }
        } finally {
            for (DataOutputStream out : outs) {
                out.close();
            }
        }
        return partitions;
    }

    private void readPartition(Path partition, RowReader reader) throws IOException {
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(Files.newInputStream(partition)))) {
            for (long number = in.readLong(); number >= 0; number = in.readLong()) {
                String[] texts = new String[in.readInt()];
                for (int i = 0; i < texts.length; i++) {
                    texts[i] = in.readUTF();
                }
                reader.add(table.row(number, Arrays.asList(texts)));
            }
        }
        Files.delete(partition);
        reader.finish().forEach(context.records());
    }

    /** Equal for all the rows of one record. */
    private String identity(Row row) {
        TableKind kind = table.header().table();
        StringBuilder identity = new StringBuilder();
        for (Column column :
                List.of(Column.SURVEY, Column.LEG, Column.HAUL, Column.TRANSECT, Column.VARIABLE, Column.EXPERIMENT)) {
            identity.append(column.isIn(kind) ? row.name(column) : null).append('/');
        }
        if (kind == TableKind.ACOUSTICS) {
            identity.append(row.notNegative(Column.INTERVAL)).append(row.time());
        }
        return identity.append(kind == TableKind.STRATA ? row.name(Column.STRATUM) : null)
                .toString();
    }
}
