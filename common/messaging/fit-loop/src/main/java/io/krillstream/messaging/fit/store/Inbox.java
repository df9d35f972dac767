package io.krillstream.messaging.fit.store;

import io.krillstream.exchange.event.CloudEvent;
import io.krillstream.exchange.event.SurveyChange;
import io.krillstream.exchange.event.SurveyEvent;
import io.krillstream.messaging.fit.rules.Arrival;
import io.krillstream.messaging.fit.rules.WholeRevision;
import io.krillstream.messaging.outbox.Transaction;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** Holds a survey's events until their revision is whole and its turn has come. */
public record Inbox(Transaction transaction, String survey) {
    interface ChangeVisitor {
        void visit(SurveyChange change) throws SQLException;
    }

    public void add(List<Arrival> arrivals) throws SQLException {
        transaction.updateEach(
                "insert into inbox (survey, revision, part, closing, payload) values (?, ?, ?, ?, ?) on conflict do nothing",
                arrivals.stream()
                        .map(arrival ->
                                List.of(survey, arrival.revision(), arrival.part(), arrival.closing(), arrival.json()))
                        .toList());
    }

    /** A revision, if its closing event and every part before that are here. */
    public Optional<WholeRevision> whole(long revision) throws SQLException {
        OptionalInt last = WholeRevision.closingPart(transaction.query(
                "select part, closing from inbox where survey = ? and revision = ? order by part",
                row -> new WholeRevision.EventPlace(row.getInt(1), row.getBoolean(2)),
                survey,
                revision));
        return last.isEmpty()
                ? Optional.empty()
                : transaction
                        .query(
                                "select payload from inbox where survey = ? and revision = ? and part = ?",
                                row -> WholeRevision.closedBy(CloudEvent.parse(row.getString(1)), Instant.now()),
                                survey,
                                revision,
                                last.getAsInt())
                        .stream()
                        .findAny();
    }

    /** Hands over a revision's changes in order, and removes it. An event of an unknown type changes nothing. */
    void take(WholeRevision revision, ChangeVisitor visitor) throws SQLException {
        transaction.forEach(
                "select payload from inbox where survey = ? and revision = ? and part <= ? order by part",
                row -> {
                    Optional<SurveyChange> change =
                            SurveyEvent.read(CloudEvent.parse(row.getString(1))).map(SurveyEvent::change);
                    if (change.isPresent()) {
                        visitor.visit(change.get());
                    }
                },
                survey,
                revision.number(),
                revision.closingPart());
        transaction.update("delete from inbox where survey = ? and revision = ?", survey, revision.number());
    }
}
