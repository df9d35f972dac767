package io.krillstream.cli.client;

import io.krillstream.ingest.formats.internal.text.TextDecoder;
import io.krillstream.survey.Names;
import java.io.IOException;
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
        try {
            return nameOf(path).matches("(?i).*json\\.gz")
                    || TextDecoder.start(path, 64).stripLeading().startsWith("{");
        } catch (IOException reportedWhenItIsRead) {
            return false;
        }
    }
}
