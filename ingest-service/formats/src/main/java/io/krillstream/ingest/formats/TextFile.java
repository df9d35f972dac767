package io.krillstream.ingest.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.krillstream.survey.upload.Problem;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Opens a file as text, in the encoding that its bytes show. */
final class TextFile {
    private static final int SNIFFED_BYTES = 512;
    private static final int BYTE_ORDER_MARK = 0xFEFF;

    private TextFile() {}

    static BufferedReader open(Path path, Findings findings) throws IOException, RefusedFileException {
        if (Files.size(path) > SurveyFile.MAX_BYTES) {
            throw findings.stop(
                    null,
                    "is larger than the limit of " + (SurveyFile.MAX_BYTES >> 20) + " MB. Split it between hauls");
        }
        BufferedReader text =
                new BufferedReader(new InputStreamReader(Files.newInputStream(path), charsetOf(path, findings)));
        text.mark(1);
        if (text.read() != BYTE_ORDER_MARK) {
            text.reset();
        }
        return text;
    }

    private static Charset charsetOf(Path path, Findings findings) throws IOException, RefusedFileException {
        String start;
        try (InputStream in = Files.newInputStream(path)) {
            start = new String(in.readNBytes(SNIFFED_BYTES), StandardCharsets.ISO_8859_1);
        }
        if (start.startsWith("PK\3\4") || start.startsWith("\320\317\21\340")) {
            throw findings.stop(null, "is a spreadsheet or an archive. Save the table as CSV");
        }
        if (start.startsWith("\37\213")) {
            throw findings.stop(null, "is compressed. Unpack it first");
        }
        if (start.startsWith("\377\376") || start.matches("(?s)([^\0]\0){4}.*")) {
            return StandardCharsets.UTF_16LE;
        }
        if (start.startsWith("\376\377") || start.matches("(?s)(\0[^\0]){4}.*")) {
            return StandardCharsets.UTF_16BE;
        }
        if (start.indexOf('\0') >= 0) {
            throw findings.stop(null, "is not text. Expected a CSV table");
        }
        try (Reader strict = Files.newBufferedReader(path, UTF_8)) {
            strict.transferTo(Writer.nullWriter());
            return UTF_8;
        } catch (CharacterCodingException notUtf8) {
            findings.warn(
                    "assumed_encoding", new Problem(null, null, null, "is not UTF-8, so it was read as Windows-1252"));
            return Charset.forName("windows-1252");
        }
    }
}
