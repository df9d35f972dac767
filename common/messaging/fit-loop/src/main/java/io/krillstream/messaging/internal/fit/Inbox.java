package io.krillstream.messaging.internal.fit;

import static java.util.Objects.requireNonNullElse;

import io.krillstream.messaging.internal.outbox.Transaction;
import io.krillstream.survey.event.CloudEvent;
import io.krillstream.survey.event.SurveyChange;
import io.krillstream.survey.event.SurveyEvent;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Holds a survey's events until their revision is whole and its turn has come. */
record Inbox(Transaction transaction, String survey) {
    /** All the changes of one revision, and when it was closed. */
    record Whole(
            List<SurveyChange> changes,
            Instant closed,
            @Nullable String traceparent) {}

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
    Optional<Whole> take(long revision) throws SQLException {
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
        List<CloudEvent> events = transaction.query(
                "select payload from inbox where survey = ? and revision = ? and part <= ? order by part",
                row -> CloudEvent.parse(row.getString(1)),
                survey,
                revision,
                last.getAsInt());
        transaction.update("delete from inbox where survey = ? and revision = ?", survey, revision);
        return Optional.of(new Whole(
                events.stream()
                        .flatMap(event -> SurveyEvent.read(event).map(SurveyEvent::change).stream())
                        .toList(),
                requireNonNullElse(events.get(events.size() - 1).time(), Instant.now()),
                events.get(events.size() - 1).traceparent()));
    }
}
