package io.krillstream.exchange.schema;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.krillstream.survey.internal.HelpFile;
import java.util.List;
import java.util.Map;

/**
 * Gives each setting in a schema a {@code title}, a {@code description}, and where it has them an {@code x-unit} and
 * {@code x-first}. They come from a file beside the settings' class, such as {@code GrowthSettings.help}, with lines of
 * {@code path | label | unit | help}. A star before the path marks one of the few that most users need.
 */
final class SettingsHelp {
    // By a setting's own name, for those that mean the same wherever they stand.
    private static final Map<String, List<String>> COMMON = HelpFile.of(SettingsHelp.class);

    private final Map<String, List<String>> own;

    SettingsHelp(Class<?> type) {
        this.own = HelpFile.of(type);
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
}
