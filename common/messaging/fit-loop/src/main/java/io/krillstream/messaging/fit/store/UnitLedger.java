package io.krillstream.messaging.fit.store;

import io.krillstream.messaging.fit.rules.UnitState;
import io.krillstream.messaging.outbox.Transaction;
import io.krillstream.survey.internal.Json;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.result.Stage;
import io.krillstream.survey.result.Status;
import io.krillstream.survey.result.Unit;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;

/** For each unit of a survey: the revision at which its input last changed, and the revision of its result. */
public record UnitLedger(Transaction transaction, String survey) {
    public List<UnitState> states() throws SQLException {
        return transaction.query(
                "select unit, input_digest, revision, result_revision from unit where survey = ? order by unit_key",
                row -> new UnitState(
                        Json.read(row.getString(1), Unit.class), row.getString(2), row.getLong(3), row.getLong(4)),
                survey);
    }

    /** The revision at which a unit's input last changed; 0 for a unit that is not known. */
    public long revisionOf(Unit unit) throws SQLException {
        return transaction
                .query(
                        "select coalesce(max(revision), 0) from unit where survey = ? and unit_key = ?",
                        row -> row.getLong(1),
                        survey,
                        unit.key())
                .get(0);
    }

    /** Notes the digests of the units whose input differs at this revision. */
    public void noteChanges(Map<Unit, String> digests, long revision) throws SQLException {
        transaction.updateEach(
                """
                insert into unit (survey, unit_key, unit, input_digest, revision) values (?, ?, ?, ?, ?)
                on conflict (survey, unit_key) do update set input_digest = excluded.input_digest, revision = excluded.revision
                """,
                digests.entrySet().stream()
                        .map(unit -> List.of(
                                survey, unit.getKey().key(), Json.write(unit.getKey()), unit.getValue(), revision))
                        .toList());
    }

    /** Stores a result unless one as new is there already: a slow worker must not overwrite a newer result. */
    public boolean store(Result result) throws SQLException {
        int stored = transaction.update(
                """
                update unit set result = ?, result_revision = ?, result_stage = ?
                where survey = ? and unit_key = ? and (result_revision, result_stage) < (?, ?)
                """,
                Json.write(result),
                result.revision(),
                rank(result.stage()),
                survey,
                result.unit().key(),
                result.revision(),
                rank(result.stage()));
        if (stored > 0 && result.status() == Status.FAILED) {
            // A sound release may have noted the digest, and a faulty one made the fit. With the sound digest left
            // here, the failure would outlast the mending of its cause.
            transaction.update(
                    "update unit set input_digest = ? where survey = ? and unit_key = ? and revision = ?",
                    result.provenance().inputDigest(),
                    survey,
                    result.unit().key(),
                    result.revision());
        }
        return stored > 0;
    }

    /** Stores a failure that no fit was asked for, in place of whatever its unit had. The next revision replaces it. */
    public void storeFailure(Result failure) throws SQLException {
        noteChanges(Map.of(failure.unit(), failure.provenance().inputDigest()), failure.revision());
        transaction.update(
                "update unit set result = ?, result_revision = ?, result_stage = ? where survey = ? and unit_key = ?",
                Json.write(failure),
                failure.revision(),
                rank(failure.stage()),
                survey,
                failure.unit().key());
    }

    private static int rank(Stage stage) {
        return 1;
    }

    /** The stored result of each unit, withdrawn ones included. */
    public List<Result> results() throws SQLException {
        return transaction.query(
                "select result from unit where survey = ? and result is not null order by unit_key",
                row -> Json.read(row.getString(1), Result.class),
                survey);
    }

    /** Lets the advice be published once more. */
    public void forgetAdvice() throws SQLException {
        transaction.update("update survey set advised = 0 where name = ?", survey);
    }

    /** Notes that advice of this revision is being published. False if that has been done already. */
    public boolean claimAdvice(long revision) throws SQLException {
        return transaction.update(
                        "update survey set advised = ? where name = ? and advised < ?", revision, survey, revision)
                > 0;
    }
}
