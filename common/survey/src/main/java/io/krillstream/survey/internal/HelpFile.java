package io.krillstream.survey.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Words for users, in a resource beside the class that they describe, such as {@code Settings.help}. A line has four cells, with bars between. */
public final class HelpFile extends ClassValue<Map<String, List<String>>> {
    private static final HelpFile READ = new HelpFile();

    /** The lines by their first cell, less any star before it. There are none if the class has no such file. */
    public static Map<String, List<String>> of(Class<?> type) {
        return READ.get(type);
    }

    @Override
    protected Map<String, List<String>> computeValue(Class<?> type) {
        String name = type.getSimpleName() + ".help";
        try (InputStream in = type.getResourceAsStream(name)) {
            Map<String, List<String>> lines = new HashMap<>();
            String text = in == null ? "" : new String(in.readAllBytes(), UTF_8);
            for (String line : text.lines().filter(each -> !each.isBlank()).toList()) {
                List<String> cells =
                        Stream.of(line.split("\\|", -1)).map(String::strip).toList();
                Require.that(cells.size() == 4, name + ": expected four cells, but found " + line);
                lines.put(cells.get(0).replace("*", ""), cells);
            }
            return lines;
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read " + name, e);
        }
    }
}
