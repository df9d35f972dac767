package io.krillstream.exchange.schema;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.krillstream.survey.internal.Require;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Gives each setting in a schema a {@code title}, a {@code description}, and where it has them an {@code x-unit} and
 * {@code x-first}. They come from a file beside the settings' class, such as {@code GrowthSettings.help}, with lines of
 * {@code path | label | unit | help}. A star before the path marks one of the few that most users need.
 */
final class SettingsHelp {
    // By a setting's own name, for those that mean the same wherever they stand.
    private static final Map<String, List<String>> COMMON = read(SettingsHelp.class);

    private final Map<String, List<String>> own;

    SettingsHelp(Class<?> type) {
        this.own = read(type);
    }

    void addTo(ObjectNode setting, String path) {
        List<String> words = own.getOrDefault(path, COMMON.get(path.substring(path.lastIndexOf('.') + 1)));
        if (words != null) {
            setting.put("title", words.get(1)).put("description", words.get(3));
            if (!words.get(2).isEmpty()) {
                setting.put("x-unit", words.get(2));
            }
            if (words.get(0).startsWith("*")) {
                setting.put("x-first", true);
            }
        }
    }

    private static Map<String, List<String>> read(Class<?> type) {
        String name = type.getSimpleName() + ".help";
        try (InputStream in = type.getResourceAsStream(name)) {
            Map<String, List<String>> byPath = new HashMap<>();
            String text = in == null ? "" : new String(in.readAllBytes(), UTF_8);
            for (String line : text.lines().filter(each -> !each.isBlank()).toList()) {
                List<String> words =
                        Stream.of(line.split("\\|", -1)).map(String::strip).toList();
                Require.that(words.size() == 4, name + ": expected path | label | unit | help, but found " + line);
                byPath.put(words.get(0).replace("*", ""), words);
            }
            return byPath;
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read " + name, e);
        }
    }
}
