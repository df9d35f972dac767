package io.krillstream.messaging.internal.fit;

import io.krillstream.messaging.internal.outbox.Transaction;
import io.krillstream.survey.event.CloudEvent;
import io.krillstream.survey.event.SurveyChange;
import io.krillstream.survey.event.SurveyEvent;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Holds a survey's events until their revision is whole and its turn has come. */
record Inbox(Transaction transaction, String survey) {
    private record Part(int number, boolean closing) {}

    void add(List<Arrival> arrivals) throws SQLException {
        transaction.updateEach(
                "insert into inbox (survey, revision, part, closing, payload) values (?, ?, ?, ?, ?) on conflict do nothing",
                arrivals.stream()
                        .map(arrival ->
                                List.of(survey, arrival.revision(), arrival.part(), arrival.closing(), arrival.json()))
                        .toList());
    }

    /** Removes a revision and gives its changes, if its closing event and every part before that are here. */
    Optional<List<SurveyChange>> take(long revision) throws SQLException {
        List<Part> parts = transaction.query(
                "select part, closing from inbox where survey = ? and revision = ? order by part",
                row -> new Part(row.getInt(1), row.getBoolean(2)),
                survey,
                revision);
        OptionalInt last = IntStream.range(0, parts.size())
                .filter(i -> parts.get(i).closing() && parts.get(i).number() == i)
                .findFirst();
        if (last.isEmpty()) {
            return Optional.empty();
        }
        List<Optional<SurveyChange>> changes = transaction.query(
                "select payload from inbox where survey = ? and revision = ? and part < ? order by part",
                row -> SurveyEvent.read(CloudEvent.parse(row.getString(1))).map(SurveyEvent::change),
                survey,
                revision,
                last.getAsInt());
        transaction.update("delete from inbox where survey = ? and revision = ?", survey, revision);
        return Optional.of(changes.stream().flatMap(Optional::stream).toList());
    }
}
