package io.krillstream.cli.stack;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;

/** An empty database cluster. To copy it is quicker than to make a new one. */
final class DatabaseTemplate {
    interface Maker {
        void make(Path folder) throws IOException;
    }

    private DatabaseTemplate() {}

    /** Copies the template to a new folder, making it first if needed. Each appears by one atomic move. */
    static void copy(Path template, Path folder, Maker maker) throws IOException {
        if (!Files.isDirectory(template)) {
            Path made = Files.createTempDirectory(Files.createDirectories(template.getParent()), "making");
            try {
                maker.make(made);
                Files.move(made, template, StandardCopyOption.ATOMIC_MOVE);
            } catch (FileSystemException e) {
                if (!Files.isDirectory(template)) {
                    throw e;
                }
            } finally {
                FileUtils.deleteQuietly(made.toFile());
            }
        }
        Path part = folder.resolveSibling(folder.getFileName() + ".part");
        FileUtils.deleteQuietly(part.toFile());
        try (Stream<Path> files = Files.walk(template)) {
            for (Path file : files.toList()) {
                Files.copy(file, part.resolve(template.relativize(file)), StandardCopyOption.COPY_ATTRIBUTES);
            }
        }
        Files.move(part, folder, StandardCopyOption.ATOMIC_MOVE);
    }
}
