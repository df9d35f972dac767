package io.krillstream.cli.exports;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.krillstream.cli.terminal.BadInputException;
import io.krillstream.survey.internal.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A file that the user has named for output. */
public final class OutputFile {
    private OutputFile() {}

    /** Indented JSON, with no newline at its end. */
    public static String json(Object value) throws IOException {
        return Json.MAPPER.writerWithDefaultPrettyPrinter().writeValueAsString(value);
    }

    public static void write(Path path, String text) {
        write(path, text.getBytes(UTF_8));
    }

    public static void write(Path path, byte[] bytes) {
        try {
            Files.write(path, bytes);
        } catch (IOException e) {
            throw new BadInputException(
                    path + " cannot be written. Check that its folder exists and is yours to write to", e);
        }
    }
}
