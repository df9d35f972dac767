package io.krillstream.distribution;

import io.krillstream.survey.internal.Json;
import io.krillstream.survey.internal.Release;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;

/** The files of an archive, by their names within it. */
final class ArchiveContents {
    @SuppressWarnings("OctalInteger")
    private static final int PLAIN_FILE = 0100644;

    @SuppressWarnings("OctalInteger")
    private static final int PROGRAM = 0100755;

    private final Map<String, Path> files = new TreeMap<>();
    private final Map<String, String> namesByDigest = new HashMap<>();

    /** A file, or all that are in a folder. */
    void add(String name, Path source) throws IOException {
        try (Stream<Path> all = Files.walk(source)) {
            for (Path file : all.filter(Files::isRegularFile).toList()) {
                String within = Path.of(name)
                        .resolve(source.relativize(file))
                        .toString()
                        .replace('\\', '/');
                files.put(within, file);
                namesByDigest.put(digest(file), within);
            }
        }
    }

    /** Adds a file unless one with the same content is there, and returns the name of whichever is. */
    String addOnce(String name, Path file) throws IOException {
        String known = namesByDigest.get(digest(file));
        if (known != null) {
            return known;
        }
        if (files.containsKey(name)) {
            throw new IOException(file + " and " + files.get(name) + " differ, and both would be " + name);
        }
        add(name, file);
        return name;
    }

    /** Jars are compressed already, and are stored as they are. */
    void zip(Path folder, String kind, Predicate<String> wanted) throws IOException {
        String root = "krillstream-" + Release.NUMBER;
        try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(folder.resolve(root + "-" + kind + ".zip"))) {
            for (Map.Entry<String, Path> file : files.entrySet()) {
                String name = file.getKey();
                if (wanted.test(name)) {
                    ZipArchiveEntry entry = new ZipArchiveEntry(file.getValue(), root + "/" + name);
                    entry.setMethod(name.endsWith(".jar") ? ZipEntry.STORED : ZipEntry.DEFLATED);
                    entry.setUnixMode(name.equals("krill") ? PROGRAM : PLAIN_FILE);
                    zip.putArchiveEntry(entry);
                    zip.write(Files.readAllBytes(file.getValue()));
                    zip.closeArchiveEntry();
                }
            }
        }
    }

    private static String digest(Path file) throws IOException {
        return Json.digestOfBytes(Files.readAllBytes(file));
    }
}
