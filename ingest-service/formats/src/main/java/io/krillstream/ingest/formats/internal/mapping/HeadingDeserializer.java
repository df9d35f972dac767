package io.krillstream.ingest.formats.internal.mapping;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonNode;
import io.krillstream.ingest.formats.internal.columns.Column;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;

/** Reads what a mapping gives for a column: a heading, a column's number, or a list of those, which it joins. */
public final class HeadingDeserializer extends JsonDeserializer<String> {
    @Override
    public String deserialize(JsonParser json, DeserializationContext context) throws IOException {
        JsonNode given = context.readTree(json);
        List<JsonNode> parts = given.isArray() ? given.valueStream().toList() : List.of(given);
        if (parts.isEmpty() || !parts.stream().allMatch(JsonNode::isValueNode)) {
            return context.reportInputMismatch(String.class, "expected a heading, or a list of headings");
        }
        return parts.stream().map(JsonNode::asText).collect(Collectors.joining(Column.PLUS));
    }
}
