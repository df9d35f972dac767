package io.krillstream.cli.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.krillstream.survey.Names;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** What can be told of a survey file before it is read. */
public final class SurveyPaths {
    private SurveyPaths() {}

    /** What to call it in messages. */
    public static String nameOf(Path path) {
        String name = String.valueOf(path.getFileName()).replaceAll("\\p{Cc}", "?");
        return Names.fault(name).isEmpty() ? name : "file";
    }

    /** Whether it seems to be GeoJSON, which is to be read before files that need its polygons. */
    public static boolean holdsPolygons(Path path) {
        try (InputStream in = Files.newInputStream(path)) {
            return nameOf(path).matches("(?i).*json\\.gz")
                    || new String(in.readNBytes(64), UTF_8).matches("(?s)\uFEFF?\\s*\\{.*");
        } catch (IOException reportedWhenItIsRead) {
            return false;
        }
    }
}
