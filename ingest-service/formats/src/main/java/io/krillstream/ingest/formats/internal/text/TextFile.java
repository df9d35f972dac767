package io.krillstream.ingest.formats.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.krillstream.exchange.upload.Problem;
import io.krillstream.ingest.formats.RefusedFileException;
import io.krillstream.ingest.formats.internal.warnings.FileWarning;
import io.krillstream.survey.internal.Words;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** A text file, in the encoding that its bytes show, that has been found to be within the limits. */
public record TextFile(Path path, Charset charset, long lines) {
    static final int MAX_ROWS = 5_000_000;
    private static final int MAX_ROW_CHARACTERS = 1 << 20;
    private static final int SNIFFED_BYTES = 512;
    private static final int START_CHARACTERS = 1 << 18;
    private static final int BYTE_ORDER_MARK = 0xFEFF;

    public static TextFile of(Path path, Findings findings) throws IOException, RefusedFileException {
        String start;
        try (InputStream in = Files.newInputStream(path)) {
            start = new String(in.readNBytes(SNIFFED_BYTES), StandardCharsets.ISO_8859_1);
        }
        Charset charset = start.startsWith("\377\376") || start.matches("(?s)([^\0]\0){4}.*")
                ? StandardCharsets.UTF_16LE
                : start.startsWith("\376\377") || start.matches("(?s)(\0[^\0]){4}.*")
                        ? StandardCharsets.UTF_16BE
                        : UTF_8;
        if (charset.equals(UTF_8) && start.indexOf('\0') >= 0) {
            throw findings.stop(null, "is not text. Expected a CSV table or an xlsx workbook");
        }
        try (Reader strict = Files.newBufferedReader(path, charset)) {
            return new TextFile(path, charset, checkLimits(strict, findings));
        } catch (CharacterCodingException other) {
            if (!charset.equals(UTF_8)) {
                throw findings.stop(null, "starts as UTF-16, but is damaged or cut short");
            }
        }
        findings.warn(
                FileWarning.ASSUMED_ENCODING,
                new Problem(null, null, null, "is not UTF-8, so it was read as Windows-1252"));
        TextFile legacy = new TextFile(path, Charset.forName("windows-1252"), 0);
        try (Reader text = legacy.open()) {
            return new TextFile(path, legacy.charset(), checkLimits(text, findings));
        }
    }

    public BufferedReader open() throws IOException {
        BufferedReader text = new BufferedReader(new InputStreamReader(Files.newInputStream(path), charset));
        text.mark(1);
        if (text.read() != BYTE_ORDER_MARK) {
            text.reset();
        }
        return text;
    }

    /** Enough of the beginning to tell the format by. */
    public String start() throws IOException {
        try (BufferedReader text = open()) {
            char[] start = new char[START_CHARACTERS];
            return new String(start, 0, Math.max(0, text.read(start)));
        }
    }

    /** Counts rows and their lengths before anything is parsed, so that too much is refused at once and held never. */
    private static long checkLimits(Reader text, Findings findings) throws IOException, RefusedFileException {
        char[] buffer = new char[1 << 16];
        long lines = 0;
        int length = 0;
        char first = 0;
        for (int read = text.read(buffer); read >= 0; read = text.read(buffer)) {
            for (int i = 0; i < read; i++) {
                if (buffer[i] == '\n' || buffer[i] == '\r') {
                    length = 0;
                } else {
                    lines += length++ == 0 ? 1 : 0;
                    first = first <= ' ' || first == BYTE_ORDER_MARK ? buffer[i] : first;
                }
            }
            // One line is the header. GeoJSON and XML are often all on one line, and have limits of their own.
            if (lines > MAX_ROWS + 1) {
                throw findings.stop(null, "has more than the limit of " + Words.count(MAX_ROWS, "row"));
            }
            if (length > MAX_ROW_CHARACTERS && first != '{' && first != '<') {
                throw findings.stop(
                        lines,
                        "has more than the limit of " + Words.count(MAX_ROW_CHARACTERS, "character") + " in one row");
            }
        }
        return lines;
    }
}
