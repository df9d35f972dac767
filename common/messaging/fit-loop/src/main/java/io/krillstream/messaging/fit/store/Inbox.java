package io.krillstream.messaging.fit.store;

import io.krillstream.exchange.event.CloudEvent;
import io.krillstream.exchange.event.SurveyChange;
import io.krillstream.exchange.event.SurveyEvent;
import io.krillstream.messaging.fit.rules.Arrival;
import io.krillstream.messaging.fit.rules.WholeRevision;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.PreparedBatch;
import org.jdbi.v3.core.statement.Query;

/** Holds a survey's events until their revision is whole and its turn has come. */
public record Inbox(Handle handle, String survey) {
    /** The fetch size of a query whose rows may each hold a megabyte. */
    static final int LARGE_ROWS_AT_ONCE = 20;

    public void add(List<Arrival> arrivals) {
        PreparedBatch batch = handle.prepareBatch("""
                insert into inbox (survey, revision, part, closing, payload) values (?, ?, ?, ?, ?)
                on conflict do nothing
                """);
        arrivals.forEach(
                arrival -> batch.add(survey, arrival.revision(), arrival.part(), arrival.closing(), arrival.json()));
        batch.execute();
    }

    /** A revision, if its closing event and every part before that are here. */
    public Optional<WholeRevision> whole(long revision) {
        OptionalInt closing = WholeRevision.closingPart(events("part, closing", revision, "order by part")
                .map((row, context) -> new WholeRevision.EventPlace(row.getInt("part"), row.getBoolean("closing")))
                .list());
        if (closing.isEmpty()) {
            return Optional.empty();
        }
        return events("payload", revision, "and part = :part")
                .bind("part", closing.getAsInt())
                .mapTo(String.class)
                .findOne()
                .map(payload -> WholeRevision.closedBy(CloudEvent.parse(payload), Instant.now()));
    }

    /** Hands over a revision's changes in order, and removes it. An event of an unknown type changes nothing. */
    void take(WholeRevision revision, Consumer<SurveyChange> apply) {
        events("payload", revision.number(), "and part <= :part order by part")
                .bind("part", revision.closingPart())
                .setFetchSize(LARGE_ROWS_AT_ONCE)
                .mapTo(String.class)
                .forEach(payload -> SurveyEvent.read(CloudEvent.parse(payload))
                        .map(SurveyEvent::change)
                        .ifPresent(apply));
        handle.execute("delete from inbox where survey = ? and revision = ?", survey, revision.number());
    }

    private Query events(String columns, long revision, String more) {
        return handle.createQuery(
                        "select " + columns + " from inbox where survey = :survey and revision = :revision " + more)
                .bind("survey", survey)
                .bind("revision", revision);
    }
}
