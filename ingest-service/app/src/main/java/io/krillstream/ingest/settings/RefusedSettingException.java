package io.krillstream.ingest.settings;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A refusal of settings, with what a form needs to show it: the setting's path, and the reason in the form's labels. */
public final class RefusedSettingException extends RuntimeException {
    private static final Pattern NAME = Pattern.compile("\\b[A-Za-z]\\w*(\\.[A-Za-z]\\w*)*");
    private static final Pattern INDEX = Pattern.compile("\\[(\\d{1,9})]");
    private static final Pattern INNER_PLACE = Pattern.compile("^[.\\[][^\\s:]*");

    private final String setting;
    private final String reason;

    /** As much of a dotted name as a schema has, and that setting's own schema. */
    private record Place(String path, JsonNode schema) {
        static Place in(JsonNode schema, String name) {
            String first = name.split("\\W", 2)[0];
            JsonNode own = schema.path("properties").path(first);
            if (own.isMissingNode()) {
                return new Place("", schema);
            }
            Place inner =
                    name.startsWith(first + ".") ? in(own, name.substring(first.length() + 1)) : new Place("", own);
            return new Place("." + first + inner.path, inner.schema);
        }

        String label() {
            return schema.path("title").asText(path.substring(path.lastIndexOf('.') + 1));
        }
    }

    private RefusedSettingException(String message, String setting, String reason) {
        super(message);
        this.setting = setting;
        this.reason = reason;
    }

    /**
     * Reads a refusal as models word it. It begins with a path. If that is the path of a group of settings, the rest
     * names the settings at fault, as in "growth.beta: min must not be above max".
     */
    static RefusedSettingException of(String kind, JsonNode schema, String message) {
        if (!message.startsWith(kind)) {
            return new RefusedSettingException(message, kind, message);
        }
        Place place = Place.in(schema, message.substring(Math.min(kind.length() + 1, message.length())));
        String path = kind + place.path;
        String rest = message.substring(path.length());
        if (!rest.startsWith(": ") || !place.schema.has("properties")) {
            return new RefusedSettingException(message, path, place.label() + withEntriesCounted(rest));
        }
        String words = rest.substring(": ".length());
        Set<String> seen = new HashSet<>();
        List<MatchResult> names = NAME.matcher(words)
                .results()
                .filter(name -> isSetting(place, name) && seen.add(name.group()))
                .toList();
        if (names.isEmpty()) {
            return new RefusedSettingException(message, path, place.path.isEmpty() ? words : place.label() + rest);
        }
        String reason = words;
        for (int i = names.size() - 1; i >= 0; i--) {
            MatchResult name = names.get(i);
            Place named = Place.in(place.schema, name.group());
            String label = names.size() == 1 && name.start() == 0 ? named.label() : "“" + named.label() + "”";
            int end = name.start() + named.path.length() - 1;
            reason = reason.substring(0, name.start()) + label + withEntriesCounted(reason.substring(end));
        }
        return new RefusedSettingException(
                message, path + Place.in(place.schema, names.get(0).group()).path, reason);
    }

    /** The section and name of the setting, joined by dots. It may be a group of settings, or a whole section. */
    public String setting() {
        return setting;
    }

    public String reason() {
        return reason;
    }

    /** A mass law has a setting "a", which within a sentence is only the article. */
    private static boolean isSetting(Place group, MatchResult word) {
        return (word.start() == 0 || word.group().length() > 1)
                && !Place.in(group.schema, word.group()).path.isEmpty();
    }

    /** Turns a leading "[0].min" into ", entry 1, min". */
    private static String withEntriesCounted(String text) {
        return INNER_PLACE
                .matcher(text)
                .replaceFirst(place -> place.group().equals(".")
                        ? "."
                        : Matcher.quoteReplacement(INDEX.matcher(place.group())
                                .replaceAll(index -> ", entry " + (Integer.parseInt(index.group(1)) + 1))
                                .replace(".", ", ")));
    }
}
