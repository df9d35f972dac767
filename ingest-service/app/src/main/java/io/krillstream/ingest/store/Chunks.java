package io.krillstream.ingest.store;

import io.krillstream.exchange.event.RecordKind;
import io.krillstream.survey.SurveyRecord;
import io.krillstream.survey.internal.Json;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Cuts records into lots that each fit one event, taking them only as each lot is asked for. */
final class Chunks implements Iterator<List<Chunks.Written>> {
    private static final int MAX_RECORDS = 1000;
    // At three bytes a character this is still under 1 MB. A record that is longer goes by itself.
    private static final int MAX_CHARACTERS = 300_000;

    record Written(SurveyRecord record, String json) {
        Written(SurveyRecord record) {
            this(record, Json.write(record));
        }

        static Written stored(String kind, String json) {
            return new Written(RecordKind.labelled(kind).read(json), json);
        }
    }

    private final Iterator<Written> records;
    private @Nullable Written held;

    Chunks(Iterator<Written> records) {
        this.records = records;
    }

    @Override
    public boolean hasNext() {
        return held != null || records.hasNext();
    }

    @Override
    public List<Written> next() {
        List<Written> chunk = new ArrayList<>();
        int characters = 0;
        while (hasNext() && chunk.size() < MAX_RECORDS) {
            if (held == null) {
                held = records.next();
            }
            characters += held.json().length();
            if (characters > MAX_CHARACTERS && !chunk.isEmpty()) {
                break;
            }
            chunk.add(held);
            held = null;
        }
        return chunk;
    }
}
