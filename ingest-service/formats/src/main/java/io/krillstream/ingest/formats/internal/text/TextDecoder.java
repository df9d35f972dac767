package io.krillstream.ingest.formats.internal.text;

import static org.apache.commons.io.ByteOrderMark.UTF_16BE;
import static org.apache.commons.io.ByteOrderMark.UTF_16LE;
import static org.apache.commons.io.ByteOrderMark.UTF_8;

import com.sigpwned.chardet4j.com.ibm.icu.text.CharsetDetector;
import com.sigpwned.chardet4j.com.ibm.icu.text.CharsetMatch;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.input.BOMInputStream;

/** Turns the bytes of a user's file into text. ICU's detector tells the encoding, and Commons IO drops any mark. */
public record TextDecoder(Charset charset) {
    static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

    private static final int MAX_SAMPLE_BYTES = 8 << 20;
    // ICU gives UTF-16 this confidence with no evidence at all.
    private static final int NO_EVIDENCE = 10;

    /** The decoder for a file, judged by its first 8 MB. */
    public static TextDecoder of(Path file) throws IOException {
        // ICU overlooks an accent in the very last byte, so the sample of a short file gains a line end.
        byte[] sample = new byte[(int) Math.min(Files.size(file) + 1, MAX_SAMPLE_BYTES)];
        sample[sample.length - 1] = '\n';
        try (InputStream in = Files.newInputStream(file)) {
            in.readNBytes(sample, 0, sample.length);
        }
        return of(sample);
    }

    /** Only ICU's tests for Unicode are on. Its others guess from letter frequencies, and fail on short tables. */
    @SuppressWarnings("deprecation")
    public static TextDecoder of(byte[] sample) {
        CharsetDetector detector = new CharsetDetector().setText(sample);
        for (String name : CharsetDetector.getAllDetectableCharsets()) {
            detector.setDetectableCharset(name, name.matches("UTF-(8|16.E)"));
        }
        CharsetMatch match = detector.detect();
        return new TextDecoder(
                match == null || match.getConfidence() <= NO_EVIDENCE
                        ? WINDOWS_1252
                        : Charset.forName(match.getName()));
    }

    /** The whole text of a small file. Damaged Unicode gives a {@link java.nio.charset.CharacterCodingException}. */
    public static String read(Path file) throws IOException {
        try (Reader text = of(file).open(Files.newInputStream(file), CodingErrorAction.REPORT)) {
            return IOUtils.toString(text);
        }
    }

    /** The text of a file's first bytes, which may end within a character. */
    public static String start(Path file, int bytes) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] start = in.readNBytes(bytes);
            return IOUtils.toString(of(start).open(new ByteArrayInputStream(start), CodingErrorAction.REPLACE));
        }
    }

    /** Opens a file. Damaged characters are replaced. */
    public BufferedReader open(Path file) throws IOException {
        return open(Files.newInputStream(file), CodingErrorAction.REPLACE);
    }

    BufferedReader open(InputStream bytes, CodingErrorAction onDamage) throws IOException {
        return new BufferedReader(new InputStreamReader(
                BOMInputStream.builder()
                        .setInputStream(bytes)
                        .setByteOrderMarks(UTF_8, UTF_16LE, UTF_16BE)
                        .get(),
                charset.newDecoder().onMalformedInput(onDamage).onUnmappableCharacter(CodingErrorAction.REPLACE)));
    }
}
