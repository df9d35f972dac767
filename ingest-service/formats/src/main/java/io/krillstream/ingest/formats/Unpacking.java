package io.krillstream.ingest.formats;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/** Turns a file into plain text: itself, what it holds if it is gzip, or each sheet if it is a workbook. */
record Unpacking(Scratch scratch, Findings findings, ReadOptions options) {
    /** A text file. Only a workbook's have names. */
    record Sheet(@Nullable String name, Path text) {}

    private static final int MAX_LAYERS = 2;
    private static final int BUFFER = 1 << 16;

    List<Sheet> sheets(Path path) throws IOException, RefusedFileException {
        if (Files.size(path) > SurveyFile.MAX_BYTES) {
            throw tooLarge();
        }
        Path plain = path;
        for (int layer = 0; layer < MAX_LAYERS && magic(plain).startsWith("\37\213"); layer++) {
            plain = gunzip(plain);
        }
        if (magic(plain).equals("\320\317\21\340")) {
            throw findings.stop(null, "is an old .xls workbook, or has a password. Save it as .xlsx or CSV");
        }
        return magic(plain).equals("PK\3\4") ? new WorkbookText(this).sheets(plain) : List.of(new Sheet(null, plain));
    }

    /** Copies no more than a limit, and returns how much that was. */
    long copy(InputStream in, OutputStream out, long limit) throws IOException, RefusedFileException {
        byte[] buffer = new byte[BUFFER];
        long total = 0;
        for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
            total += read;
            if (total > limit) {
                throw tooLarge();
            }
            out.write(buffer, 0, read);
        }
        return total;
    }

    RefusedFileException tooLarge() {
        return findings.stop(
                null,
                "is larger than the limit of " + (SurveyFile.MAX_BYTES >> 20)
                        + " MB, unpacked. Split it between hauls");
    }

    private Path gunzip(Path packed) throws IOException, RefusedFileException {
        Path plain = scratch.file();
        try (InputStream file = Files.newInputStream(packed);
                InputStream in = new GZIPInputStream(new BufferedInputStream(file), BUFFER);
                OutputStream out = Files.newOutputStream(plain)) {
            copy(in, out, SurveyFile.MAX_BYTES);
            return plain;
        } catch (ZipException | EOFException damaged) {
            throw findings.stop(null, "is gzip, but damaged or cut short");
        }
    }

    private static String magic(Path path) throws IOException {
        try (InputStream in = Files.newInputStream(path)) {
            return new String(in.readNBytes(4), StandardCharsets.ISO_8859_1);
        }
    }
}
