package io.krillstream.cli.stack;

import io.krillstream.cli.terminal.BadInputException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.stream.Stream;

/** The folder of a stack's database, topics and logs, which one stack at a time may use. */
record DataFolder(Path path, boolean isTemporary, FileChannel lock) {
    private static DataFolder locked(Path path, boolean temporary) throws IOException {
        FileChannel lock = FileChannel.open(path.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (lock.tryLock() == null) {
            lock.close();
            throw new BadInputException("another krill up is using " + path + ". Stop it, or pass another --data");
        }
        return new DataFolder(path.toRealPath(), temporary, lock);
    }

    static DataFolder temporary() throws IOException {
        return locked(Files.createTempDirectory("krill-run-"), true);
    }

    static DataFolder kept(Path path) {
        try {
            return locked(Files.createDirectories(path), false);
        } catch (IOException e) {
            throw new BadInputException("--data: " + path + " is not a folder that can be written to", e);
        }
    }

    /** Lets go of the folder. A temporary one is deleted, apart from logs that the user has been pointed to. */
    void release(boolean keepLogs) throws IOException {
        lock.close();
        if (isTemporary) {
            try (Stream<Path> all = Files.walk(path)) {
                for (Path each : all.sorted(Comparator.reverseOrder()).toList()) {
                    if (!keepLogs || !(each.equals(path) || each.startsWith(path.resolve("logs")))) {
                        Files.deleteIfExists(each);
                    }
                }
            }
        }
    }
}
