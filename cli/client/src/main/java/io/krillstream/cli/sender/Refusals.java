package io.krillstream.cli.sender;

import io.krillstream.cli.terminal.Terminal;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Sets refused files aside, each with its reasons. The original stays, as a program may still be writing to it. */
public final class Refusals {
    private static final String REASONS = ".problems.txt";

    private final Path folder;
    private final Terminal terminal;
    private final Set<String> standing = new HashSet<>();
    private final Map<String, String> reported = new HashMap<>();

    public Refusals(Path folder, Terminal terminal) {
        this.folder = folder;
        this.terminal = terminal;
    }

    public boolean any() {
        return !standing.isEmpty();
    }

    void setAside(String name, InputStream content, String reasons) {
        standing.add(name);
        terminal.say(reasons);
        try {
            Files.copy(content, Files.createDirectories(folder).resolve(name), StandardCopyOption.REPLACE_EXISTING);
            Files.writeString(folder.resolve(name + REASONS), reasons + "\n");
            terminal.say("A copy and these reasons are in " + folder + ". The file is tried again when it changes");
        } catch (IOException e) {
            terminal.say("warning: it could not be copied to " + folder + ": " + e);
        }
    }

    /** For what is too large to copy, or is no file. The same reasons are not said twice running. */
    void report(String name, String reasons) {
        standing.add(name);
        if (!reasons.equals(reported.put(name, reasons))) {
            terminal.say(reasons);
        }
    }

    /** A file that was refused has been mended. */
    void clear(String name) throws IOException {
        standing.remove(name);
        reported.remove(name);
        if (Files.deleteIfExists(folder.resolve(name + REASONS))) {
            Files.deleteIfExists(folder.resolve(name));
        }
    }
}
