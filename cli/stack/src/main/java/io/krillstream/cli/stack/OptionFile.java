package io.krillstream.cli.stack;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** A file from which Java reads options as it starts. */
final class OptionFile {
    private OptionFile() {}

    /** One that is already right is left alone, as a process that is starting may be reading it. */
    static Path write(Path folder, String name, byte[] content) throws IOException {
        Path file = Files.createDirectories(folder).resolve(name);
        if (!Files.exists(file) || !Arrays.equals(Files.readAllBytes(file), content)) {
            Files.write(file, content);
        }
        return file;
    }
}
