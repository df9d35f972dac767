package io.krillstream.ingest.formats;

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
 * Reads a table's rows into records. The rows of one record may lie anywhere, so a large table is first dealt into
 * temporary files by the records' identities. Each of those is then read by itself, which bounds the memory needed.
 */
record TableReading(TableFile file, Reading reading) {
    private static final long BYTES_A_PILE = 4L << 20;
    private static final int LONGEST_CELL = 10_000;

    SurveyFile.Part read() throws IOException, RefusedFileException {
        Header header = file.header();
        Supplier<TableReader> readers = readers();
        int piles = header.form() == Form.ECHOVIEW ? 1 : (int) (file.bytes() / BYTES_A_PILE) + 1;
        if (piles == 1) {
            TableReader reader = readers.get();
            file.forEach(reader::add);
            reader.finish().forEach(reading.records());
        } else {
            for (Path pile : deal(piles)) {
                readPile(pile, readers.get());
            }
        }
        file.finish();
        return new SurveyFile.Part(
                reading.findings().sheet(), header.table(), header.form().description(), header.understood());
    }

    private Supplier<TableReader> readers() throws RefusedFileException {
        Header header = file.header();
        if (header.form() == Form.ECHOVIEW) {
            EchoviewReader reader = new EchoviewReader(new EchoviewColumns(header, reading.findings()), reading);
            return () -> reader;
        }
        if (header.form() != Form.LONG) {
            WideValues values = new WideValues(file, reading);
            return () -> header.form() == Form.COLUMN_PER_LENGTH
                    ? new HaulReader(header, reading, new WideCells(header, values))
                    : new ColumnPerHaulReader(header, values, reading);
        }
        return switch (header.table()) {
            case HAULS -> () -> new HaulReader(header, reading, new LengthCells(header));
            case ACOUSTICS -> () -> new AcousticReader(reading.locator());
            case STRATA -> StrataReader::new;
            case TARGET_STRENGTH -> () -> new TargetStrengthReader(header);
            case ENVIRONMENT -> EnvironmentReader::new;
            case CASTS -> CastReader::new;
            case MOULTS -> MoultReader::new;
            case RECRUITMENT ->
                throw reading.findings()
                        .stop(
                                null,
                                "holds estimates of R, not survey data. Pool it by itself, with krill estimate recruitment-series");
        };
    }

    private List<Path> deal(int count) throws IOException, RefusedFileException {
        List<Path> piles = new ArrayList<>();
        List<DataOutputStream> outs = new ArrayList<>();
        Cells unheard = file.cells(new Findings(""));
        try {
            while (outs.size() < count) {
                piles.add(reading.scratch().file());
                outs.add(new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(piles.get(outs.size())))));
            }
            file.scan(reading.findings(), (number, texts) -> {
                int mixed = (int) ((identity(new Row(number, texts, file.header(), unheard))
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
        return piles;
    }

    private void readPile(Path pile, TableReader reader) throws IOException {
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(Files.newInputStream(pile)))) {
            for (long number = in.readLong(); number >= 0; number = in.readLong()) {
                String[] texts = new String[in.readInt()];
                for (int i = 0; i < texts.length; i++) {
                    texts[i] = in.readUTF();
                }
                reader.add(file.row(number, Arrays.asList(texts)));
            }
        }
        Files.delete(pile);
        reader.finish().forEach(reading.records());
    }

    /** Equal for all the rows of one record. */
    private String identity(Row row) {
        Table table = file.header().table();
        StringBuilder identity = new StringBuilder();
        for (Column column :
                List.of(Column.SURVEY, Column.LEG, Column.HAUL, Column.TRANSECT, Column.VARIABLE, Column.EXPERIMENT)) {
            identity.append(column.isIn(table) ? row.name(column) : null).append('/');
        }
        if (table == Table.ACOUSTICS) {
            identity.append(row.notNegative(Column.INTERVAL)).append(row.time());
        }
        return identity.append(table == Table.STRATA ? row.name(Column.STRATUM) : null)
                .toString();
    }
}
