package io.krillstream.messaging.fit.store;

import io.krillstream.exchange.event.RecordKind;
import io.krillstream.exchange.event.SurveyChange;
import io.krillstream.messaging.fit.rules.IntervalEdits;
import io.krillstream.messaging.outbox.Transaction;
import io.krillstream.survey.AcousticInterval;
import io.krillstream.survey.Haul;
import io.krillstream.survey.SurveyRecord;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Applies changes to a survey's stored records as they come, in memory that does not grow with their number. */
final class RecordWriter {
    // Intervals wait for each other, or a file in no order would rewrite every block for each of its events.
    private static final int MAX_WAITING = 100_000;

    private final RecordRows rows;
    private final IntervalBlocks blocks;
    private final boolean keepsIntervals;
    private IntervalEdits waiting = new IntervalEdits();

    private RecordWriter(Transaction transaction, String survey, boolean keepsIntervals) {
        this.rows = new RecordRows(transaction, survey);
        this.blocks = new IntervalBlocks(transaction, survey);
        this.keepsIntervals = keepsIntervals;
    }

    /** It begins by moving any intervals that version 1 stored, a row for each, into blocks. */
    static RecordWriter open(Transaction transaction, String survey, boolean keepsIntervals) throws SQLException {
        RecordWriter writer = new RecordWriter(transaction, survey, keepsIntervals);
        String ofVersion1 = " from survey_record where kind = 'interval' and survey = ?";
        if (keepsIntervals) {
            transaction.forEach(
                    "select payload" + ofVersion1,
                    row -> writer.put(List.of(RecordKind.INTERVAL.read(row.getString(1)))),
                    survey);
        }
        transaction.update("delete" + ofVersion1, survey);
        return writer;
    }

    void apply(SurveyChange change) throws SQLException {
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
    void flush() throws SQLException {
        blocks.edit(waiting);
        waiting = new IntervalEdits();
    }

    private void put(List<SurveyRecord> records) throws SQLException {
        List<SurveyRecord> others = setIntervalsAside(records, waiting::put);
        if (!others.isEmpty()) {
            rows.put(others);
        }
        flushIfFull();
    }

    /** Returns the records that are no intervals. */
    private List<SurveyRecord> setIntervalsAside(List<SurveyRecord> records, Consumer<AcousticInterval> edit) {
        List<SurveyRecord> others = new ArrayList<>();
        for (SurveyRecord record : records) {
            if (!(record instanceof AcousticInterval interval)) {
                others.add(record);
            } else if (keepsIntervals) {
                edit.accept(interval);
            }
        }
        return others;
    }

    private void flushIfFull() throws SQLException {
        if (waiting.size() >= MAX_WAITING) {
            flush();
        }
    }
}
