package io.krillstream.ingest.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.krillstream.exchange.tables.TidyTable;
import io.krillstream.ingest.formats.internal.export.WorkbookWriter;
import io.krillstream.survey.Stratum;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPOutputStream;

/** Reads tables that are given as text. */
final class Samples {
    private Samples() {}

    static SurveyFile read(String text) throws Exception {
        return read(text, "{}");
    }

    static SurveyFile read(String text, String mapping) throws Exception {
        return read(text.getBytes(UTF_8), mapping(mapping));
    }

    static SurveyFile read(byte[] bytes, ReadOptions options, Stratum... strata) throws Exception {
        Path path = Files.write(Files.createTempFile("sample", null), bytes);
        try {
            return SurveyFile.read(path, "sample.csv", options, () -> List.of(strata));
        } finally {
            Files.delete(path);
        }
    }

    static ReadOptions mapping(String json) {
        return ReadOptions.parse(json.replace('\'', '"'));
    }

    static RefusedFileException refusal(String text) {
        return refusal(text, "{}");
    }

    static RefusedFileException refusal(String text, String mapping) {
        return catchThrowableOfType(RefusedFileException.class, () -> read(text, mapping));
    }

    static <R> List<R> records(Class<R> type, String text, String mapping) throws Exception {
        return read(text, mapping).stream().map(type::cast).toList();
    }

    static byte[] gzip(byte[] bytes) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        }
        return packed.toByteArray();
    }

    static byte[] xlsx(List<TidyTable> tables) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        WorkbookWriter.write(tables, out);
        return out.toByteArray();
    }
}
