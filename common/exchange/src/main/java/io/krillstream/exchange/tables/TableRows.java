package io.krillstream.exchange.tables;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.krillstream.survey.internal.Json;
import io.krillstream.survey.kind.TableLayout;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.result.SharedWarning;
import io.krillstream.survey.result.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Fills a layout from one result. A cell is text, a number, a truth value, or null for unknown. */
public final class TableRows {
    /**
     * One observation.
     *
     * @param doubts the codes of those that bear on it
     */
    public record Row(List<@Nullable Object> cells, List<String> doubts) {}

    private TableRows() {}

    public static List<String> headings(TableLayout layout) {
        return layout.columns().stream().map(TableLayout.Column::heading).toList();
    }

    public static List<Row> of(TableLayout layout, Result result) {
        ObjectNode whole = Json.MAPPER
                .createObjectNode()
                .put("survey", result.survey())
                .put("stratum", result.stratum())
                .put("leg", result.leg());
        whole.set("settings", result.settings());
        whole.set("estimate", WithheldTonnes.removedFrom(result));
        Stream<JsonNode> rows = layout.list().isEmpty()
                ? Stream.of(whole)
                : withOneItem(whole, List.of(("estimate." + layout.list()).split("\\.", -1)));
        String item = "/estimate/" + layout.list().replace('.', '/');
        return rows.map(row -> new Row(cells(layout, row), doubts(result, row.at(item))))
                .toList();
    }

    /** An item that lists its own doubts, as an age or a series' member does, takes none that are about other items. */
    private static List<String> doubts(Result result, JsonNode item) {
        if (!item.has("warnings") && !item.has("doubts")) {
            return Warning.doubtCodes(result.warnings());
        }
        Stream<Warning> shared = result.warnings().stream()
                .filter(warning -> warning.figures().isEmpty() && !SharedWarning.DOUBTFUL_MEMBERS.matches(warning));
        Stream<Warning> own = item.path("warnings").valueStream().map(warning -> Json.read(warning, Warning.class));
        return Stream.concat(
                        item.path("doubts").valueStream().map(JsonNode::asText),
                        Warning.doubtCodes(Stream.concat(own, shared).toList()).stream())
                .distinct()
                .toList();
    }

    /** One copy of the node for each item at the end of the path, with each list on the path replaced by its item. */
    private static Stream<JsonNode> withOneItem(JsonNode node, List<String> path) {
        boolean picks = !path.isEmpty() && Character.isDigit(path.get(0).charAt(0));
        if (node.isArray() && !picks) {
            return node.valueStream().flatMap(item -> withOneItem(item, path));
        }
        if (path.isEmpty() || !node.isContainerNode()) {
            return node.isObject() ? Stream.of(node) : Stream.empty();
        }
        return withOneItem(node.at("/" + path.get(0)), path.subList(1, path.size()))
                .map(item -> {
                    ObjectNode copy = Json.MAPPER.createObjectNode();
                    node.properties().forEach(field -> copy.set(field.getKey(), field.getValue()));
                    copy.set(path.get(0), item);
                    return copy;
                });
    }

    private static List<@Nullable Object> cells(TableLayout layout, JsonNode row) {
        List<@Nullable Object> cells = new ArrayList<>();
        for (TableLayout.Column column : layout.columns()) {
            JsonNode value = row.at("/" + column.path().replace('.', '/'));
            cells.add(value.isNull() || value.isMissingNode() ? null : cell(column.form(), value));
        }
        return cells;
    }

    private static Object cell(TableLayout.Form form, JsonNode value) {
        return switch (form) {
            case COUNT -> value.size();
            case DOUBTS -> String.join(" ", Warning.doubtCodes(List.of(Json.read(value, Warning[].class))));
            case VALUE -> plain(value);
        };
    }

    private static Object plain(JsonNode value) {
        if (value.isArray()) {
            return value.valueStream().map(JsonNode::asText).collect(Collectors.joining(" "));
        }
        if (value.isNumber()) {
            return value.numberValue();
        }
        return value.isBoolean() ? value.booleanValue() : value.asText();
    }
}
