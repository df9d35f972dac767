package io.krillstream.ingest.formats.internal.text;

import io.krillstream.ingest.formats.RefusedFileException;
import io.krillstream.ingest.formats.internal.warnings.FileWarning;
import io.krillstream.survey.internal.Words;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.CodingErrorAction;
import java.nio.file.Files;
import java.nio.file.Path;

/** A text file that is within the limits on rows. */
public record TextFile(Path path, TextDecoder decoder, long lines) {
    static final int MAX_ROWS = 5_000_000;
    private static final int MAX_ROW_CHARACTERS = 1 << 20;
    private static final int BYTES_CHECKED_FOR_BINARY = 512;
    private static final int START_CHARACTERS = 1 << 18;

    public static TextFile of(Path path, Findings findings) throws IOException, RefusedFileException {
        if (TextDecoder.start(path, BYTES_CHECKED_FOR_BINARY).indexOf('\0') >= 0) {
            throw findings.stop("is not text. Expected a CSV table or an xlsx workbook");
        }
        TextDecoder decoder = TextDecoder.of(path);
        if (decoder.charset().equals(TextDecoder.WINDOWS_1252)) {
            findings.note(FileWarning.ASSUMED_ENCODING, "is not UTF-8, so it was read as Windows-1252");
        }
        try (Reader text = decoder.open(Files.newInputStream(path), CodingErrorAction.REPORT)) {
            return new TextFile(path, decoder, checkLimits(text, findings));
        } catch (CharacterCodingException damaged) {
            throw findings.stop("starts as " + decoder.charset()
                    + ", but is damaged, cut short or goes on in another encoding. Save it as UTF-8");
        }
    }

    public BufferedReader open() throws IOException {
        return decoder.open(path);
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
                    first = first <= ' ' ? buffer[i] : first;
                }
            }
            // One line is the header. GeoJSON and XML are often all on one line, and have limits of their own.
            if (lines > MAX_ROWS + 1) {
                throw findings.stop("has more than the limit of " + Words.count(MAX_ROWS, "row"));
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
