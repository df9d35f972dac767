package io.krillstream.ingest.formats.internal.ices;

import io.krillstream.ingest.formats.ReadOptions;
import io.krillstream.ingest.formats.RefusedFileException;
import io.krillstream.ingest.formats.internal.table.FileFormat;
import io.krillstream.ingest.formats.internal.table.ReadContext;
import io.krillstream.ingest.formats.internal.table.TableSummary;
import io.krillstream.ingest.formats.internal.text.TextFile;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;

/** The XML files of the ICES acoustic trawl database. Any other XML is refused as that, and never tried as a table. */
public final class IcesXmlFormat implements FileFormat {
    private static final Pattern START = Pattern.compile("\\s*+<[?!\\p{L}]");
    private static final Pattern ROOT = Pattern.compile("<(?:[\\w.-]{1,60}:)?(\\p{L}[\\w.-]{0,60})");

    @Override
    public boolean recognises(String start, ReadOptions options) {
        return START.matcher(start).lookingAt();
    }

    @Override
    public TableSummary read(TextFile text, ReadContext context) throws IOException, RefusedFileException {
        String start = text.start();
        if (start.contains("<!DOCTYPE")) {
            throw context.findings()
                    .stop(
                            "is XML with a document type (DOCTYPE), which can pull in other files or grow without limit. ICES files have none");
        }
        String root = ROOT.matcher(start)
                .results()
                .map(found -> found.group(1))
                .findFirst()
                .orElse("none");
        if (!List.of("Acoustic", "Biotic").contains(root)) {
            throw context.findings()
                    .stop("is XML, but its root element is " + root + ". Only ICES Acoustic and Biotic files are read");
        }
        return new IcesFile(new NestedRows(text), context).read(root.equals("Acoustic"), "XML");
    }
}
