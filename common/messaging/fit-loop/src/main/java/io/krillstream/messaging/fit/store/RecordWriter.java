package io.krillstream.messaging.fit.store;

import io.krillstream.exchange.event.RecordKind;
import io.krillstream.exchange.event.SurveyChange;
import io.krillstream.messaging.fit.rules.IntervalEdits;
import io.krillstream.survey.AcousticInterval;
import io.krillstream.survey.Haul;
import io.krillstream.survey.SurveyRecord;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jdbi.v3.core.Handle;

/** Applies changes to a survey's stored records as they come, in memory that does not grow with their number. */
final class RecordWriter {
    // Edits to intervals are written together. Otherwise each event of an unsorted file would rewrite every block.
    private static final int MAX_WAITING = 100_000;

    private final RecordRows rows;
    private final IntervalBlocks blocks;
    private final Set<RecordKind> stored;
    private IntervalEdits waiting = new IntervalEdits();

    RecordWriter(Handle handle, String survey, Set<RecordKind> stored) {
        this.rows = new RecordRows(handle, survey);
        this.blocks = new IntervalBlocks(handle, survey);
        this.stored = stored;
    }

    void apply(SurveyChange change) {
        if (change instanceof SurveyChange.Recorded recorded) {
            put(recorded.records());
        } else if (change instanceof SurveyChange.HaulWithdrawn withdrawn) {
            rows.remove(List.of(Haul.keyOf(withdrawn.leg(), withdrawn.haul())));
        } else if (change instanceof SurveyChange.RecordsWithdrawn withdrawn) {
            rows.remove(setIntervalsAside(withdrawn.records(), waiting::remove).stream()
                    .map(SurveyRecord::key)
                    .toList());
            flushIfFull();
        } else if (change instanceof SurveyChange.SurveyWithdrawn) {
            waiting = new IntervalEdits();
            rows.removeAll();
            blocks.removeAll();
        }
    }

    /** Must follow the last change. */
    void flush() {
        blocks.edit(waiting);
        waiting = new IntervalEdits();
    }

    void put(List<SurveyRecord> records) {
        rows.put(setIntervalsAside(records, waiting::put));
        flushIfFull();
    }

    /** Hands the intervals to {@code edit}, and returns the other records. Kinds that are not stored are dropped. */
    private List<SurveyRecord> setIntervalsAside(List<SurveyRecord> records, Consumer<AcousticInterval> edit) {
        List<SurveyRecord> others = new ArrayList<>();
        for (SurveyRecord record : records) {
            if (record instanceof AcousticInterval interval) {
                if (stored.contains(RecordKind.INTERVAL)) {
                    edit.accept(interval);
                }
            } else if (stored.contains(RecordKind.of(record))) {
                others.add(record);
            }
        }
        return others;
    }

    private void flushIfFull() {
        if (waiting.size() >= MAX_WAITING) {
            flush();
        }
    }
}
