package io.krillstream.ingest.formats.internal.ices;

import io.krillstream.ingest.formats.ReadOptions;
import io.krillstream.ingest.formats.RefusedFileException;
import io.krillstream.ingest.formats.internal.table.FileFormat;
import io.krillstream.ingest.formats.internal.table.ReadContext;
import io.krillstream.ingest.formats.internal.table.TableSummary;
import io.krillstream.ingest.formats.internal.text.DelimitedRows;
import io.krillstream.ingest.formats.internal.text.TextFile;
import java.io.IOException;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The CSV files of the ICES acoustic trawl database: Acoustic (intervals) and Biotic (hauls). */
public final class IcesFormat implements FileFormat {
    private static final Pattern START = Pattern.compile("(?i)\\s*\"?[a-z]+\"?([,;\t])\"?Header\"?[,;\t]");

    @Override
    public boolean recognises(String start, ReadOptions options) {
        return START.matcher(start).lookingAt();
    }

    @Override
    public TableSummary read(TextFile text, ReadContext context) throws IOException, RefusedFileException {
        char delimiter = START.matcher(text.start())
                .results()
                .findFirst()
                .orElseThrow()
                .group(1)
                .charAt(0);
        DelimitedRows rows = new DelimitedRows(text, delimiter, 0);
        Set<String> tables = new HashSet<>();
        rows.scan(
                context.findings(),
                (number, texts) -> Stream.of("data", "haul")
                        .filter(texts.get(0)::equalsIgnoreCase)
                        .forEach(tables::add));
        if (tables.size() != 1) {
            throw context.findings()
                    .stop(
                            "looks like an ICES file, which needs either a Data table (Acoustic) or a Haul table (Biotic)");
        }
        return new IcesFile(new StackedRows(rows), context).read(tables.contains("data"), "CSV");
    }
}
