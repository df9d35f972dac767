package io.krillstream.ingest.formats.internal.text;

import io.krillstream.ingest.formats.ReadOptions;
import io.krillstream.ingest.formats.RefusedFileException;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/** Unpacks a file into plain text: gzip, each sheet of a workbook, or each file of a zip archive. */
public record Unpacker(TemporaryFiles temporary, Findings findings, ReadOptions options) {

    private static final int MAX_LAYERS = 2;
    private static final int BUFFER = 1 << 16;

    public List<SheetText> sheets(Path path) throws IOException, RefusedFileException {
        if (Files.size(path) > SizeLimit.MAX_BYTES) {
            throw new SizeLimit(findings).tooLarge();
        }
        Path plain = path;
        for (int layer = 0; layer < MAX_LAYERS && magic(plain).startsWith("\37\213"); layer++) {
            plain = gunzip(plain);
        }
        if (magic(plain).equals("\320\317\21\340")) {
            throw findings.stop("is an old .xls workbook, or has a password. Save it as .xlsx or CSV");
        }
        if (!magic(plain).equals("PK\3\4")) {
            return List.of(new SheetText(null, plain, false));
        }
        Optional<List<SheetText>> archived = new ArchiveText(temporary, findings).files(plain);
        return archived.isPresent()
                ? archived.get()
                : new WorkbookText(temporary, findings, options.sheet()).sheets(plain);
    }

    /** The text of the file, or of a workbook's first sheet. */
    public TextFile firstSheet(Path path) throws IOException, RefusedFileException {
        return TextFile.of(sheets(path).get(0).text(), findings);
    }

    private Path gunzip(Path packed) throws IOException, RefusedFileException {
        Path plain = temporary.file();
        try (InputStream file = Files.newInputStream(packed);
                InputStream in = new GZIPInputStream(new BufferedInputStream(file), BUFFER);
                OutputStream out = Files.newOutputStream(plain)) {
            new SizeLimit(findings).copy(in, out, SizeLimit.MAX_BYTES);
            return plain;
        } catch (ZipException | EOFException damaged) {
            throw findings.stop("is gzip, but damaged or cut short");
        }
    }

    private static String magic(Path path) throws IOException {
        try (InputStream in = Files.newInputStream(path)) {
            return new String(in.readNBytes(4), StandardCharsets.ISO_8859_1);
        }
    }
}
