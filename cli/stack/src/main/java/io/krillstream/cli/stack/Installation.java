package io.krillstream.cli.stack;

import io.krillstream.cli.terminal.BadInputException;
import io.krillstream.cli.terminal.CommandException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Where the services and the example are. The krill script passes it as the property {@code krill.home}. */
public record Installation(Path home) {
    public static Installation find() {
        String home = System.getProperty("krill.home");
        if (home == null) {
            throw new CommandException("the property krill.home is not set. Use the krill script");
        }
        requireServers();
        return new Installation(Path.of(home).toAbsolutePath());
    }

    /** Throws in the kit for a ship. */
    public static void requireServers() {
        if (Installation.class.getResource("/org/apache/kafka/clients/admin/Admin.class") == null) {
            throw new BadInputException(
                    "this is the kit for a ship, which has no servers. Use the archive for this platform");
        }
    }

    public List<Path> exampleCruise() {
        return Stream.of("hauls.csv", "acoustics.csv", "strata.csv")
                .map(home.resolve("examples/cruise")::resolve)
                .toList();
    }

    /** The command's own jar, with its libraries. */
    List<Path> commandClassPath() throws IOException {
        return Stream.concat(Stream.of(commandJar()), jarsIn(commandJar().resolveSibling("lib")).stream())
                .toList();
    }

    /** A service's jars, and that of {@link ParentWatchdog}. In an archive, a file lists them. */
    List<Path> serviceClassPath(String service) throws IOException {
        Path folder = home.resolve(isArchive() ? "services/" + service : service + "-service/app/target/quarkus-app");
        if (!Files.isDirectory(folder)) {
            throw new CommandException("the " + service + " service has not been built. Run mvn package");
        }
        List<Path> jars = new ArrayList<>();
        if (isArchive()) {
            Files.readAllLines(folder.resolve("classpath.txt")).forEach(line -> jars.add(home.resolve(line)));
        } else {
            jars.addAll(jarsOfQuarkusApp(folder));
        }
        commandClassPath().stream()
                .filter(jar -> jar.getFileName().toString().startsWith("cli-stack-"))
                .forEach(jars::add);
        return jars;
    }

    /** The classes that Quarkus has rewritten come before the originals. */
    public static List<Path> jarsOfQuarkusApp(Path folder) throws IOException {
        List<Path> jars = new ArrayList<>();
        for (String part : List.of("quarkus", "app", "lib/boot", "lib/main")) {
            jars.addAll(jarsIn(folder.resolve(part)));
        }
        return jars;
    }

    /** Where what is worked out from this installation's files is kept. An archive's own folder may be read-only. */
    Path cache() {
        return isArchive() ? RunningStack.folder().resolve("cache") : home.resolve("target/cache");
    }

    private static List<Path> jarsIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(".jar"))
                    .sorted()
                    .toList();
        }
    }

    private Path commandJar() {
        return home.resolve(isArchive() ? "cli/krill.jar" : "cli/target/krill.jar");
    }

    private boolean isArchive() {
        return Files.isDirectory(home.resolve("services"));
    }
}
