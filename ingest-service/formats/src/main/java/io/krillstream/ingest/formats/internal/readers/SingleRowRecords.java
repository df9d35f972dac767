package io.krillstream.ingest.formats.internal.readers;

import io.krillstream.ingest.formats.internal.columns.Column;
import io.krillstream.ingest.formats.internal.table.Row;
import io.krillstream.ingest.formats.internal.warnings.FileWarning;
import io.krillstream.survey.Names;
import io.krillstream.survey.SurveyRecord;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Collects records that take one row each, and refuses two that differ under one identity. */
public final class SingleRowRecords {
    private record Seen(SurveyRecord record, long row) {}

    private final Map<String, Seen> records = new LinkedHashMap<>();

    public void add(SurveyRecord record, Row row, Column column, String identity) {
        Seen earlier =
                records.putIfAbsent(Names.key(record.survey()) + "/" + record.key(), new Seen(record, row.number()));
        if (earlier == null) {
            return;
        }
        if (earlier.record().equals(record)) {
            row.warn(FileWarning.REPEATED_ROW, column, "repeats row " + earlier.row() + ", and counts once");
        } else {
            row.refuse(column, "row " + earlier.row() + " has the same " + identity + ", but other values");
        }
    }

    public List<SurveyRecord> records() {
        return records.values().stream().map(Seen::record).toList();
    }
}
