package io.krillstream.messaging.fit.store;

import io.krillstream.messaging.fit.rules.UnitState;
import io.krillstream.survey.internal.Json;
import io.krillstream.survey.internal.Release;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.result.Status;
import io.krillstream.survey.result.Unit;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.PreparedBatch;

/** For each unit of a survey: the revision at which its input last changed, and the revision of its result. */
public record UnitLedger(Handle handle, String survey) {
    public List<UnitState> states() {
        return handle.select(
                        "select unit, input_digest, revision, result_revision from unit where survey = ? order by unit_key",
                        survey)
                .map((row, context) -> new UnitState(
                        JsonColumn.UNIT.map(row, context),
                        row.getString("input_digest"),
                        row.getLong("revision"),
                        row.getLong("result_revision")))
                .list();
    }

    /** The revision at which a unit's input last changed; 0 for a unit that is not known. */
    public long revisionOf(Unit unit) {
        return handle.select("select revision from unit where survey = ? and unit_key = ?", survey, unit.key())
                .mapTo(long.class)
                .findOne()
                .orElse(0L);
    }

    /** Notes the digests of the units whose input differs at this revision. */
    public void noteChanges(Map<Unit, String> digests, long revision) {
        PreparedBatch batch = handle.prepareBatch("""
                insert into unit (survey, unit_key, unit, input_digest, revision) values (?, ?, ?, ?, ?)
                on conflict (survey, unit_key) do update
                set input_digest = excluded.input_digest, revision = excluded.revision
                """);
        digests.forEach((unit, digest) -> batch.add(survey, unit.key(), Json.write(unit), digest, revision));
        batch.execute();
    }

    /** Stores a result unless one as new is there already: a slow worker must not overwrite a newer result. */
    public boolean store(Result result) {
        return write(result, "and result_revision < :revision");
    }

    /** Stores a failure that no fit was asked for, in place of its unit's result. The next revision replaces it. */
    public void storeFailure(Result failure) {
        noteChanges(Map.of(failure.unit(), failure.provenance().inputDigest()), failure.revision());
        write(failure, "");
    }

    /** The units whose results another version made. */
    public Set<Unit> outdated() {
        return handle.select(
                        "select unit from unit where survey = ? and result is not null and version is distinct from ?",
                        survey,
                        Release.VERSION)
                .map(JsonColumn.UNIT)
                .set();
    }

    /** Stores a result in place of another version's. The survey's advice and report are then due again. */
    public void storeRenewed(Result result, String inputDigest) {
        noteChanges(Map.of(result.unit(), inputDigest), result.revision());
        write(result, "");
        handle.execute("update survey set advised = 0, version = null where name = ?", survey);
    }

    /** The stored result of each unit, withdrawn ones included. */
    public List<Result> results() {
        return handle.select(
                        "select result from unit where survey = ? and result is not null order by unit_key", survey)
                .map(JsonColumn.RESULT)
                .list();
    }

    /** Lets the advice be published once more. */
    public void forgetAdvice() {
        handle.execute("update survey set advised = 0 where name = ?", survey);
    }

    /** Notes that advice of this revision is being published. False if that has been done already. */
    public boolean claimAdvice(long revision) {
        return handle.execute(
                        "update survey set advised = ? where name = ? and advised < ?", revision, survey, revision)
                > 0;
    }

    /**
     * A failure also replaces the unit's digest with its own. The unit then differs at the next revision and is fitted
     * again, in case the fault has been mended meanwhile.
     */
    private boolean write(Result result, String condition) {
        int written = handle.createUpdate("""
                update unit set result = :result, result_revision = :revision,
                    input_digest = case when :failed and revision = :revision then :digest else input_digest end
                where survey = :survey and unit_key = :key
                """ + condition)
                .bind("result", Json.write(result))
                .bind("revision", result.revision())
                .bind("failed", result.status() == Status.FAILED)
                .bind("digest", result.provenance().inputDigest())
                .bind("survey", survey)
                .bind("key", result.unit().key())
                .execute();
        return written > 0;
    }
}
