package io.krillstream.cli.client;

import io.krillstream.ingest.formats.ReadOptions;
import io.krillstream.ingest.formats.internal.table.DelimitedTable;
import io.krillstream.ingest.formats.internal.table.TableForm;
import io.krillstream.ingest.formats.internal.text.TextDecoder;
import io.krillstream.survey.Names;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.zip.ZipFile;

/** What can be told of a survey file before it is read. */
public final class SurveyPaths {
    private static final int START_BYTES = 300;

    private SurveyPaths() {}

    /** What to call it in messages. */
    public static String nameOf(Path path) {
        String name = String.valueOf(path.getFileName()).replaceAll("\\p{Cc}", "?");
        return Names.fault(name).isEmpty() ? name : "file";
    }

    /** Whether it seems to be GeoJSON, a zipped shapefile or a table of vertices. Those are read before files that need them. */
    public static boolean holdsPolygons(Path path) {
        try {
            String start = TextDecoder.start(path, START_BYTES);
            if (start.startsWith("PK\3\4")) {
                try (ZipFile zip = new ZipFile(path.toFile(), StandardCharsets.ISO_8859_1)) {
                    return zip.stream().anyMatch(entry -> entry.getName().matches("(?i).*\\.(shp|geojson)"));
                }
            }
            return nameOf(path).matches("(?i).*json\\.gz")
                    || start.stripLeading().startsWith("{")
                    || DelimitedTable.layouts(start, ReadOptions.NONE).stream()
                            .anyMatch(layout -> layout.form() == TableForm.VERTICES);
        } catch (IOException reportedWhenItIsRead) {
            return false;
        }
    }
}
