package io.krillstream.ingest.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.nio.file.Files;
import java.nio.file.Path;

/** Reads tables that are given as text. */
final class Samples {
    private Samples() {}

    static SurveyFile read(String text) throws Exception {
        return read(text.getBytes(UTF_8), ReadOptions.NONE);
    }

    static SurveyFile read(byte[] bytes, ReadOptions options) throws Exception {
        Path path = Files.write(Files.createTempFile("sample", null), bytes);
        try {
            return SurveyFile.read(path, "sample.csv", options);
        } finally {
            Files.delete(path);
        }
    }

    static RefusedFileException refusal(String text) {
        return catchThrowableOfType(RefusedFileException.class, () -> read(text));
    }
}
