package io.krillstream.cli.local;

import io.krillstream.cli.client.SurveyPaths;
import io.krillstream.ingest.formats.internal.text.Unpacker;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Makes one file of a shapefile's several, so that it is read and sent like any other. */
public final class Shapefiles {
    private Shapefiles() {}

    public static boolean isShapes(Path file) {
        return SurveyPaths.nameOf(file).matches("(?i).+\\.shp");
    }

    /** The files, with a zip file of the same name in place of each .shp, and without the other parts of that. */
    public static List<Path> zipped(List<Path> files) throws IOException {
        Set<String> stems = files.stream()
                .filter(Shapefiles::isShapes)
                .map(Shapefiles::stem)
                .collect(Collectors.toSet());
        List<Path> whole = new ArrayList<>();
        for (Path file : files) {
            if (isShapes(file) || !stems.contains(stem(file))) {
                whole.add(isShapes(file) ? zip(file.toAbsolutePath()) : file);
            }
        }
        return whole;
    }

    private static Path zip(Path shapes) throws IOException {
        Path folder = Files.createTempDirectory("krill-shapes");
        Path zip = folder.resolve(shapes.getFileName());
        List.of(folder, zip).forEach(path -> path.toFile().deleteOnExit());
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip));
                DirectoryStream<Path> parts = Files.newDirectoryStream(
                        shapes.getParent(), file -> stem(file).equals(stem(shapes)))) {
            for (Path part : parts) {
                out.putNextEntry(new ZipEntry(SurveyPaths.nameOf(part)));
                Files.copy(part, out);
            }
        }
        return zip;
    }

    /** Empty for a file that is no part of a shapefile. */
    private static String stem(Path file) {
        Matcher part = Unpacker.PART_OF_A_SHAPEFILE.matcher(file.toString());
        return part.matches() ? part.group(1) : "";
    }
}
