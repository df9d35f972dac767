package io.krillstream.messaging.fit.store;

import io.krillstream.exchange.event.Progress;
import io.krillstream.messaging.fit.rules.SynthesisState;
import io.krillstream.messaging.outbox.Transaction;
import io.krillstream.survey.Names;
import io.krillstream.survey.internal.Json;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.result.Unit;
import io.krillstream.survey.settings.Settings;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** What has been published of the results across surveys, and the settings that they are made with. */
public record SynthesisLedger(Transaction transaction) {
    /** Makes every read of the transaction see one moment. It must come before any of them. */
    public static SynthesisLedger atOneMoment(Transaction transaction) throws SQLException {
        transaction.update("set transaction isolation level repeatable read");
        return new SynthesisLedger(transaction);
    }

    public SynthesisState state() throws SQLException {
        Map<String, String> digests = transaction
                .query("select kind, input_digest from synthesis", row -> Map.entry(row.getString(1), row.getString(2)))
                .stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
        return transaction
                .query(
                        """
                        select (select sum(revision) from survey), synthesised,
                            exists (select 1 from unit where result_revision < revision)
                        from survey where name = ?
                        """,
                        row -> new SynthesisState(row.getLong(1), row.getLong(2), row.getBoolean(3), digests),
                        Names.ALL_SURVEYS)
                .get(0);
    }

    public Settings settings() throws SQLException {
        return transaction
                .query(
                        "select settings from survey where name = ?",
                        row -> Json.read(row.getString(1), Settings.class),
                        Names.ALL_SURVEYS)
                .get(0);
    }

    public long settingsRevision() throws SQLException {
        return transaction
                .query("select revision from survey where name = ?", row -> row.getLong(1), Names.ALL_SURVEYS)
                .get(0);
    }

    /** Notes the results made from a state. False, with nothing noted, if another replica has published since. */
    public boolean store(SynthesisState madeFrom, List<Result> results) throws SQLException {
        int claimed = transaction.update(
                "update survey set synthesised = ? where name = ? and synthesised = ?",
                madeFrom.allRevisions(),
                Names.ALL_SURVEYS,
                madeFrom.synthesised());
        if (claimed == 0) {
            return false;
        }
        transaction.updateEach(
                """
                insert into synthesis (kind, input_digest, revision) values (?, ?, ?)
                on conflict (kind) do update set input_digest = excluded.input_digest, revision = excluded.revision
                """,
                results.stream()
                        .map(result ->
                                List.of(result.kind(), result.provenance().inputDigest(), result.revision()))
                        .toList());
        return true;
    }

    /** The results across surveys are not stored, so to publish them again they must be made again. */
    public void forgetPublished() throws SQLException {
        transaction.update("update survey set synthesised = 0 where name = ?", Names.ALL_SURVEYS);
        transaction.update("update synthesis set input_digest = ''");
    }

    /** The revision of each kind's result. */
    public List<Progress.UnitRevision> latest() throws SQLException {
        return transaction.query(
                "select kind, revision from synthesis order by kind",
                row -> new Progress.UnitRevision(row.getString(1), Unit.ALL_SURVEYS, row.getLong(2)));
    }
}
