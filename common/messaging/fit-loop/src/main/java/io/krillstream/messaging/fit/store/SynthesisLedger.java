package io.krillstream.messaging.fit.store;

import io.krillstream.exchange.event.Progress;
import io.krillstream.messaging.fit.rules.SynthesisState;
import io.krillstream.survey.Names;
import io.krillstream.survey.internal.Release;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.result.Unit;
import io.krillstream.survey.settings.Settings;
import java.util.List;
import java.util.Map;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.Query;

/** What has been published of the results across surveys, and the settings that they are made with. */
public record SynthesisLedger(Handle handle) {
    /** Makes every read of the transaction see one moment. It must come before any of them. */
    public static SynthesisLedger atOneMoment(Handle handle) {
        handle.execute("set transaction isolation level repeatable read");
        return new SynthesisLedger(handle);
    }

    public SynthesisState state() {
        Map<String, String> digests = handle.select("select kind, input_digest from synthesis")
                .map((row, context) -> Map.entry(row.getString("kind"), row.getString("input_digest")))
                .collectToMap(Map.Entry::getKey, Map.Entry::getValue);
        return ofAllSurveys("""
                synthesised, (select sum(revision) from survey) as all_revisions,
                exists (select 1 from unit where result_revision < revision) as pending
                """)
                .map((row, context) -> new SynthesisState(
                        row.getLong("all_revisions"), row.getLong("synthesised"), row.getBoolean("pending"), digests))
                .one();
    }

    public Settings settings() {
        return ofAllSurveys("settings")
                .map(new JsonColumn<>("settings", Settings.class))
                .one();
    }

    public long settingsRevision() {
        return ofAllSurveys("revision").mapTo(long.class).one();
    }

    /** Notes the results made from a state. False, with nothing noted, if another replica has published since. */
    public boolean store(SynthesisState madeFrom, List<Result> results) {
        int claimed = handle.execute(
                """
                update survey set synthesised = ?, synthesised_seen = ?, synthesis_version = ?
                where name = ? and synthesised = ?
                """,
                madeFrom.allRevisions(),
                madeFrom.allRevisions(),
                Release.VERSION,
                Names.ALL_SURVEYS,
                madeFrom.synthesised());
        if (claimed == 0) {
            return false;
        }
        for (Result result : results) {
            handle.execute("""
                    insert into synthesis (kind, input_digest, revision) values (?, ?, ?)
                    on conflict (kind) do update set input_digest = excluded.input_digest, revision = excluded.revision
                    """, result.kind(), result.provenance().inputDigest(), result.revision());
        }
        return true;
    }

    /** The results across surveys are not stored, so to publish them again they must be made again. */
    public void forgetPublished() {
        handle.execute("update survey set synthesised = 0 where name = ?", Names.ALL_SURVEYS);
        handle.execute("update synthesis set input_digest = ''");
    }

    /** The report on the published results, which reflect this sum of revisions. */
    public Progress progress(String kind, long settingsRevision, long allRevisions) {
        Progress.Build build = new Progress.Build(
                Release.VERSION, ofAllSurveys("renewing").mapTo(boolean.class).one());
        return new Progress(kind, Names.ALL_SURVEYS, settingsRevision, allRevisions, null, List.of(), latest(), build);
    }

    /** The revision of each kind's result. */
    public List<Progress.UnitRevision> latest() {
        return handle.select("select kind, revision from synthesis order by kind")
                .map((row, context) ->
                        new Progress.UnitRevision(row.getString("kind"), Unit.ALL_SURVEYS, row.getLong("revision")))
                .list();
    }

    private Query ofAllSurveys(String columns) {
        return handle.select("select " + columns + " from survey where name = ?", Names.ALL_SURVEYS);
    }
}
