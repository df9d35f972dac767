package io.krillstream.cli.stack;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.krillstream.survey.internal.Json;
import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Class-data sharing archives, which halve the start of each process. A recorded process writes its archive as it ends.
 * Java ignores an archive of other jars, but crashes on a truncated one, so each has its size in its name.
 */
final class ClassArchives {
    private final Path cache;
    private final Path scratch;

    private final boolean wanted = !"off".equals(System.getenv("KRILL_CLASS_DATA"));

    /** How the name of each recorded program's archive begins. */
    private final Map<String, String> recorded = new HashMap<>();

    private boolean recording;

    ClassArchives(Path cache, Path scratch) {
        this.cache = cache;
        this.scratch = scratch;
    }

    /** From now on, programs with no archive are recorded, if there is a place for it. That slows them. */
    synchronized void record() {
        try {
            recording = wanted && Files.isWritable(Files.createDirectories(cache));
        } catch (IOException readOnly) {
            recording = false;
        }
    }

    synchronized boolean hasRecorded() {
        return !recorded.isEmpty();
    }

    /** Java's options for a class path. That goes by way of a file, as Windows limits the length of a command. */
    synchronized List<String> options(String program, List<Path> jars) throws IOException {
        String joined = jars.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
        byte[] text = ("-cp \"" + joined.replace("\\", "\\\\").replace("\"", "\\\"") + "\"\n")
                .getBytes(Charset.forName(System.getProperty("native.encoding")));
        Path file = OptionFile.write(scratch, program + ".args", text);
        String stem = program + "-" + digest(jars);
        Optional<Path> archive = wanted ? whole(stem) : Optional.empty();
        if (archive.isPresent()) {
            return List.of("-XX:SharedArchiveFile=" + archive.get(), "@" + file);
        }
        if (recording && System.getProperty("java.vm.info", "").contains("sharing")) {
            recorded.put(program, stem);
            return List.of(
                    "-XX:ArchiveClassesAtExit=" + written(program),
                    "-D" + ParentWatchdog.RECORDED + "=true",
                    "@" + file);
        }
        return List.of("@" + file);
    }

    /** Keeps the archive of a program that has ended well, in place of any for other jars. */
    synchronized void keep(String program) throws IOException {
        String stem = recorded.remove(program);
        if (stem == null || !Files.exists(written(program))) {
            return;
        }
        try (DirectoryStream<Path> outdated = Files.newDirectoryStream(cache, program + "-*.{jsa,part}")) {
            outdated.forEach(file -> file.toFile().delete());
        }
        // The cache may be on another disk, and no one must see half a file.
        Path part = cache.resolve(program + "-" + ProcessHandle.current().pid() + ".part");
        Files.move(written(program), part).toFile().setWritable(true);
        try (FileChannel channel = FileChannel.open(part, StandardOpenOption.WRITE)) {
            channel.force(true);
        }
        Files.move(part, named(stem, part), StandardCopyOption.ATOMIC_MOVE);
    }

    private Optional<Path> whole(String stem) throws IOException {
        if (!Files.isDirectory(cache)) {
            return Optional.empty();
        }
        try (Stream<Path> files = Files.list(cache)) {
            return files.filter(file -> file.equals(named(stem, file))).findAny();
        }
    }

    private Path named(String stem, Path content) {
        return cache.resolve(stem + "-" + content.toFile().length() + ".jsa");
    }

    private Path written(String program) {
        return scratch.resolve(program + ".jsa");
    }

    /** Identifies what an archive is valid for: this Java and these jars. */
    private static String digest(List<Path> jars) throws IOException {
        StringBuilder text = new StringBuilder(System.getProperty("java.home") + Runtime.version());
        for (Path jar : jars) {
            text.append(jar).append(Files.size(jar)).append(Files.getLastModifiedTime(jar));
        }
        return Json.digestOfBytes(text.toString().getBytes(UTF_8)).substring(0, 16);
    }
}
