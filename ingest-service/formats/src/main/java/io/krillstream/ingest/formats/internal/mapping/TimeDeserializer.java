package io.krillstream.ingest.formats.internal.mapping;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import io.krillstream.ingest.formats.internal.cells.TimeParser;
import java.io.IOException;
import java.time.Instant;

/** Reads a time in a mapping, year first. One with no zone is in UTC. */
public final class TimeDeserializer extends JsonDeserializer<Instant> {
    @Override
    public Instant deserialize(JsonParser json, DeserializationContext context) throws IOException {
        return new TimeParser(null, look -> {})
                .time(context.readTree(json).asText().strip());
    }
}
