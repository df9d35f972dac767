package io.krillstream.ingest.internal.store;

import io.krillstream.survey.SurveyRecord;
import io.krillstream.survey.internal.Json;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/** Cuts records into lots that each fit one event, writing their JSON only as each lot is asked for. */
final class Chunks implements Iterator<List<Chunks.Written>> {
    private static final int MAX_RECORDS = 1000;
    // At three bytes a character this is still under 1 MB. A haul that is longer goes by itself.
    private static final int MAX_CHARACTERS = 300_000;

    record Written(SurveyRecord record, String json) {}

    private final List<SurveyRecord> records;
    private int next;

    Chunks(List<SurveyRecord> records) {
        this.records = records;
    }

    @Override
    public boolean hasNext() {
        return next < records.size();
    }

    @Override
    public List<Written> next() {
        List<Written> chunk = new ArrayList<>();
        int characters = 0;
        while (hasNext() && chunk.size() < MAX_RECORDS) {
            String json = Json.write(records.get(next));
            characters += json.length();
            if (characters > MAX_CHARACTERS && !chunk.isEmpty()) {
                break;
            }
            chunk.add(new Written(records.get(next++), json));
        }
        return chunk;
    }
}
