package io.krillstream.cli.options;

import io.krillstream.cli.local.Shapefiles;
import io.krillstream.ingest.formats.internal.mapping.FileOption;
import io.krillstream.survey.internal.Require;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The value of {@code --for}: a file's name or path, a colon, and options for that file alone. */
record OneFileOptions(Path file, @Nullable Path mapping, List<FileOption.Given> flags) {
    private static final Pattern FORM = Pattern.compile("(.+?):\\s*(--.*)");
    private static final Pattern MAPPING = Pattern.compile("--mapping[ =]+(['\"]?)(.+?)\\1(?=\\s|$)");

    static OneFileOptions parse(String text) {
        Matcher parts = FORM.matcher(text);
        Require.that(parts.matches(), "expected such as \"diet.csv: --trawl-type diet\"");
        Matcher mapping = MAPPING.matcher(parts.group(2));
        return new OneFileOptions(
                Path.of(parts.group(1)).normalize(),
                mapping.find() ? Path.of(mapping.group(2)) : null,
                FileOption.parse(mapping.replaceFirst("")));
    }

    boolean isFor(Path path) {
        // A shapefile is read from a copy, in another folder.
        return path.toAbsolutePath().normalize().endsWith(file)
                || path.normalize().equals(file)
                || (Shapefiles.isShapes(file) && path.endsWith(file.getFileName()));
    }
}
