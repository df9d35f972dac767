package io.krillstream.cli.exports.datapackage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.krillstream.cli.exports.printing.ResultPrinter;
import io.krillstream.survey.internal.Json;
import io.krillstream.survey.result.Headline;
import io.krillstream.survey.result.Result;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Says how results that were made again differ from the earlier ones, in anything but their revision and version. */
public final class Differences {
    private Differences() {}

    /** A line for each result that differs. */
    public static List<String> between(List<Result> earlier, List<Result> now) {
        Map<String, Result> unmatched = new LinkedHashMap<>();
        earlier.forEach(result -> unmatched.put(result.key(), result));
        List<String> lines = new ArrayList<>();
        for (Result result : now) {
            Result before = unmatched.remove(result.key());
            (before == null ? Optional.of("is new") : between(before, result))
                    .ifPresent(difference -> lines.add(ResultPrinter.place(result) + ": " + difference));
        }
        unmatched.values().forEach(result -> lines.add(ResultPrinter.place(result) + ": is no longer made"));
        return lines;
    }

    private static Optional<String> between(Result before, Result now) {
        for (Headline figure : now.headlines()) {
            for (Headline old : before.headlines()) {
                if (old.name().equals(figure.name()) && !Objects.equals(old.value(), figure.value())) {
                    return Optional.of(figure.label() + " was " + old.value() + ", and is " + figure.value());
                }
            }
        }
        return first("", comparable(before), comparable(now));
    }

    /** By way of text, so that a number has one type wherever it came from. */
    private static JsonNode comparable(Result result) {
        return Json.read(Json.write(result), ObjectNode.class).without(List.of("revision", "provenance"));
    }

    private static Optional<String> first(String path, JsonNode before, JsonNode now) {
        if (before.equals(now)) {
            return Optional.empty();
        }
        if (before.isObject() && now.isObject()) {
            return Stream.concat(before.propertyStream(), now.propertyStream())
                    .map(Map.Entry::getKey)
                    .flatMap(name -> first(path + "." + name, before.path(name), now.path(name)).stream())
                    .findFirst();
        }
        if (before.isArray() && now.isArray()) {
            return IntStream.range(0, Math.max(before.size(), now.size()))
                    .boxed()
                    .flatMap(i -> first(path + "[" + i + "]", before.path(i), now.path(i)).stream())
                    .findFirst();
        }
        return Optional.of(path.substring(1) + " was " + inWords(before) + ", and is " + inWords(now));
    }

    private static String inWords(JsonNode value) {
        return value.isMissingNode() || value.isNull()
                ? "absent"
                : value.isContainerNode() ? "given" : value.toString();
    }
}
