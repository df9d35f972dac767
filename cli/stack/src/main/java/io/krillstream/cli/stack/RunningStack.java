package io.krillstream.cli.stack;

import io.krillstream.cli.terminal.BadInputException;
import io.krillstream.survey.internal.Json;
import java.io.IOException;
import java.net.URI;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Notes where {@code krill up} is serving, so that the other commands find it on whatever port it got. */
public final class RunningStack {
    private record Note(URI address, long pid, @Nullable Instant started) {}

    private RunningStack() {}

    public static void announce(URI address) throws IOException {
        ProcessHandle self = ProcessHandle.current();
        Path file = Files.createDirectories(folder()).resolve("up-" + self.pid() + ".json");
        Files.writeString(
                file,
                Json.write(
                        new Note(address, self.pid(), self.info().startInstant().orElse(null))));
        file.toFile().deleteOnExit();
    }

    /** The address of the one stack that is running. */
    public static Optional<URI> find() throws IOException {
        List<URI> running = new ArrayList<>();
        if (Files.isDirectory(folder())) {
            try (DirectoryStream<Path> files = Files.newDirectoryStream(folder(), "up-*.json")) {
                files.forEach(file -> addressIfAlive(file).ifPresent(running::add));
            }
        }
        if (running.size() > 1) {
            throw new BadInputException("several stacks are up: " + running + ". Choose one with --server");
        }
        return running.stream().findAny();
    }

    /** A place for what the command keeps between runs. */
    static Path folder() {
        String given = System.getenv("KRILL_STATE_DIR");
        return (given == null ? Path.of(System.getProperty("user.home"), ".krillstream") : Path.of(given))
                .toAbsolutePath();
    }

    private static Optional<URI> addressIfAlive(Path file) {
        try {
            Note note = Json.read(Files.readString(file), Note.class);
            return ProcessHandle.of(note.pid())
                    .filter(process -> note.started() == null
                            || process.info()
                                    .startInstant()
                                    .filter(start -> Duration.between(start, note.started())
                                                    .abs()
                                                    .toMinutes()
                                            == 0)
                                    .isPresent())
                    .map(process -> note.address());
        } catch (IOException | IllegalArgumentException halfWrittenOrGone) {
            return Optional.empty();
        }
    }
}
